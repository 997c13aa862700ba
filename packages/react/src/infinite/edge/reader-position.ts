// Where the reader is, so that `maxPages` never drops the rows that are being read.
import { findRows } from './find-rows.ts'
import { firstRowBelow, viewOf } from './viewport.ts'

/** The key under which a list's result lets its edge say where the reader is. */
export const WATCH_READER: unique symbol = /* @__PURE__ */ Symbol.for('api-bee.watchReader')

/** The function returned stops the watch. */
export type WatchReader = (isNearEnd: () => boolean) => () => void

/** Whether the middle of the view is in the half of the rows that is next to an edge. */
export function isReaderNear(edge: Element | null, count: number): boolean {
  const found = findRows(edge, count)
  if (!found) return false
  // A list that is not laid out, such as a hidden one, has no reader.
  if (found.block.getClientRects().length === 0) return false
  const { top, bottom } = viewOf(found.block)
  const isInUpperHalf = firstRowBelow(found.rows, (top + bottom) / 2) < found.rows.length / 2
  return isInUpperHalf === found.isEdgeFirst
}

/** Rows near the view are never dropped: the other edge would come into view and load them back. */
export function rowsToKeep(edge: HTMLElement | null, count: number, margin: number): number {
  const found = findRows(edge, count)
  if (!found) return 0
  const { rows, isEdgeFirst } = found
  const view = viewOf(found.block)
  const farRows = isEdgeFirst
    ? rows.length - firstRowBelow(rows, view.bottom + 2 * margin) - 1
    : firstRowBelow(rows, view.top - 2 * margin)
  return Math.max(count, rows.length) - farRows
}
