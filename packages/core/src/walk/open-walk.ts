import { checkConcurrency } from '../adapter/limiter.ts'
import type { Capabilities } from '../adapter/types.ts'
import type { Source } from '../context/source.ts'
import { throwIfAborted } from '../errors/abort.ts'
import { checkWhole, failAt, rejectArgument } from '../errors/errors.ts'
import type { WalkOptions, WalkProgress } from '../handles/options.ts'
import type { Entry } from '../identity/row.ts'
import { watchForCircles } from '../paging/cursor-trail.ts'
import { totalAfterSkip } from '../paging/geometry.ts'
import { begin } from './begin.ts'
import { type Memory, openMemory } from './memory.ts'
import { openRequests } from './requests.ts'
import { makeUpShortfall, mayFallShort } from './shortfall.ts'
import { initialState, type WalkState } from './state.ts'
import { chooseStrategy } from './strategies/choose.ts'
import { stepFollowing } from './strategies/following.ts'
import { stepPlainly } from './strategies/plain.ts'
import { stepVerifying } from './strategies/verifying.ts'
import type { Step, Strategy, Walk } from './types.ts'

/** How many steps in a row may bring no new row, beyond those that pass remembered ones. */
const MAX_IDLE_STEPS = 500

const STRATEGIES = {
  plain: stepPlainly,
  verifying: stepVerifying,
  following: stepFollowing,
} satisfies Record<string, Strategy>

/** A walk, for those who drive it. */
export interface OpenWalk {
  state: WalkState
  /** The next rows, before any schema, or none at the end. After a failure it can be called again. */
  next(): Promise<Entry[]>
  /** Aborts what is in flight. */
  close(): void
}

/** What a walk goes on from. */
export interface Resumption {
  state: WalkState
  /** How to know its rows, if not by their identities. */
  idOf?: Memory['idOf'] | undefined
}

/** Each step of a walk plans a window, fetches it, places it against what was delivered, and delivers. */
export function openWalk(source: Source, given: WalkOptions, from?: Resumption): OpenWalk {
  const options = { ...given, perPage: given.perPage ?? source.perPage }
  checkOptions(options)
  const state = from?.state ?? initialState(source.skip)
  const requests = openRequests(source, options)
  const { expectedRows } = options
  let walk: Walk | undefined

  function toWalk(capabilities: Capabilities): Walk {
    return {
      source,
      options,
      drift: options.drift ?? 'auto',
      capabilities,
      state,
      memory: openMemory(state, from?.idOf),
      requests,
      previous: undefined,
      emptyAnswers: 0,
      uniformPages: 0,
      latestTotal: state.total,
      calmAnswers: Number.POSITIVE_INFINITY,
      wantedUpTo: expectedRows ? state.nextRowIndex + expectedRows : undefined,
      checkForCircles: watchForCircles(source.href),
    }
  }

  async function next(): Promise<Entry[]> {
    throwIfAborted(options.signal)
    let entries: Entry[] = []
    if (walk === undefined) {
      walk = toWalk(await source.capabilities(options.signal, options.perPage))
      entries = rowsOf(walk, await begin(walk))
    }
    if (entries.length === 0) entries = await readOn(walk)
    if (state.stage === 'checkingShortfall') entries = await finish(walk, entries)
    if (entries.length > 0) {
      state.pagesDelivered++
      options.onProgress?.(progressOf(state, source.skip))
    }
    return entries
  }

  return { state, next, close: requests.abort }
}

/** A walk's pages. Leaving the loop closes it. */
export async function* pagesOf({ state, next, close }: OpenWalk): AsyncGenerator<Entry[], void> {
  try {
    while (state.stage !== 'done') yield await next()
  } finally {
    close()
  }
}

export function progressOf(state: WalkState, skip: number): WalkProgress {
  const total = totalAfterSkip(state.total, skip)
  return { rows: state.rowsDelivered, pages: state.pagesDelivered, total }
}

/** Takes steps until one gives rows or reaches the end. */
async function readOn(walk: Walk): Promise<Entry[]> {
  const { state, memory, source } = walk
  for (let idleSteps = 0; state.stage === 'reading'; ) {
    if (idleSteps > MAX_IDLE_STEPS + memory.size()) {
      failAt(
        source.href,
        'bad_response',
        `gave ${idleSteps} pages in a row with no new rows and no end.`,
      )
    }
    checkVerifiable(walk)
    const rowsPassed = state.cursor?.rowIndex
    const entries = rowsOf(walk, await STRATEGIES[chooseStrategy(walk)](walk))
    if (entries.length > 0) return entries
    const isSkippingByCursor = state.rowsDelivered === 0 && state.cursor?.rowIndex !== rowsPassed
    if (!isSkippingByCursor) idleSteps++
  }
  return []
}

/** The rows of a step. After the last one, the walk stops reading. */
function rowsOf({ state }: Walk, step: Step): Entry[] {
  if (step.kind === 'replan') return []
  if (step.isLast) state.stage = 'checkingShortfall'
  return step.entries
}

/** Ends the walk. If rows may be missing, the last page is handed out first, so that no error loses it. */
async function finish(walk: Walk, lastPage: Entry[]): Promise<Entry[]> {
  const { state, source, options } = walk
  if (lastPage.length > 0 && mayFallShort(walk)) return lastPage

  async function* sweep(perPage: number | undefined) {
    const again = openWalk(source, { ...options, perPage, drift: 'ignore', onProgress: undefined })
    for await (const rows of pagesOf(again)) yield { rows, total: again.state.total }
  }
  const missed = await makeUpShortfall(walk, sweep)
  state.rowsDelivered += missed.length
  state.stage = 'done'
  return lastPage.length > 0 ? lastPage : missed
}

function checkVerifiable({ drift, state, source }: Walk): void {
  if (drift !== 'verify' || state.rowsDelivered === 0) return
  const reject = (lack: string) =>
    failAt(source.href, 'drift', `cannot be verified: ${lack}. Use drift: 'auto'.`)
  if (state.findings.rowsLackIdentity) reject('its rows have no href or id')
  if (state.paging === 'link') reject('it can only be read by links')
}

function checkOptions({ perPage, concurrency, expectedRows, drift = 'auto' }: WalkOptions): void {
  checkWhole('perPage', perPage)
  checkConcurrency(concurrency)
  checkWhole('expectedRows', expectedRows, 0)
  if (!['auto', 'verify', 'ignore'].includes(drift)) {
    rejectArgument('drift', "'auto', 'verify' or 'ignore'", drift)
  }
}
