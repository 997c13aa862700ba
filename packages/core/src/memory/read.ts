import type { ReadRequest } from '../adapter/types.ts'
import { checkWhole } from '../errors/errors.ts'
import { withoutQuery } from '../identity/href.ts'
import type { Entry, Row } from '../identity/row.ts'
import { copyIn, isRow } from '../query/json.ts'
import { perPageAt, presentEnvelope, presentRow } from './present.ts'
import type { Place, Tree } from './tree.ts'
import { type Selection, View } from './view.ts'
import { PAGING_PARAMS, parseWireQuery } from './wire-query.ts'

/** The latest views by collection and query, so that paging filters and sorts once. */
export type Views = Map<string, View>

/** Makes a list's `meta` from all the rows that match, on any page. */
export type MetaOf = (rows: Entry[], collectionHref: string) => object | undefined

/** Answers a read of a place. The href's own query counts too, as it would on a server. */
export function read(
  tree: Tree,
  views: Views,
  place: Place,
  href: string,
  request: ReadRequest,
  metaOf?: MetaOf,
): unknown {
  const search = new URLSearchParams(/\?([^#]*)/.exec(href)?.[1])
  const { selection, shape, position, perPage = perPageAt(place) } = combine(search, request)
  const table = tree.tableAt(place)
  if (!table) {
    return isRow(place.value) ? presentRow(tree, place, shape) : structuredClone(place.value)
  }

  const key = JSON.stringify([place.path, selection])
  const view = views.get(key) ?? new View(tree, place, table, selection)
  views.set(key, view)

  const { cursor, offset, page = 1 } = position
  const start = cursor ? view.after(cursor) : (offset ?? (page - 1) * perPage)
  const end = start + perPage
  const envelope: Row = presentEnvelope(tree, place)
  for (const name of PAGING_PARAMS) search.delete(name)
  if (String(search)) envelope.href = `${withoutQuery(String(envelope.href))}?${search}`
  envelope.total_entries = view.length
  if (cursor !== undefined) envelope.next = end < view.length ? view.cursorAt(end - 1) : null
  else if (offset !== undefined) envelope.offset = offset
  else envelope.page = page
  envelope.per_page = perPage
  envelope.entries = view
    .slice(start, end)
    .map((row) => presentRow(tree, tree.rowAt(place, table, row), shape))
  if (metaOf) {
    const present = (row: Row) => presentRow(tree, tree.rowAt(place, table, row)) as Entry
    view.meta ??= metaOf(view.slice(0, view.length).map(present), place.path) ?? {}
    if (Object.keys(view.meta).length > 0) envelope.meta = copyIn(view.meta)
  }
  return envelope
}

function combine(ofHref: URLSearchParams, request: ReadRequest) {
  checkWhole('page', request.page)
  checkWhole('perPage', request.perPage)
  checkWhole('offset', request.offset, 0)
  const pairs = Object.entries(request.params ?? {}).flatMap(([name, value]) =>
    [value].flat().map((one) => [name, String(one)]),
  )
  const raw = parseWireQuery(new URLSearchParams(pairs))
  const inHref = parseWireQuery(ofHref)
  const { where, orderBy = [], search, ...shape } = { ...inHref, ...raw, ...request.query }
  const selection: Selection = {
    filters: where ? [...inHref.filters, { where }] : inHref.filters,
    maybeFilters: raw.filters,
    orderBy,
    search,
  }
  const position = [request, raw].find(
    ({ page, offset, cursor }) => (page ?? offset ?? cursor) !== undefined,
  )
  return {
    selection,
    shape,
    position: position ?? inHref,
    perPage: request.perPage ?? shape.perPage,
  }
}
