// Step 4 of a walk: handing out an answer's rows, and moving past it.
import type { Entry } from '../identity/row.ts'
import { follows, type Seam, type WalkState } from './state.ts'
import type { Answer, Walk } from './types.ts'

/** How a strategy has placed an answer. */
export interface Placement {
  /** The index of the first row to deliver. */
  from: number
  /** Where the first row after this answer is. */
  nextRowIndex: number
}

/**
 * Takes the rows of an answer from its placement on. Once rows have moved, a row that was delivered
 * before is left out. Until then it is one that the server lists twice.
 */
export function deliver(walk: Walk, answer: Answer, { from, nextRowIndex }: Placement): Entry[] {
  const { state, memory } = walk
  const { batch, ids, ranks, window } = answer
  const entries: Entry[] = []
  for (let index = from; index < ids.length; index++) {
    if (state.findings.rowsMoved && ranks[index] !== 0) continue
    const row = batch.rows[index]
    state.slotsCovered++
    if (row === null || row === undefined) continue
    entries.push(row)
    if (ids[index] === undefined) state.findings.rowsLackIdentity = true
  }

  const hasBegun = state.rowsDelivered > 0
  // Skipped rows just before the first one delivered can show the walk its place too.
  if (hasBegun || entries.length > 0)
    memory.remember(hasBegun ? ids.slice(from) : ids, window.position)
  const isBeforeSeam = hasBegun && from > ids.length
  if (!isBeforeSeam) state.seam = seamOf(answer) ?? state.seam
  if (!isBeforeSeam && ids.length > 0) walk.previous = answer
  walk.emptyAnswers = ids.length > 0 ? 0 : walk.emptyAnswers + 1
  walk.calmAnswers++

  noteTotal(state, batch.total)
  advance(state, answer, nextRowIndex)
  state.rowsDelivered += entries.length
  if (entries.length > 0) state.recheck = 'no'
  return entries
}

function seamOf({ ids, span, window, rowsBeforeWindow = 0 }: Answer): Seam | undefined {
  const index = ids.findLastIndex((id) => id !== undefined)
  const id = ids[index]
  if (id === undefined) return undefined
  const answerIndex = index - rowsBeforeWindow
  const position = answerIndex < 0 ? undefined : window.position
  return { id, rowIndex: span.start + index, answerIndex, position, leadId: ids[rowsBeforeWindow] }
}

function noteTotal(state: WalkState, total: number | null): void {
  if (total === null) return
  // Over a break, inserts and deletes may have cancelled out.
  if (state.isResumed && state.findings.rowsMoved) state.totalTrend = 'unsteady'
  if (state.total !== null && total > state.total) state.totalTrend = 'unsteady'
  if (state.total !== null && total < state.total && state.totalTrend === 'steady') {
    state.totalTrend = 'falling'
  }
  state.total = total
}

function advance(state: WalkState, { batch, span }: Answer, nextRowIndex: number): void {
  const pagesGained = (nextRowIndex - state.nextRowIndex) / (state.size.used ?? span.size)
  state.allowanceSpent -= follows(state) ? 1 : Math.min(1, Math.max(0, pagesGained))
  state.nextRowIndex = nextRowIndex
  const rowIndex = span.start + batch.rows.length
  state.cursor = follows(state) && batch.next ? { value: batch.next, rowIndex } : undefined
}
