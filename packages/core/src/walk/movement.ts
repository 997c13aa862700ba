// How a walk notices that rows have moved. A sign only raises the question, since a total may be an
// estimate and a row may be listed twice. Reading again answers it.

import { fingerprintOf, type Position } from '../paging/batch.ts'
import { statedContinuation } from '../paging/continuation.ts'
import { isNoSuchPage, mayRefuseWindow } from '../paging/refusals.ts'
import { canAffordCheck } from './allowance.ts'
import { showsHiddenRows, wasPromised } from './end.ts'
import { contradictsOrder } from './order.ts'
import { changeInTotal, placeBySeam } from './place.ts'
import { straddlingWindow } from './plan.ts'
import { countsMoreRows, follows } from './state.ts'
import type { Answer, Id, Walk } from './types.ts'

/** Something about an answer that movement would explain. */
export type Sign =
  /** It has a row that was delivered before, as after an insert or a move. */
  | { kind: 'repeat'; id: Id; rank: number }
  /** It is just like the answer before, or overlaps that and does not fit on to it. */
  | { kind: 'misfit' }
  /** Rows that were promised are not there, as after a delete. */
  | { kind: 'vanished' }
  | { kind: 'total' }

/** The sign in an answer whose rows from `from` on should all be new, if it is worth a check. */
export function signIn(walk: Walk, answer: Answer, from: number): Sign | undefined {
  const { state } = walk
  if (state.rowsDelivered === 0 || state.findings.rowsLackIdentity) return undefined
  if (isMisfit(walk, answer)) return { kind: 'misfit' }
  const repeat = repeatIn(walk, answer, from)
  if (repeat !== undefined) return repeat
  if (hasVanished(walk, answer)) return { kind: 'vanished' }

  // A total that has only ever fallen is hardly an estimate, and a delete leaves no other trace.
  if (hasTotalOnlyFallen(walk, answer)) return { kind: 'total' }
  const hasTotalChanged = changeInTotal(state, answer.batch.total) !== 0
  return hasTotalChanged && canAffordCheck(state) ? { kind: 'total' } : undefined
}

/** The first repeated row from `from` on. Once some have proved to be listed twice, few are checked. */
export function repeatIn({ state }: Walk, { ids, ranks }: Answer, from: number): Sign | undefined {
  if (state.findings.listsRowsTwice && !canAffordCheck(state)) return undefined
  const index = ranks.findIndex((rank, at) => at >= from && rank > 0)
  return index < 0 ? undefined : { kind: 'repeat', id: ids[index], rank: ranks[index] as number }
}

/** Reads again to find out whether a sign comes from movement, and notes what it finds. */
export async function confirmMovement(walk: Walk, sign: Sign, answer: Answer): Promise<boolean> {
  const { findings } = walk.state
  if (sign.kind === 'repeat') {
    findings.rowsMoved ||=
      (await hasLeftItsPlace(walk, sign)) || (await isOrderUnstable(walk, answer))
    findings.listsRowsTwice ||= !findings.rowsMoved
  } else {
    findings.rowsMoved ||= (await hasSeamMoved(walk)) || (await isOutdated(walk, answer))
  }
  return findings.rowsMoved
}

/** Whether the request that gave the seam's row now gives other rows up to that one. */
export async function hasSeamMoved(walk: Walk): Promise<boolean> {
  const { seam } = walk.state
  if (seam?.position === undefined) return true
  const ids = await readAgain(walk, seam.position)
  if (ids[seam.answerIndex] !== seam.id) return true
  const { previous } = walk
  if (previous?.window.position !== seam.position) return false
  return !haveSameIds(previous.ids.slice(previous.rowsBeforeWindow), ids)
}

/** Whether the request that gave the seam's row now gives just the rows of this answer. */
export async function isSameAsSeamsPage(walk: Walk, answer: Answer): Promise<boolean> {
  const position = walk.state.seam?.position
  return position !== undefined && haveSameIds(answer.ids, await readAgain(walk, position))
}

/** Whether an answer seems to have the same rows as the one before. */
export function repeatsPrevious({ previous, state }: Walk, { batch, ids }: Answer): boolean {
  if (previous === undefined) {
    const { seam } = state
    const isAsLong = ids.length > 1 && ids.length - 1 === seam?.answerIndex
    return isAsLong && ids[0] === seam.leadId && ids.at(-1) === seam.id
  }
  if (ids.length !== previous.ids.length || !haveSameIds(ids, previous.ids)) return false
  const fingerprint = fingerprintOf(batch.rows)
  return fingerprint !== undefined && fingerprint === fingerprintOf(previous.batch.rows)
}

function isMisfit(walk: Walk, answer: Answer): boolean {
  const { state } = walk
  const { start, size } = answer.span
  const seamIndex = state.seam?.rowIndex ?? -1
  if (start >= state.nextRowIndex) return repeatsPrevious(walk, answer)
  const coversSeam = start <= seamIndex && seamIndex < start + size
  return coversSeam && !state.findings.hasIrregularPages && placeBySeam(state, answer) === undefined
}

function hasVanished(walk: Walk, answer: Answer): boolean {
  const { state } = walk
  if (answer.ids.length > 0 || statedContinuation(answer.batch) === 'more') return false
  if (answer.absence === undefined) return wasPromised(walk) && !state.findings.hasIrregularPages
  return wasPromised(walk) || countsMoreRows(state) || showsHiddenRows(answer)
}

/** A row that is listed twice is still where it first came. One that moved is not. */
async function hasLeftItsPlace(walk: Walk, { id, rank }: { id: Id; rank: number }) {
  const position = walk.memory.positionOf(rank)
  if (position === undefined || position === walk.state.seam?.position) return hasSeamMoved(walk)
  return !(await readAgain(walk, position)).includes(id)
}

/** Ties in the order repeat a row too, and alike each time. Only another window shows them. */
async function isOrderUnstable(walk: Walk, answer: Answer): Promise<boolean> {
  const { state, previous } = walk
  const arePlacesKnown = !follows(state) && !state.findings.hasIrregularPages && !state.size.isGuess
  if (previous === undefined || !arePlacesKnown) return false
  const rows = Math.ceil(answer.span.size / 2)
  const unhindered = { ...state, findings: { ...state.findings, keepsToPages: false } }
  const window = straddlingWindow(unhindered, state.nextRowIndex, { rows, mayWiden: false })
  try {
    const across = await readAgain(walk, window.position)
    if (window.start === answer.span.start) return !haveSameIds(across, answer.ids)
    const before = previous.ids
    const after = answer.ids.slice(placeBySeam(state, answer) ?? 0)
    const shift = window.start - (state.nextRowIndex - before.length)
    const isFull = across.length === window.length || window.start + across.length === state.total
    const overlay = { before, after, across, shift, isFull }
    return across.length <= window.length && contradictsOrder(overlay)
  } catch (error) {
    if (mayRefuseWindow(error)) return false
    throw error
  }
}

function hasTotalOnlyFallen({ state }: Walk, { batch }: Answer): boolean {
  return changeInTotal(state, batch.total) < 0 && state.totalTrend !== 'unsteady'
}

/** An answer that was requested ahead may be older than the one before it, unless it counts fewer. */
async function isOutdated(walk: Walk, answer: Answer): Promise<boolean> {
  const { isPrefetched, window, ids } = answer
  if (!isPrefetched || ids.length === 0 || hasTotalOnlyFallen(walk, answer)) return false
  return (await readAgain(walk, window.position))[0] !== ids[0]
}

/** Rows that only one of them has, at its end, make no difference. */
function haveSameIds(first: Id[], second: Id[]): boolean {
  return first.every((id, index) => index >= second.length || id === second[index])
}

async function readAgain({ requests, memory, state }: Walk, position: Position): Promise<Id[]> {
  state.allowanceSpent++
  try {
    return (await requests.read(position)).rows.map(memory.idOf)
  } catch (error) {
    const isFirstPage = position.page === 1 || position.offset === 0 || position.cursor === null
    if (isNoSuchPage(error) && !isFirstPage) return []
    throw error
  }
}
