import type { Capabilities } from '../adapter/types.ts'
import { type Batch, markOf } from './batch.ts'
import { statedContinuation } from './continuation.ts'
import { pageCount, pageOffset } from './geometry.ts'

/** The page size that a server uses, as an answer showed it. */
export interface ShownSize {
  used: number
  /**
   * The answer had fewer rows than were asked for, and more follow. Either the server caps its
   * pages at `used`, or it hid rows after paging. The next page, asked for at `used`, tells which.
   */
  isGuess: boolean
}

/** The size to ask for, within what the adapter allows. */
export function sizeToRequest(
  wanted: number | undefined,
  { fixedPerPage, maxPerPage }: Capabilities,
): number | undefined {
  if (fixedPerPage !== undefined) return fixedPerPage
  if (wanted === undefined) return undefined
  return Math.min(wanted, maxPerPage ?? wanted)
}

/**
 * The size that the first answer shows, which begins at `start`. One that is also the last shows
 * none, unless it states it.
 */
export function sizeShownBy(
  batch: Batch,
  requested: number | undefined,
  start = 0,
): ShownSize | undefined {
  const { length } = batch.rows
  const stated = batch.perPage
  const goesOn = length > 0 && mayGoOn(batch, start)
  // A server may echo the size that it was asked for, whatever it uses.
  const mayBeEcho = stated === requested && goesOn && length < requested
  if (stated !== null && !mayBeEcho) return { used: stated, isGuess: false }
  if (!goesOn) return undefined
  if (requested === undefined || length >= requested) return { used: length, isGuess: false }
  if (countsPagesBy(requested, batch)) return { used: requested, isGuess: false }
  return { used: length, isGuess: true }
}

/**
 * The size that an answer from the middle of a collection states, if it bears that out. Some
 * servers state the number of rows that they sent, and some echo the size asked for.
 */
export function sizeStatedBy(
  batch: Batch,
  requested: number | undefined,
  page: number,
): number | undefined {
  const { rows, perPage: stated, total } = batch
  if (stated === null) return undefined
  if (rows.length < stated) {
    const isLast = total === null || pageOffset(page, stated) + rows.length === total
    return isLast && statedContinuation(batch) !== 'more' ? stated : undefined
  }
  const mayBeRowCount = stated === rows.length && stated < (requested ?? stated)
  return mayBeRowCount && mayBeShortLastPage(batch, requested, page) ? undefined : stated
}

/**
 * Whether the second page, asked for at a guessed size, shows that the first was short because rows
 * were hidden. The first then reached further, so the second repeats its rows or has a hole too.
 */
export function refutesGuess(first: { length: number; marks: string[] }, second: Batch): boolean {
  const isShort = second.rows.length < first.length
  if (isShort && statedContinuation(second) === 'more') return true
  const marks = new Set(first.marks)
  const lookAlike = marks.size === 1 && first.length > 1
  return !lookAlike && marks.has(markOf(second.rows[0]))
}

/** Whether an answer could be the last page at a size larger than its length. */
function mayBeShortLastPage(batch: Batch, requested: number | undefined, page: number): boolean {
  if (statedContinuation(batch) === 'more') return false
  if (batch.total === null) return true
  const size = (batch.total - batch.rows.length) / (page - 1)
  return Number.isInteger(size) && size > batch.rows.length && size <= (requested ?? size)
}

function mayGoOn(batch: Batch, start: number): boolean {
  const stated = statedContinuation(batch)
  if (stated !== 'unknown') return stated === 'more'
  const end = start + batch.rows.length
  if (batch.total !== null && batch.total >= end) return batch.total > end
  if (batch.totalPages !== null && batch.total === null) return batch.totalPages > 1
  return batch.perPage === null || batch.rows.length >= batch.perPage
}

/** Whether the server's own counts agree with this size, and not with the length of its answer. */
function countsPagesBy(size: number, { rows, total, totalPages, perPage }: Batch): boolean {
  if (total === null || totalPages === null || perPage !== null) return false
  return pageCount(total, size) === totalPages && pageCount(total, rows.length) !== totalPages
}
