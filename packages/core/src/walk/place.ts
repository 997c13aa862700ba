// Step 3 of a walk: where in an answer the rows begin that are still to be delivered.
// Nothing here reads or changes anything.
import type { Memory } from './memory.ts'
import type { WalkState } from './state.ts'
import type { Answer } from './types.ts'

/** So many known rows at the start of an answer did not all just move there. */
const CONVINCING_RUN = 3

/** The index after the seam's row, if the answer has that row where the walk left it. */
export function placeBySeam({ seam }: WalkState, { ids, span }: Answer): number | undefined {
  if (seam === undefined) return undefined
  const index = seam.rowIndex - span.start
  return ids[index] === seam.id ? index + 1 : undefined
}

/** The index of the next row in a plain page, which may begin with rows that were passed. */
export function placeByPosition(state: WalkState, answer: Answer): number {
  const { seam, nextRowIndex, rowsDelivered, findings } = state
  const passed = Math.max(0, nextRowIndex - answer.span.start)
  if (seam === undefined || rowsDelivered === 0 || findings.rowsLackIdentity) return passed
  if (passed > answer.ids.length && !findings.hasIrregularPages) return passed
  if (passed === 0 && !mayOverlapUnseen(state, answer)) return 0
  return placeBySeam(state, answer) ?? overlapWithSeam(state, answer)
}

/** How many rows at the start of an answer repeat the end of the one before. */
export function overlapWithSeam({ seam }: WalkState, answer: Answer): number {
  if (seam === undefined) return 0
  return answer.ids.slice(0, firstUnknownIn(answer)).lastIndexOf(seam.id) + 1
}

/** Among gaps, offsets advance only by what pages are known to cover, which may be too little. */
export function mayOverlapUnseen({ seam, findings }: WalkState, { span }: Answer): boolean {
  const { offset, perPage } = seam?.position ?? {}
  if (!findings.hasIrregularPages || offset === undefined || perPage === undefined) return false
  return span.start < offset + perPage
}

/** What the search for the walk's place allows, beyond the usual evidence. */
export interface Leeway {
  /** The total does not say that the known rows were pushed further down. */
  mayRestart: boolean
  /** Everywhere else has been tried. */
  isLastResort: boolean
}

/**
 * Places an answer after rows have moved, or gives `undefined` if it proves nothing.
 *
 * Every lasting row that comes before the seam has been delivered. So an answer that begins among
 * delivered rows leaves no gap behind it, and all its unknown rows can be delivered. One that begins
 * with unknown rows may have begun too late, even if known rows follow: those may have moved there.
 */
export function placeByKnownRows(
  state: WalkState,
  memory: Memory,
  answer: Answer,
  leeway: Leeway = { mayRestart: false, isLastResort: false },
): number | undefined {
  const afterInserts = placeAfterInserts(state, answer)
  if (afterInserts !== undefined) return afterInserts
  if (beginsAmongDelivered(state, memory, answer)) return 0
  if (state.isMemoryPartial) return placeAfterForgotten(state, memory, answer, leeway)
  return answer.span.start === 0 && leeway.mayRestart ? 0 : undefined
}

/** By how much the answer's total differs from the one that the walk's place goes with. */
export function changeInTotal({ total }: WalkState, latest: number | null): number {
  return total === null || latest === null ? 0 : latest - total
}

/** If the seam has moved down by just as much as the total has grown, all above it was inserted. */
function placeAfterInserts(state: WalkState, { ids, span, batch }: Answer): number | undefined {
  const growth = changeInTotal(state, batch.total)
  if (state.seam === undefined || growth <= 0) return undefined
  const index = state.seam.rowIndex + growth - span.start
  return ids[index] === state.seam.id ? index + 1 : undefined
}

function beginsAmongDelivered({ seam }: WalkState, memory: Memory, answer: Answer): boolean {
  const run = answer.ranks.slice(0, firstUnknownIn(answer)).filter((rank) => rank > 0)
  if (run.length === 0) return false
  if (answer.span.start === 0 || run.length >= Math.min(CONVINCING_RUN, answer.span.size))
    return true
  return run.some((rank) => memory.since(rank) === 0 || rank === memory.rankOf(seam?.id))
}

/** Unknown rows before the oldest remembered ones are rows that were delivered and forgotten. */
function placeAfterForgotten(state: WalkState, memory: Memory, answer: Answer, leeway: Leeway) {
  const firstKnown = answer.ranks.findIndex((rank) => rank > 0)
  if (firstKnown < 0) {
    const areAllGone = changeInTotal(state, answer.batch.total) === -state.nextRowIndex
    return answer.span.start === 0 && areAllGone ? 0 : undefined
  }
  const isOld = memory.since(answer.ranks[firstKnown] as number) * 2 >= memory.size() - 1
  return isOld || leeway.isLastResort ? firstKnown : undefined
}

/** The index of the first row that the walk has not met, or else the answer's length. */
function firstUnknownIn({ ranks, batch }: Answer): number {
  const index = ranks.findIndex((rank, at) => rank === 0 && batch.rows[at] !== null)
  return index < 0 ? ranks.length : index
}
