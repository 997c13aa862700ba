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
  const { batch, ids, window } = answer
  const entries = takeRows(state, answer, from)

  const hasBegun = state.rowsDelivered > 0
  if (hasBegun) memory.remember(ids.slice(from), window.position)
  // Skipped rows just before the first one delivered can show the walk its place too.
  else if (entries.length > 0) memory.remember(ids, window.position)
  const isBeforeSeam = hasBegun && from > ids.length
  if (!isBeforeSeam) moveSeam(walk, answer)
  walk.emptyAnswers = ids.length > 0 ? 0 : walk.emptyAnswers + 1
  walk.calmAnswers++

  noteTotal(state, batch.total)
  advance(state, answer, nextRowIndex)
  state.rowsDelivered += entries.length
  if (entries.length > 0) state.recheck = 'no'
  return entries
}

/** The rows to hand out. A `null` covers a slot, but is no row. */
function takeRows(state: WalkState, { batch, ids, ranks }: Answer, from: number): Entry[] {
  const entries: Entry[] = []
  for (let index = from; index < ids.length; index++) {
    const hasMovedHere = state.findings.rowsMoved && ranks[index] !== 0
    if (hasMovedHere) continue
    state.slotsCovered++
    const row = batch.rows[index]
    if (row === null || row === undefined) continue
    entries.push(row)
    if (ids[index] === undefined) state.findings.rowsLackIdentity = true
  }
  return entries
}

/** Makes this the answer that the next one must join on to, unless it is empty. */
function moveSeam(walk: Walk, answer: Answer): void {
  if (answer.ids.length === 0) return
  walk.state.seam = seamOf(answer) ?? walk.state.seam
  walk.previous = answer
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
