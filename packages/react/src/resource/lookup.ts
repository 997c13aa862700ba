// A set of rows that is asked for by id. It is cached as a list, so that writes reach its rows.
import { type Collection, type Entry, identityOf, type Row } from '@api-bee/core'
import { type Key, toKey } from '../cache/keys.ts'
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

/** Which row an id led to. A borrowed row was in the cache, and is older than the lookup. */
export interface Found {
  id: string
  identity: string
  isBorrowed: boolean
}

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

/** The data of a lookup, from rows by their ids as text. */
export function toLookupData(borrowed: Map<string, Entry>, read: Map<string, Entry>): LookupData {
  const rows = [...borrowed, ...read]
  const found = rows.map(([id, row]) => ({
    id,
    identity: identityOf(row) ?? '',
    isBorrowed: borrowed.has(id),
  }))
  // An id and a slug may lead to one row.
  const entries = [...new Map(rows.map(([, row]) => [identityOf(row), row])).values()]
  return { entries, found, totalEntries: null, hasPreviousPage: false, hasNextPage: false }
}

/** The rows of a lookup by their ids as text, after whatever writes have done to them. */
export function rowsById({ entries, found }: LookupData, idField: string): Map<string, Entry> {
  const byIdentity = new Map(entries.map((row) => [identityOf(row), row]))
  const byIdField = new Map(entries.map((row) => [idOf(row, idField), row]))
  const rows = new Map<string, Entry>()
  for (const { id, identity } of found) {
    // A row that a write has moved to another href still has its id.
    const row = byIdentity.get(identity) ?? byIdField.get(id)
    if (row) rows.set(id, row)
  }
  return rows
}

export function idOf(row: Row, idField: string): string | undefined {
  const id = row[idField]
  return typeof id === 'string' || typeof id === 'number' ? String(id) : undefined
}
