import { failAt } from '../../errors/errors.ts'
import { statedContinuation } from '../../paging/continuation.ts'
import { canAffordCheck } from '../allowance.ts'
import { deliver } from '../deliver.ts'
import { showsHiddenRows } from '../end.ts'
import { fetchWindow } from '../fetch.ts'
import { noteIrregularPages } from '../learn.ts'
import { confirmMovement, repeatIn, type Sign, signIn } from '../movement.ts'
import { isStuck, rejectSamePage } from '../past-end.ts'
import { changeInTotal, overlapWithSeam } from '../place.ts'
import { followingWindow } from '../plan.ts'
import { follows, type WalkState } from '../state.ts'
import type { Answer, Step, Walk } from '../types.ts'

/**
 * Follows the server's cursor or link. A cursor is trusted to leave no gap. A link only stands for
 * a page number or offset, so the walk turns to those when it has reason to verify.
 */
export async function stepFollowing(walk: Walk): Promise<Step> {
  const { state } = walk
  const wantsVerifying = state.findings.rowsMoved || state.recheck !== 'no'
  if (wantsVerifying && leaveLinks(walk)) return { kind: 'replan' }
  const answer = await fetchWindow(walk, state.nextRowIndex, () => followingWindow(state))
  // A bare array has no cursors, and the next step cuts pages from it.
  return answer !== undefined && follows(state) ? takeFollowed(walk, answer) : { kind: 'replan' }
}

/** Places and delivers the answer to a cursor or link. */
export async function takeFollowed(walk: Walk, answer: Answer): Promise<Step> {
  const { state, source } = walk
  const { batch, span, window } = answer
  if (await isStuck(walk, answer)) rejectSamePage(walk)
  const from = placeFollowed(walk, answer)
  if (await turnsToNumbers(walk, answer, from)) return { kind: 'replan' }
  if (answer.absence !== undefined) throw answer.absence
  checkLinksLostNoRows(walk, answer)

  const goesOn = statedContinuation(batch) === 'more'
  if (batch.next && goesOn) walk.checkForCircles(window.position.cursor ?? null, batch.next)
  else if (goesOn) failAt(source.href, 'bad_response', 'has more rows, but gave no cursor.')
  if (showsHiddenRows(answer)) noteIrregularPages(state)
  const nextRowIndex = Math.max(state.nextRowIndex, span.start + batch.rows.length)
  const entries = deliver(walk, answer, { from, nextRowIndex })
  return { kind: 'delivered', entries, isLast: !goesOn }
}

/** Leaves the links at a sign of movement, or once that is confirmed if pages have been irregular. */
async function turnsToNumbers(walk: Walk, answer: Answer, from: number): Promise<boolean> {
  const sign = signWhileFollowing(walk, answer, from)
  if (sign === undefined) return false
  if (!canTurnToNumbers(walk)) await confirmMovement(walk, sign, answer)
  return leaveLinks(walk)
}

/** Passes over skipped rows, and those that a cursor API repeats at the start of its pages. */
function placeFollowed({ state, drift }: Walk, answer: Answer): number {
  const skipped = Math.max(0, state.nextRowIndex - answer.span.start)
  if (skipped > 0 || drift === 'ignore') return skipped
  return Math.max(overlapWithSeam(state, answer), pinnedRows(state, answer))
}

/** A pinned row leads every page, and on the first it may stand right above its own place. */
function pinnedRows({ paging, seam }: WalkState, { ids: [lead, second] }: Answer): number {
  if (paging !== 'cursor' || lead === undefined) return 0
  return lead === (seam === undefined ? second : seam.leadId) ? 1 : 0
}

function signWhileFollowing(walk: Walk, answer: Answer, from: number): Sign | undefined {
  const { state, drift } = walk
  if (drift === 'ignore' || state.findings.rowsMoved || state.rowsDelivered === 0) return undefined
  if (state.paging === 'cursor') return repeatIn(walk, answer, from)
  const sign = signIn(walk, answer, canTurnToNumbers(walk) ? 0 : from)
  const isRecheckDue =
    state.recheck === 'yes' || (state.recheck === 'ifCheap' && canAffordCheck(state))
  return sign ?? (isRecheckDue && numberedPagingOf(walk) ? { kind: 'misfit' } : undefined)
}

/** Turns from links to page numbers or offsets, and tells whether it could. */
function leaveLinks(walk: Walk): boolean {
  if (!canTurnToNumbers(walk)) return false
  walk.state.paging = numberedPagingOf(walk)
  walk.state.cursor = undefined
  return true
}

/** After short pages the count of rows falls behind their place, which is harmless only if repeats are dropped. */
function canTurnToNumbers(walk: Walk): boolean {
  const { paging, findings, size } = walk.state
  if (paging !== 'link' || walk.drift === 'ignore' || !numberedPagingOf(walk)) return false
  return findings.rowsMoved || !(findings.hasIrregularPages || size.isGuess)
}

/** The kind of numbered paging that the adapter offers beside its links or cursors. */
export function numberedPagingOf({ capabilities }: Walk): 'page' | 'offset' | undefined {
  return capabilities.paging?.find((kind) => kind === 'page' || kind === 'offset')
}

function checkLinksLostNoRows({ state, source }: Walk, { batch }: Answer): void {
  const hasLostRows = state.findings.rowsMoved && changeInTotal(state, batch.total) < 0
  if (state.paging !== 'link' || !hasLostRows) return
  const advice = "Walk it again, or use drift: 'ignore'."
  failAt(
    source.href,
    'drift',
    `lost rows during the walk, and its links cannot step back. ${advice}`,
  )
}
