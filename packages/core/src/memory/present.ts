import type { Row } from '../identity/row.ts'
import { hrefIn, isRow, put } from '../query/json.ts'
import { idOf, type Table } from './table.ts'
import type { Place, Tree } from './tree.ts'

/** Which fields of a row to give, and which references in it to fill in. Both may be dotted. */
export interface Shape {
  fields?: readonly string[] | undefined
  include?: readonly string[] | undefined
}

const DEFAULT_PER_PAGE = 100

/** A row as it is handed out: a deep copy that has an href. */
export function presentRow(tree: Tree, place: Place, shape: Shape = {}): Row {
  const href = hrefIn(place.value) ?? place.path
  const source = shape.fields || shape.include ? tree.dereference(place) : place
  const row = presentFields(tree, source, shape, { href })
  row.href = href
  return row
}

/** An envelope's href and whatever else it holds besides its rows and paging. */
export function presentEnvelope(tree: Tree, place: Place): Row {
  const stored = isRow(place.value) ? place.value : {}
  const { entries, page, current_page, per_page, offset, next, total_pages, ...rest } = stored
  return presentRow(tree, { ...place, value: rest, holder: undefined })
}

/** The page size that an envelope in the data states, or the default. */
export function perPageAt({ value }: Place): number {
  const stated = isRow(value) && Number(value.per_page)
  return stated && Number.isSafeInteger(stated) && stated > 0 ? stated : DEFAULT_PER_PAGE
}

function presentFields(tree: Tree, place: Place, { fields, include }: Shape, into: Row): Row {
  const row = place.value as Row
  for (const key of Object.keys(row)) {
    const identifies = key === 'href' || key === tree.idField
    const included = include && names(include, key)
    if (fields && !identifies && !included && !names(fields, key)) continue
    const value = row[key]
    if (!value || typeof value !== 'object') {
      put(into, key, value)
      continue
    }
    const inner = fields?.includes(key) ? undefined : below(fields, key)
    const shape = { fields: inner, include: below(include, key) }
    put(into, key, presentValue(tree, tree.field(place, key), shape, included || !!inner))
  }
  return into
}

function presentValue(tree: Tree, at: Place, shape: Shape, expand: boolean): unknown {
  const place = expand ? targetOf(tree, at) : at
  const { value } = place
  const table = tree.tableAt(place)
  if (table && Array.isArray(value) && place === at) {
    return table.rows.map((row) => {
      if (!row) return null
      const item = tree.rowAt(place, table, row)
      // An object with no id is part of its parent's data, as an order's lines are.
      const isResource = !hrefIn(row) && idOf(row, tree.idField) !== undefined
      return isResource ? presentRow(tree, item, shape) : presentValue(tree, item, shape, expand)
    })
  }
  if (table && targetOf(tree, place).value === value) return firstPage(tree, place, table, shape)
  if (table || !isRow(value)) return structuredClone(value)
  return place === at ? presentFields(tree, place, shape, {}) : presentRow(tree, place, shape)
}

function firstPage(tree: Tree, place: Place, table: Table, shape: Shape): Row {
  const rows = table.hasGaps ? table.rows.filter(Boolean) : table.rows
  const perPage = perPageAt(place)
  return {
    ...presentEnvelope(tree, place),
    total_entries: rows.length,
    page: 1,
    per_page: perPage,
    entries: rows
      .slice(0, perPage)
      .map((row) => presentRow(tree, tree.rowAt(place, table, row as Row), shape)),
  }
}

function targetOf(tree: Tree, place: Place): Place {
  const href = hrefIn(place.value)
  const target = href ? tree.find(href) : undefined
  return target && target.value !== place.value ? target : place
}

function names(paths: readonly string[], key: string): boolean {
  return paths.some((path) => path === key || path.startsWith(`${key}.`))
}

function below(paths: readonly string[] | undefined, key: string): string[] | undefined {
  const inner = paths?.filter((path) => path.startsWith(`${key}.`))
  return inner?.length ? inner.map((path) => path.slice(key.length + 1)) : undefined
}
