import type { Entry, Row } from '../identity/row.ts'

/** One page of a collection, as plain JSON. What is unknown or absent is `null`. */
export interface Page<T = Row> {
  href: string
  entries: Entry<T>[]
  /** Counts from 1. */
  page: number
  /** The size that the server used, which may not be the size asked for. */
  perPage: number | null
  totalEntries: number | null
  /** At least 1: an empty collection has one empty page. */
  totalPages: number | null
  /** How many rows come before this page. */
  offset: number | null
  nextPage: number | null
  previousPage: number | null
  hasNextPage: boolean
  hasPreviousPage: boolean
  nextCursor: string | null
  /** The page lies past the end, and has no entries. */
  outOfBounds: boolean
}

type Known = Pick<Page, 'page' | 'perPage' | 'offset' | 'totalEntries' | 'hasNextPage'> &
  Partial<Pick<Page, 'totalPages' | 'nextCursor' | 'outOfBounds'>>

/** Derives the rest of a Page. With no total, the last page reveals it. */
export function toPage(href: string, entries: Entry[], known: Known): Page {
  const { page, perPage, offset, hasNextPage, outOfBounds = false } = known
  const isLast = !hasNextPage && !outOfBounds
  const totalEntries =
    known.totalEntries ?? (isLast && offset !== null ? offset + entries.length : null)
  const pages = isLast
    ? page
    : totalEntries !== null && perPage
      ? Math.ceil(totalEntries / perPage)
      : (known.totalPages ?? null)
  return {
    href,
    entries,
    nextCursor: null,
    ...known,
    totalEntries,
    // A total that is too low must not hide a next page that the server pointed to.
    totalPages: pages === null ? null : Math.max(pages, hasNextPage ? page + 1 : 1),
    hasPreviousPage: page > 1,
    nextPage: hasNextPage ? page + 1 : null,
    previousPage: page - 1 || null,
    outOfBounds,
  }
}
