// Step 2 of a walk: getting the answer for a window, with the windows after it requested ahead.
import { type Batch, emptyBatch, revealsCursors } from '../paging/batch.ts'
import { statedContinuation } from '../paging/continuation.ts'
import { pageCount } from '../paging/geometry.ts'
import { isNoSuchPage, mayRefuseWindow } from '../paging/refusals.ts'
import { spareRequests } from './allowance.ts'
import { showsHiddenRows } from './end.ts'
import { learnFromAnswer, learnFromRefusal, learnOfPinnedRow } from './learn.ts'
import { windowsAfter } from './plan.ts'
import { follows, type WalkState } from './state.ts'
import type { Answer, Walk, Window } from './types.ts'

/** While rows move, each of this many answers placed at once allows one more request ahead. */
const CALM_ANSWERS_PER_REQUEST = 4
/** A total of more pages than this is often an estimate, and if it is true a slow start costs little. */
const VAST_PAGE_COUNT = 150
const PAGES_PER_REQUEST_AHEAD = 4

/**
 * The answer for the window that `planAt` gives for `target`, or for one requested earlier for the
 * same row. It is `undefined` if the server did not go along, and the step must be planned again.
 */
export async function fetchWindow(
  walk: Walk,
  target: number,
  planAt: (target: number) => Window,
  inFlight: number = mostInFlight(walk),
): Promise<Answer | undefined> {
  const { requests } = walk
  const isPrefetched = requests.queued()[0]?.target === target
  if (!isPrefetched) {
    dropRequestsAhead(walk)
    requests.enqueue(planAt(target))
  }
  requestAhead(walk, planAt, inFlight)

  const window = requests.queued()[0] as Window
  const answer = await receive(walk, window, requests.dequeue(), isPrefetched)
  if (answer === undefined || !mayBeGlitch(walk, answer)) return answer
  return receive(walk, window, requests.read(window.position), false)
}

/** Aborts the requests that were made ahead by a plan that no longer holds. */
export function dropRequestsAhead({ requests, state }: Walk): void {
  state.allowanceSpent += requests.queued().length
  requests.abort()
}

/** Learns from a batch how the server pages, and says where it lies. Nothing, if it is of no use. */
export function learnAndLocate(walk: Walk, window: Window, batch: Batch): Answer | undefined {
  const { state, memory, capabilities } = walk
  if (batch.whole && follows(state)) state.paging = 'page'
  if (revealsCursors(batch, capabilities)) state.paging = 'cursor'
  const span = learnFromAnswer(state, window, batch)
  if (span === undefined) return undefined
  walk.latestTotal = batch.total ?? walk.latestTotal
  const ids = batch.rows.map(memory.idOf)
  if (learnOfPinnedRow(state, ids)) return undefined
  return { window, batch, span, ids, ranks: ids.map(memory.rankOf), isPrefetched: false }
}

async function receive(
  walk: Walk,
  window: Window,
  request: Promise<Batch>,
  isPrefetched: boolean,
): Promise<Answer | undefined> {
  walk.state.allowanceSpent++
  let answer: Answer | undefined
  try {
    answer = learnAndLocate(walk, window, await request)
  } catch (error) {
    answer = answerForFailure(walk, window, error)
  }
  if (answer === undefined) dropRequestsAhead(walk)
  return answer && { ...answer, isPrefetched }
}

function answerForFailure(walk: Walk, window: Window, error: unknown): Answer | undefined {
  const { state, drift } = walk
  const isPastTotal = state.total !== null && state.nextRowIndex >= state.total
  const isAbsent = isNoSuchPage(error) || (mayRefuseWindow(error) && isPastTotal && !follows(state))
  if (isAbsent && window.start > 0) {
    const answer = learnAndLocate(walk, window, emptyBatch())
    return answer && { ...answer, absence: error }
  }
  if (mayRefuseWindow(error) && learnFromRefusal(state, window, drift)) return undefined
  throw error
}

function requestAhead(walk: Walk, planAt: (target: number) => Window, inFlight: number): void {
  const { requests } = walk
  const queued = requests.queued()
  const count = inFlight - queued.length
  if (count <= 0 || requests.isEndInSight()) return
  const bounds = { count, limit: rowsWorthRequesting(walk) }
  for (const window of windowsAfter(queued.at(-1) as Window, planAt, bounds))
    requests.enqueue(window)
}

function mostInFlight({ state, options, requests, capabilities, calmAnswers }: Walk): number {
  if (follows(state) || !isSizeSettled(state)) return 1
  const concurrency = requests.concurrency()
  const limits = [concurrency, capabilities.concurrency ?? concurrency]
  if (state.findings.rowsMoved) limits.push(1 + calmAnswers / CALM_ANSWERS_PER_REQUEST)
  // A total that wavers may be an estimate, and requests past the real end are wasted.
  else if (state.totalTrend === 'unsteady') limits.push(1 + spareRequests(state))
  if (isVast(state) && options.concurrency !== 'auto')
    limits.push(2 + state.pagesDelivered / PAGES_PER_REQUEST_AHEAD)
  return Math.max(1, Math.floor(Math.min(...limits)))
}

function isVast({ total, size }: WalkState): boolean {
  return total !== null && pageCount(total, size.used ?? 1) > VAST_PAGE_COUNT
}

function isSizeSettled({ size, findings }: WalkState): boolean {
  if (size.used === undefined || size.isGuess) return false
  return !findings.hasIrregularPages || size.used >= (size.requested ?? size.used)
}

/** The index up to which there are known to be rows, and the caller is known to want them. */
function rowsWorthRequesting(walk: Walk): number {
  const { state, previous, wantedUpTo } = walk
  const pages = previous?.batch.totalPages
  const counted = state.total ?? (pages ? pages * previous.span.size : undefined)
  if (counted === undefined) return wantedUpTo ?? 0
  return Math.min(counted, wantedUpTo ?? counted)
}

/** Whether an answer lacks rows that its own counts promise, on a server not known to hide any. */
function mayBeGlitch({ state, drift }: Walk, answer: Answer): boolean {
  if (drift === 'ignore' || state.findings.hasIrregularPages || state.size.isGuess) return false
  if (state.rowsDelivered === 0 || answer.batch.total !== state.total) return false
  return statedContinuation(answer.batch) === 'unknown' && showsHiddenRows(answer)
}
