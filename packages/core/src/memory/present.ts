import { isObject } from '../identity/identity.ts'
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
  if (!isRow(value)) return DEFAULT_PER_PAGE
  const stated = Number(value.per_page)
  return Number.isSafeInteger(stated) && stated > 0 ? stated : DEFAULT_PER_PAGE
}

function presentFields(tree: Tree, place: Place, { fields, include }: Shape, into: Row): Row {
  const row = place.value as Row
  for (const key of Object.keys(row)) {
    const isIdentity = key === 'href' || key === tree.idField
    const isIncluded = include !== undefined && mentions(include, key)
    const isWanted = fields === undefined || isIdentity || isIncluded || mentions(fields, key)
    if (!isWanted) continue
    const value = row[key]
    if (!isObject(value)) {
      put(into, key, value)
      continue
    }
    const shape = shapeBelow({ fields, include }, key)
    const followsLinks = isIncluded || shape.fields !== undefined
    put(into, key, presentValue(tree, tree.field(place, key), shape, followsLinks))
  }
  return into
}

/** A field's value. Rows in an array stay an array, while an envelope gives its first page. */
function presentValue(tree: Tree, own: Place, shape: Shape, followsLinks: boolean): unknown {
  const place = followsLinks ? targetOf(tree, own) : own
  const { value } = place
  const isInPlace = place === own
  const table = tree.tableAt(place)
  if (!table) {
    if (!isRow(value)) return structuredClone(value)
    return isInPlace ? presentFields(tree, place, shape, {}) : presentRow(tree, place, shape)
  }
  if (isInPlace && Array.isArray(value)) {
    return table.rows.map(
      (row) => row && presentItem(tree, tree.rowAt(place, table, row), shape, followsLinks),
    )
  }
  const isCopyOfOther = targetOf(tree, place).value !== value
  return isCopyOfOther ? structuredClone(value) : firstPage(tree, place, table, shape)
}

/** An object with no id is part of its parent's data, as an order's lines are, and gets no href. */
function presentItem(tree: Tree, item: Place, shape: Shape, followsLinks: boolean): unknown {
  const row = item.value as Row
  const needsHref = !hrefIn(row) && idOf(row, tree.idField) !== undefined
  return needsHref ? presentRow(tree, item, shape) : presentValue(tree, item, shape, followsLinks)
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

/** What a shape asks of the value in one field. A field that is named by itself comes whole. */
function shapeBelow({ fields, include }: Shape, key: string): Shape {
  return {
    fields: fields?.includes(key) ? undefined : below(fields, key),
    include: below(include, key),
  }
}

function mentions(paths: readonly string[], key: string): boolean {
  return paths.some((path) => path === key || path.startsWith(`${key}.`))
}

function below(paths: readonly string[] | undefined, key: string): string[] | undefined {
  const inner = paths?.filter((path) => path.startsWith(`${key}.`))
  return inner?.length ? inner.map((path) => path.slice(key.length + 1)) : undefined
}
