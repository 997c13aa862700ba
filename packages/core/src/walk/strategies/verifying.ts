import type { Entry } from '../../identity/row.ts'
import { statedContinuation } from '../../paging/continuation.ts'
import { deliver } from '../deliver.ts'
import { isLastAnswer, isShort, showsGaps } from '../end.ts'
import { dropRequestsAhead } from '../fetch.ts'
import { confirmGuess, noteGaps } from '../learn.ts'
import { confirmMovement, hasSeamMoved, repeatIn } from '../movement.ts'
import { placeBySeam } from '../place.ts'
import type { Answer, Walk } from '../types.ts'
import { fetchBoundary } from './boundary.ts'
import { findPlace } from './find-place.ts'

/**
 * Asks for a window that overlaps what has been delivered. A delete further up pulls the seam's row
 * out of that overlap, and an insert pushes it down, so either shows as a seam out of place.
 */
export async function stepVerifying(walk: Walk): Promise<Entry[]> {
  const { state } = walk
  if (state.findings.rowsMoved) return findPlace(walk, takePlaced)
  const answer = await fetchBoundary(walk, state.nextRowIndex, overlapToSeam(walk))
  if (answer === undefined) return []

  const from = placeBySeam(state, answer)
  if (from === undefined) {
    state.findings.rowsMoved = walk.drift === 'verify' || (await hasSeamMoved(walk))
    if (!state.findings.rowsMoved) return stepDown(walk)
  } else {
    const repeat = repeatIn(walk, answer, from)
    const hasMoved = repeat !== undefined && (await confirmMovement(walk, repeat, answer))
    if (!hasMoved) return takePlaced(walk, answer, from)
  }
  return findPlace(walk, takePlaced, answer)
}

/** Enough to reach the seam's row, which `null`s or a short page may have left further back. */
function overlapToSeam({ state }: Walk): number {
  return Math.max(1, state.nextRowIndex - (state.seam?.rowIndex ?? 0))
}

function takePlaced(walk: Walk, answer: Answer, from: number): Entry[] {
  const { state, drift } = walk
  const { span, ids, batch, window } = answer
  const hasGaps = drift === 'auto' && showsGaps(answer) && ids.length < state.size.proven
  const { isGuess } = state.size
  if (hasGaps) noteGaps(state)
  if (hasGaps && isGuess) return []
  if (isGuess && !isShort(answer)) confirmGuess(state)
  // Pages of the server's default size would not fit on to a window of another size.
  if (window.position.perPage !== undefined) state.size.requested ??= state.size.used

  const nextRowIndex = span.start + (hasGaps ? span.size : ids.length)
  const entries = deliver(walk, answer, { from, nextRowIndex })
  const isSpent = entries.length === 0 && isShort(answer) && statedContinuation(batch) !== 'more'
  if ((isSpent && !hasGaps) || isLastAnswer(walk, answer)) state.stage = 'counting'
  return entries
}

/** Nothing has moved, so it is the server that did not give the window asked for. */
function stepDown(walk: Walk): Entry[] {
  const { state, previous } = walk
  const { size, findings } = state
  const wasShort = previous !== undefined && isShort(previous)
  if (size.isGuess || wasShort) noteGaps(state)
  else findings.keepsToPages = true

  state.recheck = 'no'
  dropRequestsAhead(walk)
  return []
}
