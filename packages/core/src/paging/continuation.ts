import type { Batch } from './batch.ts'

/** Whether rows follow an answer. */
export type Continuation = 'more' | 'end' | 'unknown'

/** Where an answer lies in its collection. */
export interface Span {
  /** The index of its first place. */
  start: number
  /** How many slots it covers if it is not the last, whether or not a row came for each. */
  size: number
  /** Its number, where it was asked for by one. */
  page?: number | undefined
}

/** Whether rows follow this answer, by the strongest sign that the server gave. */
export function continuationOf(batch: Batch, span: Span): Continuation {
  const stated = statedContinuation(batch)
  if (stated !== 'unknown') return stated
  if (batch.rows.length === 0) return 'end'
  const counted = countedContinuation(batch, span)
  if (counted !== 'unknown') return counted
  return isShortOfStatedSize(batch, span) ? 'end' : 'unknown'
}

/** What the server says outright: by a flag, or else by a link or cursor. */
export function statedContinuation({ hasMore, next }: Batch): Continuation {
  if (hasMore !== null) return hasMore ? 'more' : 'end'
  if (next !== undefined) return next === null ? 'end' : 'more'
  return 'unknown'
}

/** What follows from its page count, or else its total. Rows that lie past them disprove both. */
export function countedContinuation(batch: Batch, span: Span): Continuation {
  if (disprovesCounts(batch, span)) return 'unknown'
  const { total, totalPages } = batch
  if (totalPages !== null && span.page !== undefined) return span.page < totalPages ? 'more' : 'end'
  if (total !== null) return span.start + span.size < total ? 'more' : 'end'
  return 'unknown'
}

/** Whether an answer has rows where its own total or page count says that there are none. */
export function disprovesCounts({ rows, total, totalPages }: Batch, span: Span): boolean {
  if (rows.length === 0) return false
  const isPastTotal = total !== null && span.start + Math.min(rows.length, span.size) > total
  const isPastPageCount = totalPages !== null && span.page !== undefined && span.page > totalPages
  return isPastTotal || isPastPageCount
}

/** Whether a first page is the whole collection. */
export function holdsAllRows(batch: Batch): boolean {
  return batch.total === batch.rows.length && statedContinuation(batch) !== 'more'
}

/** A short page proves the end only if the server stated its size, or it may be a cap. */
function isShortOfStatedSize({ rows, perPage }: Batch, span: Span): boolean {
  return perPage !== null && rows.length < Math.min(perPage, span.size)
}
