import type { Row } from '../identity/row.ts'
import type { Operator, PlainParams, Query } from '../query/types.ts'

/** A collection in the wire format, as a server sends it or a field embeds it. */
export interface Envelope<T = Row> {
  /** The collection's own href. */
  href?: string
  entries?: readonly T[]
  /** How many rows the collection has on all its pages. */
  total_entries?: number | string | null
  /** For an API that counts its pages but not its rows. */
  total_pages?: number | string | null
  /** The page that the server sent, counted from 1. */
  page?: number | string | null
  /** Another name for `page`. */
  current_page?: number | string | null
  /** The size that the server used. Leave it out rather than repeat the size asked for. */
  per_page?: number | string | null
  /** Where the entries start, for an API that pages by offset. */
  offset?: number | string | null
  /** The cursor of the next page, or `null` on the last page of any kind of paging. */
  next?: string | null
  /** Whether rows follow this page. It outweighs `next`, the totals and the page's length. */
  has_more?: boolean | null
  /** What else the answer tells, such as facet counts. It becomes the page's `meta`. */
  meta?: unknown
}

/** A read. One of `page`, `offset` and `cursor` is set exactly when a collection is expected. */
export interface ReadRequest {
  /** Counts from 1. */
  page?: number | undefined
  /** How many rows to skip. */
  offset?: number | undefined
  /** The `next` of an earlier envelope, or `null` to start. */
  cursor?: string | null | undefined
  /** The page size wanted. Without it, the server's own. */
  perPage?: number | undefined
  query?: Query | undefined
  /** The API's own parameters, to be sent as they are. */
  params?: PlainParams | undefined
  /** Set by `api.get`: the href may be a collection, and if so its first page is wanted. */
  unknownKind?: boolean | undefined
  signal?: AbortSignal | undefined
}

/** A write. */
export interface WriteRequest {
  /** The ETag that came with the row's latest read or write. */
  etag?: string | undefined
  /** The row as the caller holds it, for an adapter that checks that the href is that row's. */
  row?: Row | undefined
  signal?: AbortSignal | undefined
}

/** A span of time to group dates by, in UTC. Weeks start on Monday. */
export type Interval = 'hour' | 'day' | 'week' | 'month' | 'year'

/** What `aggregate` and `distinct` ask of an adapter. */
export interface GroupRequest extends Pick<ReadRequest, 'query' | 'params' | 'signal'> {
  /** The number field to measure. Without it, rows are only counted. */
  of?: string | undefined
  /** The field to group by. Without it, all rows make one group. */
  by?: string | undefined
  /** Groups the dates in `by`. */
  interval?: Interval | undefined
}

/** The figures for one group. Rows with no value in `of` add to `count` only. */
export interface Group {
  /** The value of `by`, or the start of its interval. `null` for rows with none, or no `by`. */
  key: unknown
  /** How many rows are in the group. */
  count: number
  /** The sum of `of`. It is 0 if no row has a value, while the three below are then `null`. */
  sum: number
  average: number | null
  min: number | null
  max: number | null
}

/**
 * How an adapter can be asked for a page. A `'link'` is passed like a `'cursor'` but only stands
 * for a page number or offset, so `drift: 'verify'` prefers another kind if one is listed.
 */
export type Paging = 'page' | 'offset' | 'cursor' | 'link'

/** What an adapter can do with one collection. The default is page numbers and no queries. */
export interface Capabilities {
  /** Walks use the first. Numbered pages use `'page'`, else `'offset'`, else cursors. */
  paging?: readonly Paging[] | undefined
  /** The filter operators that it can express, or `true` for all. */
  operators?: readonly Operator[] | true | undefined
  /** It can sort. */
  orderBy?: boolean | undefined
  /** It can give only the fields that are named. */
  fields?: boolean | undefined
  /** It can give linked rows with their fields. */
  include?: boolean | undefined
  /** `true` takes text alone, `'fields'` also where to look, and `'weights'` how much each counts. */
  search?: boolean | 'fields' | 'weights' | undefined
  /** A search may also find rows by fields other than those that it names. */
  searchStrays?: boolean | undefined
  /** The field that holds what `getOne` takes, which `getMany` filters by. The default is `'id'`. */
  idField?: string | undefined
  /** The largest page that may be asked for. */
  maxPerPage?: number | undefined
  /** The most rows that it gives for one query, whatever its total says. A walk that is cut off there throws. */
  maxResults?: number | undefined
  /** The page size, if it cannot be chosen. */
  fixedPerPage?: number | undefined
  /** The most requests that one walk or bulk write may have in flight. */
  concurrency?: number | undefined
  /** The most rows in one call of `updateBatch` or `removeBatch`. The default is 20. */
  batchSize?: number | undefined
  /** It repeats failed reads itself, so React Query should not. */
  retries?: boolean | undefined
  /** It needs no network, so React Query should not wait for one. */
  offline?: boolean | undefined
}

/**
 * Where a client's data comes from. Only `get` is required. Each method returns wire JSON or a
 * promise of it, alone or through `withMeta`. A read returns `null` for "not found".
 */
export interface Adapter {
  /** Reads one row or, if the request has a position, one page of a collection. */
  get(href: string, request: ReadRequest): unknown
  /** Reads one row of a collection. The default is `get` of the href, `/` and the encoded id. */
  getOne?(href: string, id: string, request: ReadRequest): unknown
  /** Returns the new row, or nothing with a `location`. */
  create?(href: string, attributes: Row, request: WriteRequest): unknown
  /** Returns the row as it now is, or nothing if the patch was taken as given. */
  update?(href: string, patch: Row, request: WriteRequest): unknown
  remove?(href: string, request: WriteRequest): unknown
  /** Runs a named operation on a row. Returns the row as it now is, or anything else. */
  action?(href: string, name: string, body: unknown, request: WriteRequest): unknown
  /** Updates several rows in one request. Returns what `update` would for each, or its error. */
  updateBatch?(hrefs: string[], patch: Row, request: WriteRequest): unknown[] | Promise<unknown[]>
  /** Removes several rows in one request. Returns an item for each: its error if it was refused. */
  removeBatch?(hrefs: string[], request: WriteRequest): unknown[] | Promise<unknown[]>
  /** Groups a collection's rows on the server, in any order. With `undefined`, `aggregate` walks them. */
  groupRows?(
    href: string,
    request: GroupRequest,
  ): Group[] | undefined | Promise<Group[] | undefined>
  /** The form of an href that rows carry and keys use. Resolving it again must not change it. */
  resolve?(href: string): string
  /** The client's default `getHref`, for an adapter whose rows may use `href` for their own data. */
  getHref?(row: Row, collectionHref: string): string | null | undefined
  /** The ETag that a listed or pushed row carries in a field, as in OData. */
  etagOf?(row: Row): string | undefined
  /** What it can do with the collection at `href`. It is asked again for each page or walk. */
  capabilities?(href: string): Capabilities
  /** Awaited before each read of a collection, for an adapter that learns its capabilities. */
  discover?(href: string, request: ReadRequest): unknown
}
