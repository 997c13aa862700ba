// What answers and refusals teach a walk about its server's page sizes.
import type { Drift } from '../handles/options.ts'
import type { Batch } from '../paging/batch.ts'
import type { Span } from '../paging/continuation.ts'
import { pageOffset } from '../paging/geometry.ts'
import { sizeShownBy, sizeStatedBy } from '../paging/page-size.ts'
import { plainSize } from './plan.ts'
import { follows, type WalkState } from './state.ts'
import type { Id, Window } from './types.ts'

/** Where an answer lies. It is `undefined` if it is not the window that was planned, and of no use. */
export function learnFromAnswer(state: WalkState, window: Window, batch: Batch): Span | undefined {
  const size = sizeOfAnswer(state, window, batch)
  if (size === undefined) return undefined
  state.size.proven = Math.max(state.size.proven, state.size.used ?? 0, batch.rows.length)
  const { page } = window.position
  const hasExtraRows = batch.perPage !== null && batch.rows.length > batch.perPage
  if (hasExtraRows) noteIrregularPages(state)
  if (follows(state)) return { start: state.cursor?.rowIndex ?? 0, size }
  return { start: page === undefined ? window.start : pageOffset(page, size), size, page }
}

/** Takes a step toward plain paging, and tells whether there was one left to take. */
export function learnFromRefusal(state: WalkState, window: Window, drift: Drift): boolean {
  const { size, findings } = state
  if (size.used === undefined || follows(state)) return false
  if (window.length > size.used) {
    size.max = size.used
    return true
  }
  if (drift === 'verify') return false
  const isPlain = window.start === window.target && !isResized(state, window)
  const isSizeInDoubt =
    size.isGuess || (findings.hasIrregularPages && size.used < (size.requested ?? 0))
  if (isPlain && isSizeInDoubt && (size.isGuess || state.paging === 'offset')) {
    takeRequestedSize(state)
    return true
  }
  const isServersPage = isPlain && window.start % size.used === 0
  if (isServersPage || findings.keepsToPages) return false
  findings.keepsToPages = true
  return true
}

/** Pages are taken to cover the size asked for, as a plain pager takes them, however short they are. */
export function takeRequestedSize(state: WalkState): void {
  const { used = 1, requested = used } = state.size
  const start = state.seam?.position?.offset ?? 0
  noteIrregularPages(state)
  if (state.paging !== 'offset') return
  state.findings.keepsToPages = true
  state.size.used = requested
  state.nextRowIndex = Math.max(state.nextRowIndex, start + requested)
}

/** Pages are short for lack of rows and not by a cap, so the walk asks for its full size again. */
export function noteIrregularPages(state: WalkState): void {
  state.findings.hasIrregularPages = true
  state.size.isGuess = false
}

/** The server has gone along with the guessed size, so that is the size from here on. */
export function confirmGuess({ size }: WalkState): void {
  size.isGuess = false
  size.requested = size.used
  size.max = size.used
}

/**
 * Whether the page before was longer than asked only because of a row that is pinned to every page.
 * The next offset has then run ahead, and is set back.
 */
export function learnOfPinnedRow(state: WalkState, ids: Id[]): boolean {
  const { seam, size, paging } = state
  const { offset, perPage: asked } = seam?.position ?? {}
  if (paging !== 'offset' || offset === undefined || asked === undefined) return false
  const isPinned = ids[0] === seam?.leadId && ids.at(-1) !== seam?.id
  if (!isPinned || state.nextRowIndex <= offset + asked) return false
  size.used = asked
  state.nextRowIndex = offset + asked
  noteIrregularPages(state)
  return true
}

function sizeOfAnswer(state: WalkState, window: Window, batch: Batch): number | undefined {
  const { used } = state.size
  if (used === undefined) return learnFirstSize(state, window, batch)
  if (follows(state) || !isResized(state, window)) return learnFromPlainPage(state, window, batch)
  if (isLargerThanAsked(window, batch)) return learnFixedSize(state, batch)
  return window.length > used
    ? learnFromWidened(state, window, batch)
    : learnFromNarrowed(state, window, batch)
}

function learnFirstSize(state: WalkState, window: Window, batch: Batch): number | undefined {
  const { size } = state
  const { page = 1 } = window.position
  if (page > 1 && !follows(state)) {
    // A jump by page number, which lands where it should only if the server uses our size.
    const stated = sizeStatedBy(batch, size.requested, page)
    if (stated === undefined) state.mustReadFirstPage = true
    else Object.assign(size, { used: stated, requested: stated })
    return stated === window.length ? stated : undefined
  }
  const shown = sizeShownBy(batch, size.requested, follows(state) ? 0 : window.start)
  const used = shown?.used ?? Math.max(size.requested ?? 1, batch.rows.length)
  size.used = used
  size.isGuess = shown?.isGuess ?? false
  const isCapped = !size.isGuess && size.requested !== undefined && used < size.requested
  if (isCapped) confirmGuess(state)
  return used
}

/** Pages may turn out longer than the first, which was short of rows. */
function learnFromPlainPage(state: WalkState, window: Window, batch: Batch): number {
  const { size, findings } = state
  const { used = window.length } = size
  const { rows, perPage: stated } = batch
  const isVolunteered = stated !== null && stated !== window.position.perPage
  const shown = isVolunteered ? stated : Math.min(rows.length, stated ?? rows.length)
  const mayBePinned =
    findings.hasIrregularPages && stated === null && shown > (size.requested ?? shown)
  if (shown <= used || (mayBePinned && state.paging === 'offset')) return used
  if (size.isGuess) noteIrregularPages(state)
  size.used = shown
  return shown
}

/** The server takes no notice of the size asked for. That leaves an offset as good as before. */
function learnFixedSize(state: WalkState, { rows, perPage }: Batch): number | undefined {
  if (state.paging !== 'offset') {
    state.findings.keepsToPages = true
    return undefined
  }
  const used = Math.max(state.size.used ?? 0, perPage ?? rows.length)
  Object.assign(state.size, { used, max: used })
  return used
}

function learnFromNarrowed(state: WalkState, window: Window, batch: Batch): number | undefined {
  const isRoundedDown = isStatedSmaller(window, batch)
  if (isRoundedDown) state.findings.keepsToPages = true
  return isRoundedDown ? undefined : window.length
}

/** A widened window that comes back short may have met a cap, unless it is known to be the last. */
function learnFromWidened(state: WalkState, window: Window, batch: Batch): number | undefined {
  const { size } = state
  const { length } = batch.rows
  const isLast = window.start + length === batch.total
  const mayBeCapped = length >= size.proven && length < window.length && !isLast
  if (!mayBeCapped && !isStatedSmaller(window, batch)) return window.length
  size.max = Math.max(size.used ?? 1, mayBeCapped ? length : 1)
  return state.paging === 'offset' ? Math.max(length, size.used ?? 1) : undefined
}

/** Whether the walk chose the window's size, to make it straddle a boundary. */
function isResized({ size }: WalkState, { position }: Window): boolean {
  return position.perPage !== plainSize(size) && position.perPage !== size.used
}

function isLargerThanAsked({ length }: Window, { rows, perPage }: Batch): boolean {
  return (perPage ?? rows.length) > length
}

/** Some servers state the number of rows that they sent, which on the last page is no size. */
function isStatedSmaller(window: Window, { rows, perPage, total }: Batch): boolean {
  if (perPage === null || perPage >= window.length) return false
  const end = window.start + rows.length
  return perPage !== rows.length || end < (total ?? end)
}
