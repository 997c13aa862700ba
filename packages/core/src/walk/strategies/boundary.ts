import { statedContinuation } from '../../paging/continuation.ts'
import { isOverlapCostly, spareRequests } from '../allowance.ts'
import { fetchWindow } from '../fetch.ts'
import { placeByAnchor, placeBySeam } from '../place.ts'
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
  const later = await fetchWindow(walk, target, planAt, state.findings.keepsToPages ? 1 : undefined)
  if (later === undefined) return undefined
  const spansBoundary = later.span.start === 0 || later.span.start < target
  if (spansBoundary || placeByAnchor(state, walk.memory, later) !== undefined) return later

  const earlier = await fetchWindow(walk, later.span.start - 1, (at) => plainWindow(state, at), 1)
  if (earlier === undefined) return undefined
  return mayHaveGap(state, earlier, later) ? earlier : join(earlier, later)
}

function mayWiden({ state, drift }: Walk): boolean {
  if (drift !== 'auto' || state.findings.rowsMoved) return false
  if (state.paging === 'offset' && isOverlapCostly(state.size.used ?? 1)) return true
  return spareRequests(state) < COMFORTABLE_SPARE
}

/**
 * The earlier page was read last, so deletes make the two overlap, and only an insert in between can
 * leave a gap. An overlap, the seam in its place or a total that has not grown rules that out.
 */
function mayHaveGap(state: WalkState, earlier: Answer, later: Answer): boolean {
  if (later.ids.length === 0 && statedContinuation(earlier.batch) === 'more') return true
  const [totalAfter, totalBefore] = [earlier.batch.total, later.batch.total]
  if (totalAfter !== null && totalBefore !== null) return totalAfter > totalBefore
  const isEndOfEarlier = placeBySeam(state, earlier) === earlier.ids.length
  return !isEndOfEarlier && !earlier.ids.includes(later.ids[0])
}

/** Two pages as one window that spans their boundary. */
function join(earlier: Answer, later: Answer): Answer {
  // A new row that slid from the later page to the earlier is in both.
  const slid = new Set(earlier.ids.filter((id, index) => id && earlier.ranks[index] === 0))
  const joined = <T>(first: T[], second: T[]) => [
    ...first,
    ...second.filter((_, index) => !slid.has(later.ids[index])),
  ]
  const ids = joined(earlier.ids, later.ids)
  const rows = joined(earlier.batch.rows, later.batch.rows)
  const emptyPlaces = later.span.size - later.ids.length
  return {
    ...later,
    batch: { ...later.batch, rows, total: later.batch.total ?? earlier.batch.total },
    span: { start: earlier.span.start, size: ids.length + emptyPlaces },
    ids,
    ranks: joined(earlier.ranks, later.ranks),
    rowsBeforeWindow: earlier.ids.length,
  }
}
