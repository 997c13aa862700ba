import { statedContinuation } from '../../paging/continuation.ts'
import { isOverlapCostly, spareRequests } from '../allowance.ts'
import { fetchWindow } from '../fetch.ts'
import { placeByKnownRows, placeBySeam } from '../place.ts'
import { type Overlap, plainWindow, straddlingWindow } from '../plan.ts'
import type { WalkState } from '../state.ts'
import type { Answer, Walk } from '../types.ts'

/** With fewer spare requests than this, a precaution must not cost any. */
const COMFORTABLE_SPARE = 1.5

/** The rows on both sides of `target`, in one answer if the server allows and else in two. */
export async function fetchBoundary(
  walk: Walk,
  target: number,
  overlapRows: number,
): Promise<Answer | undefined> {
  const { state } = walk
  const overlap: Overlap = { rows: overlapRows, mayWiden: mayWiden(walk) }
  const planAt = (at: number) => straddlingWindow(state, at, overlap)
  // Pages that are each followed by the one before cannot be requested ahead.
  const below = await fetchWindow(walk, target, planAt, state.findings.keepsToPages ? 1 : undefined)
  if (below === undefined) return undefined
  const spansBoundary = below.span.start === 0 || below.span.start < target
  if (spansBoundary || placeByKnownRows(state, walk.memory, below) !== undefined) return below

  const above = await fetchWindow(walk, below.span.start - 1, (at) => plainWindow(state, at), 1)
  if (above === undefined) return undefined
  return mayHaveSkippedRows(state, above, below) ? above : join(above, below)
}

function mayWiden({ state, drift }: Walk): boolean {
  if (drift !== 'auto' || state.findings.rowsMoved) return false
  if (state.paging === 'offset' && isOverlapCostly(state.size.used ?? 1)) return true
  return spareRequests(state) < COMFORTABLE_SPARE
}

/**
 * The page above was read last, so deletes make the two overlap, and only an insert in between can
 * leave a gap. An overlap, the seam in its place or a total that has not grown rules that out.
 */
function mayHaveSkippedRows(state: WalkState, above: Answer, below: Answer): boolean {
  if (below.ids.length === 0 && statedContinuation(above.batch) === 'more') return true
  const [newerTotal, olderTotal] = [above.batch.total, below.batch.total]
  if (newerTotal !== null && olderTotal !== null) return newerTotal > olderTotal
  const isSeamAtEnd = placeBySeam(state, above) === above.ids.length
  return !isSeamAtEnd && !above.ids.includes(below.ids[0])
}

/** Two pages as one window that spans their boundary. */
function join(above: Answer, below: Answer): Answer {
  // A new row that slid from the page below to the one above is in both.
  const slid = new Set(above.ids.filter((id, index) => id && above.ranks[index] === 0))
  const joined = <T>(first: T[], second: T[]) => [
    ...first,
    ...second.filter((_, index) => !slid.has(below.ids[index])),
  ]
  const ids = joined(above.ids, below.ids)
  const rows = joined(above.batch.rows, below.batch.rows)
  const emptySlots = below.span.size - below.ids.length
  return {
    ...below,
    batch: { ...below.batch, rows, total: below.batch.total ?? above.batch.total },
    span: { start: above.span.start, size: ids.length + emptySlots },
    ids,
    ranks: joined(above.ranks, below.ranks),
    rowsBeforeWindow: above.ids.length,
  }
}
