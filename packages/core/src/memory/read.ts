import type { ReadRequest } from '../adapter/types.ts'
import { checkWhole } from '../errors/errors.ts'
import { withoutQuery } from '../identity/href.ts'
import type { Entry, Row } from '../identity/row.ts'
import { pageOffset } from '../paging/geometry.ts'
import { copyIn, isRow } from '../query/json.ts'
import { perPageAt, presentEnvelope, presentRow, type Shape } from './present.ts'
import type { Place, Tree } from './tree.ts'
import { type Selection, View } from './view.ts'
import { PAGING_PARAMS, parseWireQuery } from './wire-query.ts'

/** The latest views by collection and query, so that paging filters and sorts once. */
export type Views = Map<string, View>

/** Makes a list's `meta` from all the rows that match, on any page. */
export type MetaOf = (rows: Entry[], collectionHref: string) => object | undefined

/** What a read asks for, by its request, its raw parameters and its href together. */
interface Asked {
  selection: Selection
  shape: Shape
  position: Pick<ReadRequest, 'page' | 'offset' | 'cursor'>
  perPage: number | undefined
}

/** Answers a read of a place. The href's own query counts too, as it would on a server. */
export function read(
  tree: Tree,
  views: Views,
  place: Place,
  href: string,
  request: ReadRequest,
  metaOf?: MetaOf,
): unknown {
  const inHref = new URLSearchParams(/\?([^#]*)/.exec(href)?.[1])
  const { selection, shape, position, perPage = perPageAt(place) } = combine(inHref, request)
  const table = tree.tableAt(place)
  if (!table) {
    return isRow(place.value) ? presentRow(tree, place, shape) : structuredClone(place.value)
  }

  const key = JSON.stringify([place.path, selection])
  const view = views.get(key) ?? new View(tree, place, table, selection)
  views.set(key, view)

  const present = (rows: Row[], rowShape?: Shape) =>
    rows.map((row) => presentRow(tree, tree.rowAt(place, table, row), rowShape) as Entry)
  const { rows, stated } = cutPage(view, position, perPage)
  const ownFields = presentEnvelope(tree, place)
  const envelope: Row = {
    ...ownFields,
    href: withFilterParams(String(ownFields.href), inHref),
    total_entries: view.length,
    ...stated,
    per_page: perPage,
    entries: present(rows, shape),
  }
  if (metaOf) {
    view.meta ??= metaOf(present(view.slice(0, view.length)), place.path) ?? {}
    if (Object.keys(view.meta).length > 0) envelope.meta = copyIn(view.meta)
  }
  return envelope
}

/** A page's rows, and what its envelope says of their position, in the terms that were asked in. */
function cutPage(
  view: View,
  { cursor, offset, page = 1 }: Asked['position'],
  perPage: number,
): { rows: Row[]; stated: Row } {
  const start = cursor ? view.after(cursor) : (offset ?? pageOffset(page, perPage))
  const end = start + perPage
  const rows = view.slice(start, end)
  if (cursor === undefined) return { rows, stated: offset === undefined ? { page } : { offset } }
  return { rows, stated: { next: end < view.length ? view.cursorAt(end - 1) : null } }
}

/** A collection's href with the query that it was read by, less the paging. */
function withFilterParams(href: string, asked: URLSearchParams): string {
  const kept = new URLSearchParams(asked)
  for (const name of PAGING_PARAMS) kept.delete(name)
  const query = String(kept)
  return query === '' ? href : `${withoutQuery(href)}?${query}`
}

/** The request wins over its raw parameters, and those over the href. Filters add up. */
function combine(hrefParams: URLSearchParams, request: ReadRequest): Asked {
  checkWhole('page', request.page)
  checkWhole('perPage', request.perPage)
  checkWhole('offset', request.offset, 0)
  const raw = parseWireQuery(toSearchParams(request.params))
  const inHref = parseWireQuery(hrefParams)
  const merged = { ...inHref, ...raw, ...request.query }
  const { where, orderBy = [], search, fields, include } = merged
  const filters = where ? [...inHref.filters, { where }] : inHref.filters
  return {
    selection: { filters, maybeFilters: raw.filters, orderBy, search },
    shape: { fields, include },
    position: [request, raw].find(hasPosition) ?? inHref,
    perPage: request.perPage ?? merged.perPage,
  }
}

function toSearchParams(params: ReadRequest['params']): URLSearchParams {
  const pairs = Object.entries(params ?? {}).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, String(value)]),
  )
  return new URLSearchParams(pairs)
}

function hasPosition({ page, offset, cursor }: Asked['position']): boolean {
  return (page ?? offset ?? cursor) !== undefined
}
