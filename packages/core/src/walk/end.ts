// Why a walk ends. Nothing here reads or changes anything.
//
// One that follows cursors or links ends when the server gives no next one. One by page number or
// offset ends at an answer that is the last by the rules below, or at a page that turns out not to
// exist (past-end.ts). Either way shortfall.ts then holds its rows against the total.
import { continuationOf, countedContinuation, statedContinuation } from '../paging/continuation.ts'
import type { Answer, Walk } from './types.ts'

/** All the rows of a page may be hidden, but so many empty pages in a row outweigh the counts. */
const EMPTY_PAGES_THAT_END = 2

/** Whether a page that has just been delivered is the last, by the first rule that fits. */
export function isLastPage(walk: Walk, answer: Answer): boolean {
  const { batch, span } = answer
  const stated = statedContinuation(batch)
  if (stated !== 'unknown') return stated === 'end'
  if (batch.rows.length === 0) return !mayBeHiddenPage(walk, answer)
  if (walk.state.findings.hasIrregularPages) return isLastByPageCount(answer)
  if (continuationOf(batch, span) !== 'end') return false
  return isShort(answer) || mayTrustCounts(walk)
}

/** An overlapping window is also the last if it is short and adds nothing to what was delivered. */
export function isLastOverlap(walk: Walk, answer: Answer, newRows: number): boolean {
  const isSpent = newRows === 0 && isShort(answer) && statedContinuation(answer.batch) !== 'more'
  const mayHideRows = walk.state.findings.hasIrregularPages && walk.drift === 'auto'
  return (isSpent && !mayHideRows) || isLastPage(walk, answer)
}

/** Whether the answer before this one said outright that rows follow it. */
export function wasPromised({ previous }: Walk): boolean {
  return previous !== undefined && statedContinuation(previous.batch) === 'more'
}

/** Whether an answer has fewer rows than its window has slots. */
export function isShort({ batch, span }: Answer): boolean {
  return batch.rows.length < span.size
}

/** Whether an answer is short although the server says, or counts, that rows follow. */
export function showsHiddenRows(answer: Answer): boolean {
  const { batch, span } = answer
  if (!isShort(answer)) return false
  const stated = statedContinuation(batch)
  return stated === 'unknown' ? countedContinuation(batch, span) === 'more' : stated === 'more'
}

/** A short page and then an empty one is how a collection ends whose total is too high. */
function mayBeHiddenPage({ state, emptyAnswers }: Walk, answer: Answer): boolean {
  if (emptyAnswers >= EMPTY_PAGES_THAT_END || state.totalTrend !== 'steady') return false
  const slotsBeforeAnswer = answer.span.start - (state.seam?.rowIndex ?? -1) - 1
  const followsShortPage = state.size.isGuess || slotsBeforeAnswer > 0
  return !followsShortPage && showsHiddenRows(answer)
}

/** A total may leave out the hidden rows, and so may a page count that was worked out from it. */
function isLastByPageCount({ batch, span }: Answer): boolean {
  return batch.totalPages !== null && span.page === batch.totalPages && batch.total === null
}

/** A full page ends the walk only by counts that have held still, on pages of the size asked for. */
function mayTrustCounts({ state, drift }: Walk): boolean {
  const { used = 0, requested = used } = state.size
  const mayHavePinnedRows = state.findings.listsRowsTwice && used > requested
  return drift !== 'verify' && state.totalTrend === 'steady' && !mayHavePinnedRows
}
