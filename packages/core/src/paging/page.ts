import type { Entry, Row } from '../identity/row.ts'
import type { Batch } from './batch.ts'
import { continuationOf, countedContinuation, disprovesCounts } from './continuation.ts'
import { pageCount, pageOffset } from './geometry.ts'

/** One page of a collection, as plain JSON. What is unknown or absent is `null`. */
export interface Page<T = Row, Meta = Row> {
  /** The collection's href. */
  href: string
  entries: Entry<T>[]
  /** Counts from 1. */
  page: number
  /** The size that the server used, which may not be the size asked for. */
  perPage: number | null
  /** How many rows the collection has on all its pages. */
  totalEntries: number | null
  /** At least 1: an empty collection has one empty page. */
  totalPages: number | null
  /** How many rows come before this page. */
  offset: number | null
  /** The number of the page after this one. */
  nextPage: number | null
  /** The number of the page before this one. */
  previousPage: number | null
  hasNextPage: boolean
  hasPreviousPage: boolean
  /** The server's cursor or link to the next page. Pass this page as `after` to go on from it. */
  nextCursor: string | null
  /** The page lies past the end, and has no entries. */
  outOfBounds: boolean
  /** The answer's other fields, such as facet counts. It is absent if there are none. */
  meta?: Meta
}

/** What must be known of a page for the rest to follow. */
type PageFacts = Pick<Page, 'page' | 'perPage' | 'offset' | 'totalEntries' | 'hasNextPage'> &
  Partial<Pick<Page, 'totalPages' | 'nextCursor' | 'outOfBounds'>>

/** The page that an answer is taken for. */
export interface PageTaken {
  page: number
  /** The size that the server uses, if anything has shown it. */
  size: number | undefined
  /** Pages before the last may be short. */
  hasIrregularPages?: boolean
}

/** The Page that an answer stands for. */
export function pageOf(href: string, batch: Batch, place: PageTaken): Page {
  const { page, size, hasIrregularPages = false } = place
  const spanSize = size ?? Math.max(1, batch.rows.length)
  const span = { page, size: spanSize, start: pageOffset(page, spanSize) }
  const hasNextPage = continuationOf(batch, span) !== 'end'
  if (page > 1 && batch.rows.length === 0 && !hasNextPage) return pagePastEnd(href, batch, place)

  const goesOnPastCounts = hasNextPage && countedContinuation(batch, span) === 'end'
  const countsAreLow = goesOnPastCounts || disprovesCounts(batch, span)
  const revealedTotal = hasNextPage || hasIrregularPages ? null : span.start + batch.rows.length
  return toPage(href, withoutNulls(batch.rows), {
    page,
    perPage: size ?? null,
    offset: span.start,
    totalEntries: countsAreLow ? revealedTotal : (batch.total ?? revealedTotal),
    totalPages: countsAreLow ? null : batch.totalPages,
    hasNextPage,
    nextCursor: hasNextPage ? (batch.next ?? null) : null,
  })
}

/** A page that lies past the end, with the counts that some answer gave. */
export function pagePastEnd(
  href: string,
  { total, totalPages }: Pick<Batch, 'total' | 'totalPages'>,
  { page, size }: PageTaken,
): Page {
  return toPage(href, [], {
    page,
    perPage: size ?? null,
    offset: size === undefined ? null : pageOffset(page, size),
    totalEntries: total,
    totalPages: size === undefined && total !== null ? (totalPages ?? 1) : totalPages,
    hasNextPage: false,
    outOfBounds: true,
  })
}

/** A page cut from all the rows of a collection. With no size, the first page has them all. */
export function pageOfWhole(href: string, rows: Batch['rows'], place: PageTaken): Page {
  const { page, size = rows.length } = place
  const start = pageOffset(page, size)
  const counts = { total: rows.length, totalPages: null }
  if (page > 1 && start >= rows.length) return pagePastEnd(href, counts, place)
  return toPage(href, withoutNulls(rows.slice(start, start + size)), {
    page,
    perPage: place.size ?? null,
    offset: start,
    totalEntries: rows.length,
    hasNextPage: start + size < rows.length,
  })
}

/** Derives the rest of a Page. */
export function toPage(href: string, entries: Entry[], facts: PageFacts): Page {
  const { page, hasNextPage } = facts
  return {
    href,
    entries,
    nextCursor: null,
    outOfBounds: false,
    ...facts,
    totalPages: totalPagesOf(facts),
    hasPreviousPage: page > 1,
    nextPage: hasNextPage ? page + 1 : null,
    previousPage: page > 1 ? page - 1 : null,
  }
}

/** The page with its answer's meta, if that had any. */
export function withPageMeta(page: Page, meta: Row | undefined): Page {
  return meta === undefined ? page : { ...page, meta }
}

function totalPagesOf(facts: PageFacts): number | null {
  const { page, perPage, totalEntries, hasNextPage, outOfBounds } = facts
  if (!hasNextPage && !outOfBounds) return page
  const byTotal = totalEntries !== null && perPage ? pageCount(totalEntries, perPage) : null
  const counted = facts.totalPages ?? byTotal
  if (counted === null) return null
  // A count that is too low must not hide a next page.
  return Math.max(counted, hasNextPage ? page + 1 : 1)
}

function withoutNulls(rows: Batch['rows']): Entry[] {
  return rows.filter((row) => row !== null && row !== undefined)
}
