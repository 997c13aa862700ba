// Why a walk ends. Nothing here reads or changes anything.
import { continuationOf, countedContinuation, statedContinuation } from '../paging/continuation.ts'
import type { Answer, Walk } from './types.ts'

/** All the rows of a page may be hidden, but so many empty pages in a row outweigh the counts. */
const EMPTY_PAGES_THAT_END = 2

/** Whether a page or offset answer that has just been delivered is the last, by the first rule that fits. */
export function isLastAnswer(walk: Walk, answer: Answer): boolean {
  const { batch, span } = answer
  const stated = statedContinuation(batch)
  if (stated !== 'unknown') return stated === 'end'
  if (batch.rows.length === 0) return !mayBeHiddenPage(walk, answer)
  if (walk.state.findings.hasGaps) return isLastByPageCount(answer)
  if (continuationOf(batch, span) !== 'end') return false
  return isShort(answer) || mayTrustCounts(walk)
}

/** Whether an answer has fewer rows than its window has places. */
export function isShort({ batch, span }: Answer): boolean {
  return batch.rows.length < span.size
}

/** Whether an answer is short although the server says, or counts, that rows follow. */
export function showsGaps(answer: Answer): boolean {
  const { batch, span } = answer
  if (!isShort(answer)) return false
  const stated = statedContinuation(batch)
  return stated === 'unknown' ? countedContinuation(batch, span) === 'more' : stated === 'more'
}

/** One short page and then an empty one is how a collection ends whose total is too high. */
function mayBeHiddenPage({ state, emptyAnswers, shortAnswers }: Walk, answer: Answer): boolean {
  if (shortAnswers === 1 || emptyAnswers >= EMPTY_PAGES_THAT_END) return false
  return state.totalTrend === 'steady' && showsGaps(answer)
}

/** A total may or may not count the hidden rows, but a page count holds either way. */
function isLastByPageCount({ batch, span }: Answer): boolean {
  return batch.totalPages !== null && span.page === batch.totalPages && batch.total === null
}

/** A full page ends the walk only by counts that have held still, on pages of the size asked for. */
function mayTrustCounts({ state, drift }: Walk): boolean {
  const { used = 0, requested = used } = state.size
  const mayHavePinnedRows = state.findings.listsRowsTwice && used > requested
  return drift !== 'verify' && state.totalTrend === 'steady' && !mayHavePinnedRows
}
