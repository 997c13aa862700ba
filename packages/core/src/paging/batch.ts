import type { ReadRequest } from '../adapter/types.ts'
import type { Entry } from '../identity/row.ts'

/** Where a read starts, and how many rows it asks for. */
export type Position = Pick<ReadRequest, 'page' | 'offset' | 'cursor' | 'perPage'>

/** One answer of an adapter. A number is `null` unless the server stated it. */
export interface Batch {
  /** As sent, each with its identity. A `null` holds a place but is no row. */
  rows: (Entry | null)[]
  total: number | null
  totalPages: number | null
  page: number | null
  perPage: number | null
  offset: number | null
  /** A cursor, `null` if the server said that this is the end, `undefined` if it said nothing. */
  next: string | null | undefined
  /** The answer was a bare array: the whole collection, whatever was asked for. */
  whole: boolean
}
