// Finds the rows of a lookup that other views have, so that they need no request.
import { type CollectionRequest, type Entry, identityOf } from '@api-bee/core'
import { hasQuery, lastSegmentOf, pathOf } from '../cache/hrefs.ts'
import { partsOf } from '../cache/keys.ts'
import { isPendingRow, isReference, rowIdentity } from '../cache/rows.ts'
import type { Store } from '../cache/store.ts'
import { areEqual } from '../cache/values.ts'
import type { View } from '../cache/view.ts'
import { viewsOf } from '../cache/views.ts'
import { type DatedRows, idOf, type Lookup, type LookupData, rowsById } from './lookup.ts'

const DIGITS = /^\d+$/

/** The newest cached rows that the lookup's own request would give too. With `maxAge`, fresh ones. */
export function borrowRows(store: Store, lookup: Lookup, maxAge?: number): DatedRows {
  const wanted = new Set(lookup.ids.map(String))
  const rows: DatedRows = new Map()
  if (wanted.size === 0) return rows
  const isFresh = ({ query }: View, readAt: number) =>
    maxAge === undefined || (!query.state.isInvalidated && Date.now() - readAt < maxAge)

  for (const view of [...listsLike(store, lookup), ...openedRows(store, lookup)]) {
    if (view.query.state.status !== 'success') continue
    for (const [id, { row, readAt }] of rowsOf(view, lookup.idField)) {
      if (!wanted.has(id) || isReference(row) || !isFresh(view, readAt)) continue
      const isNewest = readAt >= (rows.get(id)?.readAt ?? 0)
      if (isNewest) rows.set(id, { row, readAt })
    }
  }
  return rows
}

/** The lists of the same href that give their rows the same shape. */
function listsLike(store: Store, { key, collection }: Lookup): View[] {
  const { identity } = partsOf(key)
  const shape = shapeOf(collection.request)
  const groups = [...store.views.groupsAt(pathOf(identity))].filter(
    (group) => group.isList && areEqual(shapeOf(group.request), shape),
  )
  return viewsOf(groups).filter((view) => view.identity === identity)
}

/** A row at its own href has no `fields`, `include` or `params`, so it suits only a plain lookup. */
function openedRows(store: Store, { key, collection, ids }: Lookup): View[] {
  const { identity } = partsOf(key)
  if (hasQuery(identity) || !areEqual(shapeOf(collection.request), shapeOf({}))) return []
  return ids.flatMap((id) => store.views.openedAt(childIdentity(identity, String(id))) ?? [])
}

/** A search may change a row's values too, as by marking the words found. */
function shapeOf({ query = {}, params }: Partial<CollectionRequest>): unknown[] {
  return [query.fields, query.include, query.search, params].map((part) => part ?? null)
}

function rowsOf(view: View, idField: string): DatedRows {
  if ('isLookup' in view.group.request) return rowsById(view.data as LookupData, idField)
  const readAt = view.query.state.dataUpdatedAt
  const rows: DatedRows = new Map()
  for (const row of view.copies.keys() as Iterable<Entry>) {
    const id = view.group.isList ? listedIdOf(row, idField) : decode(lastSegmentOf(view.identity))
    if (id !== undefined) rows.set(id, { row, readAt })
  }
  return rows
}

/** The issue with the id 812 may be at /issues/5, and then neither number is sure to mean it. */
function listedIdOf(row: Entry, idField: string): string | undefined {
  const identity = rowIdentity(row)
  if (identity === undefined || isPendingRow(identity)) return undefined
  const segment = decode(lastSegmentOf(identity))
  const id = idOf(row, idField) ?? segment
  const areRivals = id !== segment && DIGITS.test(id) && DIGITS.test(segment)
  return areRivals ? undefined : id
}

function childIdentity(collection: string, id: string): string {
  try {
    return identityOf(`${collection}/${encodeURIComponent(id)}`) ?? ''
  } catch {
    // No URL can hold this id, as `getMany` goes on to report.
    return ''
  }
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
