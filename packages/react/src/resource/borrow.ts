// Finds the rows of a lookup that other views have, so that they need no request.
import { type CollectionRequest, type Entry, identityOf } from '@api-bee/core'
import { hasQuery, lastSegmentOf, pathOf } from '../cache/hrefs.ts'
import { partsOf } from '../cache/keys.ts'
import { isPendingRow, isReference, rowIdentity } from '../cache/rows.ts'
import type { Store } from '../cache/store.ts'
import { areEqual } from '../cache/values.ts'
import type { View } from '../cache/view.ts'
import { viewsOf } from '../cache/views.ts'
import { idOf, type Lookup, type LookupData, rowsById } from './lookup.ts'

const DIGITS = /^\d+$/

/** The rows, by their ids as text, that the lookup's own request is sure to give as well. */
export function borrowRows(
  store: Store,
  lookup: Lookup,
  mayLend: (view: View) => boolean,
): Map<string, Entry> {
  const lenders = [...listsLike(store, lookup), ...openedRows(store, lookup)]
    .filter((view) => view.query.state.status === 'success' && mayLend(view))
    .sort((a, b) => a.askedAt - b.askedAt)
  const wanted = new Set(lookup.ids.map(String))
  const rows = new Map<string, Entry>()
  for (const view of lenders) {
    for (const [id, row] of rowsOf(view, lookup.idField)) {
      if (wanted.has(id) && !isReference(row)) rows.set(id, row)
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

function rowsOf(view: View, idField: string): [id: string, row: Entry][] {
  if (view.kind === 'resource') {
    return [[decode(lastSegmentOf(view.identity)), view.data as Entry]]
  }
  if ('isLookup' in view.group.request) return readRowsOf(view.data as LookupData, idField)
  return [...view.copies.keys()].flatMap((row) => {
    const id = listedIdOf(row as Entry, idField)
    return id === undefined ? [] : [[id, row as Entry]]
  })
}

/** A row that was passed on from lookup to lookup would never grow stale. */
function readRowsOf(data: LookupData, idField: string): [string, Entry][] {
  const found = data.found.filter(({ isBorrowed }) => !isBorrowed)
  return [...rowsById({ ...data, found }, idField)]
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
