import { deliver } from '../deliver.ts'
import { isLastOverlap, isShort, showsHiddenRows } from '../end.ts'
import { dropRequestsAhead } from '../fetch.ts'
import { confirmGuess, noteIrregularPages } from '../learn.ts'
import { confirmMovement, hasSeamMoved, repeatIn } from '../movement.ts'
import { placeBySeam } from '../place.ts'
import type { Answer, Step, Walk } from '../types.ts'
import { fetchBoundary } from './boundary.ts'
import { findPlace } from './find-place.ts'

/**
 * Asks for a window that overlaps what has been delivered. A delete further up pulls the seam's row
 * out of that overlap, and an insert pushes it down, so either shows as a seam out of place.
 */
export async function stepVerifying(walk: Walk): Promise<Step> {
  const { state } = walk
  if (state.findings.rowsMoved) return findPlace(walk, takePlaced)
  const answer = await fetchBoundary(walk, state.nextRowIndex, overlapToSeam(walk))
  if (answer === undefined) return { kind: 'replan' }

  const from = placeBySeam(state, answer)
  if (from === undefined) {
    state.findings.rowsMoved ||= walk.drift === 'verify' || (await hasSeamMoved(walk))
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

function takePlaced(walk: Walk, answer: Answer, from: number): Step {
  const { state, drift } = walk
  const { span, ids, window } = answer
  const hasIrregularPages =
    drift === 'auto' && showsHiddenRows(answer) && ids.length < state.size.proven
  const { isGuess } = state.size
  if (hasIrregularPages) noteIrregularPages(state)
  if (hasIrregularPages && isGuess) return { kind: 'replan' }
  if (isGuess && !isShort(answer)) confirmGuess(state)
  // Pages of the server's default size would not fit on to a window of another size.
  if (window.position.perPage !== undefined) state.size.requested ??= state.size.used

  const nextRowIndex = span.start + (hasIrregularPages ? span.size : ids.length)
  const entries = deliver(walk, answer, { from, nextRowIndex })
  return { kind: 'delivered', entries, isLast: isLastOverlap(walk, answer, entries.length) }
}

/** Nothing has moved, so it is the server that did not give the window asked for. */
function stepDown(walk: Walk): Step {
  const { state, previous } = walk
  const { size, findings } = state
  const wasShort = previous !== undefined && isShort(previous)
  if (size.isGuess || wasShort) noteIrregularPages(state)
  else findings.keepsToPages = true

  state.recheck = 'no'
  dropRequestsAhead(walk)
  return { kind: 'replan' }
}
