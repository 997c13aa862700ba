import { markOf } from '../../paging/batch.ts'
import { refutesGuess } from '../../paging/page-size.ts'
import { deliver } from '../deliver.ts'
import { isLastPage, showsHiddenRows } from '../end.ts'
import { fetchWindow } from '../fetch.ts'
import { confirmGuess, noteIrregularPages, takeRequestedSize } from '../learn.ts'
import { confirmMovement, signIn } from '../movement.ts'
import { checkPastEnd } from '../past-end.ts'
import { mayOverlapUnseen, placeByPosition } from '../place.ts'
import { plainWindow } from '../plan.ts'
import { follows } from '../state.ts'
import type { Answer, Step, Walk } from '../types.ts'
import { canVerify, wantsPrecaution } from './choose.ts'
import { takeFollowed } from './following.ts'

/**
 * Asks for the next page as a plain pager would, and looks into any sign that rows have moved.
 * With no total, a delete further up gives no sign, and costs a row as it would that pager.
 */
export async function stepPlainly(walk: Walk): Promise<Step> {
  const { state } = walk
  const planAt = (target: number) => plainWindow(state, target)
  // A walk that would rather verify uses up the pages that it has requested, and asks for no more.
  const answer = await fetchWindow(
    walk,
    state.nextRowIndex,
    planAt,
    wantsPrecaution(walk) ? 1 : undefined,
  )
  if (answer === undefined) return { kind: 'replan' }
  return follows(state) ? takeFollowed(walk, answer) : takePage(walk, answer)
}

/** Places and delivers a plain page, unless it shows that the step must be taken another way. */
export async function takePage(walk: Walk, answer: Answer): Promise<Step> {
  const { state } = walk
  const from = placeByPosition(state, answer)
  if ((await probeForMovement(walk, answer, from)) && canVerify(walk)) return { kind: 'replan' }
  if (!settleGuess(walk, answer)) return { kind: 'replan' }
  if (await checkPastEnd(walk, answer)) return { kind: 'delivered', entries: [], isLast: true }

  if (showsHiddenRows(answer) && answer.ids.length > 0) noteIrregularPages(state)
  if (mayOverlapUnseen(state, answer)) widenStride(walk, answer, from)
  const nextRowIndex = Math.max(state.nextRowIndex, endOf(walk, answer))
  const entries = deliver(walk, answer, { from, nextRowIndex })
  return { kind: 'delivered', entries, isLast: isLastPage(walk, answer) }
}

async function probeForMovement(walk: Walk, answer: Answer, from: number): Promise<boolean> {
  const { drift, state } = walk
  if (state.findings.rowsMoved) return true
  const sign = drift === 'ignore' ? undefined : signIn(walk, answer, from)
  return sign !== undefined && confirmMovement(walk, sign, answer)
}

/** Holds a guessed size against the page after the first. It is false if the guess was wrong. */
function settleGuess({ state, previous }: Walk, { batch, ranks }: Answer): boolean {
  const isFirstPage = previous === undefined && state.seam === undefined
  if (!state.size.isGuess || isFirstPage) return true
  const firstPage = { length: state.size.used ?? 0, marks: previous?.batch.rows.map(markOf) ?? [] }
  const beginsWithKnownRow = (ranks[0] ?? 0) > 0 && !state.findings.rowsMoved
  if (beginsWithKnownRow || refutesGuess(firstPage, batch)) {
    noteIrregularPages(state)
    // Without identities an overlap could not be told, so pages are taken to be as long as asked.
    if (state.findings.rowsLackIdentity) takeRequestedSize(state)
    return false
  }
  if (batch.rows.length > 0) confirmGuess(state)
  return true
}

/** Rows that came again show that the page before covered at least that many more slots. */
function widenStride({ state }: Walk, { batch }: Answer, overlap: number): void {
  const { used = 0, requested = used } = state.size
  const covered = Math.min(requested, batch.perPage ?? used + overlap)
  if (overlap > 0) state.size.used = Math.max(used, covered)
}

/** A plain page holds its whole span, however few rows came. */
function endOf({ state }: Walk, { span }: Answer): number {
  const isStride = state.paging === 'offset' && state.findings.hasIrregularPages
  return span.start + (isStride ? Math.max(span.size, state.size.used ?? 0) : span.size)
}
