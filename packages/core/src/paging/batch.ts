import type { Capabilities, Paging, ReadRequest } from '../adapter/types.ts'
import { identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'

/** Where a read starts, and how many rows it asks for. */
export type Position = Pick<ReadRequest, 'page' | 'offset' | 'cursor' | 'perPage'>

/** The kinds of paging by which any row can be asked for directly. */
export type NumberedPaging = 'page' | 'offset'

/** One answer of an adapter. A fact is `null` unless the server stated it. */
export interface Batch {
  /** As sent, each with its identity. A `null` holds a place but is no row. */
  rows: (Entry | null)[]
  total: number | null
  totalPages: number | null
  page: number | null
  perPage: number | null
  offset: number | null
  hasMore: boolean | null
  /** A cursor, `null` if the server said that this is the end, `undefined` if it said nothing. */
  next: string | null | undefined
  /** The answer was a bare array: the whole collection, whatever was asked for. */
  whole: boolean
  /** What the envelope holds besides rows, counts and links. */
  meta?: Row | undefined
}

/** How the first page is asked for. */
export function startOf(paging: Paging | undefined): Position {
  if (paging === 'page') return { page: 1 }
  return paging === 'offset' ? { offset: 0 } : { cursor: null }
}

/** An answer with no rows that states nothing. */
export function emptyBatch(): Batch {
  const counts = { total: null, totalPages: null, page: null, perPage: null, offset: null }
  return { rows: [], ...counts, hasMore: null, next: undefined, whole: false }
}

/** Whether an answer gives away that an adapter, which declared no paging, pages by cursor. */
export function revealsCursors(batch: Batch, { paging }: Capabilities): boolean {
  return paging === undefined && batch.page === null && typeof batch.next === 'string'
}

/** What tells a row from others: its identity or, if it has none, its content. */
export function markOf(row: Entry | null | undefined): string {
  return identityOf(row) ?? JSON.stringify(row ?? null)
}

/**
 * Text that is equal for two answers with the same rows. An answer that starts and ends alike has
 * none, since a collection may well have several such pages.
 */
export function fingerprintOf(rows: Batch['rows']): string | undefined {
  const first = markOf(rows[0])
  const last = markOf(rows.at(-1))
  return first === last ? undefined : `${rows.length} ${first} ${last}`
}
