// A set of rows that is asked for by id. It is cached as a list, so that writes reach its rows.
import { type Collection, type Entry, identityOf, type Row } from '@api-bee/core'
import { type Key, toKey } from '../cache/keys.ts'
import { areEqual } from '../cache/values.ts'
import type { List } from '../hooks/list.ts'

export type Id = string | number

/** What is asked for. */
export interface Lookup {
  /** It has the `fields`, `include` and `params` that shape the rows, and no other query. */
  collection: Collection
  idField: string
  /** Each id once, in an order that does not depend on the caller's. */
  ids: Id[]
  key: Key
}

/** What is cached. Persisted caches store it as it is. */
export interface LookupData {
  entries: Entry[]
  found: Found[]
  totalEntries: null
  hasPreviousPage: false
  hasNextPage: false
}

/** Which row an id led to. One that came from the cache was read before the lookup was. */
interface Found {
  id: string
  identity: string
  readAt: number
}

/** Rows by their ids as text, each with the time at which the server gave it. */
export type DatedRows = Map<string, { row: Entry; readAt: number }>

export function openLookup({ collection: listed }: List, given: readonly Id[]): Lookup {
  const { client, href, request } = listed
  const { fields, include } = request.query ?? {}
  const query = { ...(fields && { fields }), ...(include && { include }) }
  const shape = { query, ...(request.params && { params: request.params }) }
  const collection = client.collection(href, { request: shape })
  const idField = client.adapter.capabilities?.(href)?.idField ?? 'id'

  const byText = new Map(given.map((id) => [String(id), id]))
  const ids = [...byText.keys()].sort().map((text) => byText.get(text) as Id)
  // The filter tells the cache which writes matter. The flag keeps it apart from a real list.
  const where = { [idField]: { $in: ids } }
  const asked = JSON.stringify({ ...shape, query: { ...query, where }, isLookup: true })
  const key = toKey(client, 'page', identityOf(href) ?? href, asked, 1)
  return { collection, idField, ids, key }
}

/** Whether a later lookup asks for all that an earlier one did, and more. */
export function isOutgrown(earlier: Lookup, later: Lookup): boolean {
  if (later.ids.length <= earlier.ids.length) return false
  if (!areEqual(earlier.collection.request, later.collection.request)) return false
  const ids = new Set(later.ids.map(String))
  return earlier.ids.every((id) => ids.has(String(id)))
}

export function toLookupData(rows: DatedRows): LookupData {
  const found: Found[] = []
  // An id and a slug may lead to one row.
  const byIdentity = new Map<string, Entry>()
  for (const [id, { row, readAt }] of rows) {
    const identity = identityOf(row) ?? ''
    found.push({ id, identity, readAt })
    byIdentity.set(identity, row)
  }
  const entries = [...byIdentity.values()]
  return { entries, found, totalEntries: null, hasPreviousPage: false, hasNextPage: false }
}

/** The rows of a lookup, after whatever writes have done to them. */
export function rowsById({ entries, found }: LookupData, idField: string): DatedRows {
  const byIdentity = new Map(entries.map((row) => [identityOf(row), row]))
  const byIdField = new Map(entries.map((row) => [idOf(row, idField), row]))
  const rows: DatedRows = new Map()
  for (const { id, identity, readAt } of found) {
    // A row that a write has moved to another href still has its id.
    const row = byIdentity.get(identity) ?? byIdField.get(id)
    if (row) rows.set(id, { row, readAt })
  }
  return rows
}

export function idOf(row: Row, idField: string): string | undefined {
  const id = row[idField]
  return typeof id === 'string' || typeof id === 'number' ? String(id) : undefined
}
