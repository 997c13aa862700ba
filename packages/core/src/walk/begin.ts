import type { Paging } from '../adapter/types.ts'
import { type Batch, startOf } from '../paging/batch.ts'
import { holdsAllRows } from '../paging/continuation.ts'
import { sizeShownBy, sizeToRequest } from '../paging/page-size.ts'
import { learnAndLocate } from './fetch.ts'
import { follows } from './state.ts'
import { numberedPagingOf, takeFollowed } from './strategies/following.ts'
import { takePage } from './strategies/plain.ts'
import type { Step, Walk } from './types.ts'

/** Settles how a walk pages, and gives the rows that came embedded in its collection, if any did. */
export async function begin(walk: Walk): Promise<Step> {
  const { state, capabilities, options } = walk
  const { fixedPerPage, maxPerPage = fixedPerPage } = capabilities
  const isNew = state.paging === undefined
  state.paging ??= choosePaging(walk)
  state.size.max ??= maxPerPage
  if (options.perPage !== undefined)
    state.size.requested ??= sizeToRequest(options.perPage, capabilities)
  if (fixedPerPage !== undefined && state.paging !== 'offset') state.findings.keepsToPages = true

  const embedded = isNew ? usableEmbedded(walk) : undefined
  return embedded === undefined ? { kind: 'replan' } : takeEmbedded(walk, embedded)
}

function choosePaging(walk: Walk): Paging {
  const preferred = walk.capabilities.paging?.[0] ?? 'page'
  const { skip } = walk.source
  // A link only stands for a number, so nothing is gained by following links over skipped rows.
  const leavesLinks = preferred === 'link' && (skip > 0 || walk.drift === 'verify')
  // Cursors are safer than numbers, unless that safety was declined.
  const leavesCursors = skip > 0 && walk.drift === 'ignore'
  return leavesLinks || leavesCursors ? (numberedPagingOf(walk) ?? preferred) : preferred
}

/** The embedded page, if the walk can go on from it. A bare array is read like any other answer. */
function usableEmbedded({ source: { embedded }, state }: Walk): Batch | undefined {
  if (embedded === undefined || embedded.whole) return undefined
  if (holdsAllRows(embedded)) return { ...embedded, hasMore: false }
  const leadsOn = !follows(state) || embedded.next !== undefined
  return embedded.rows.length > 0 && leadsOn ? embedded : undefined
}

async function takeEmbedded(walk: Walk, embedded: Batch): Promise<Step> {
  const { state } = walk
  const wanted = state.size.requested
  const length = sizeShownBy(embedded, undefined)?.used ?? Math.max(1, embedded.rows.length)
  state.size.requested = length
  const start = startOf(state.paging)
  const window = { position: { ...start, perPage: length }, target: 0, start: 0, length }
  const answer = learnAndLocate(walk, window, embedded)
  if (answer === undefined) return { kind: 'replan' }
  const step = await (follows(state) ? takeFollowed : takePage)(walk, answer)

  // Its size says nothing of how the server takes to another.
  if (wanted !== undefined && wanted !== length) {
    state.size = { ...state.size, requested: wanted, used: undefined, isGuess: false }
  }
  return step
}
