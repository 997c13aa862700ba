import { withoutQuery } from '../identity/href.ts'
import { isObject } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'
import { type Follow, hrefIn, isRow, own } from '../query/json.ts'
import { childHref, fromSegment, segmentsOf } from './segments.ts'
import { idOf, Table } from './table.ts'

/** A value, the path that leads to it, and what holds it. */
export interface Place {
  value: unknown
  path: string
  holder?: { table: Table } | { row: Row; key: string } | undefined
}

/** The adapter's own copy of the data, and the ways from an href to a place in it. */
export class Tree {
  readonly idField: string
  readonly #root: Place
  readonly #tables = new WeakMap<unknown[], Table | null>()
  #byHref: Map<string, Place> | undefined

  constructor(data: unknown, idField: string) {
    this.#root = { value: data, path: '/' }
    this.idField = idField
  }

  /** The place at an href, or the one that it points to if it holds only `{ href }`. */
  find(href: string): Place | undefined {
    const place = this.locate(href)
    return place && this.dereference(place)
  }

  /** Walks keys and ids. Failing that, looks for a row or envelope that carries the href. */
  locate(href: string): Place | undefined {
    const keys = keysOf(href)
    const walked = this.#walk(this.#root, keys)
    const claimed = hrefIn(walked?.value)
    const claimsOtherHref = claimed !== undefined && claimed !== withoutQuery(href)
    if (walked && !claimsOtherHref) return walked
    return this.#carrierOf(keys) ?? walked ?? this.#walkFromCarrier(keys)
  }

  /** The place that a bare link points to, or else the place itself. */
  dereference(place: Place): Place {
    if (!isLink(place.value)) return place
    return this.locate(place.value.href) ?? place
  }

  readonly follow: Follow = (reference) => {
    const href = hrefIn(reference)
    const target = href === undefined ? undefined : this.find(href)?.value
    return isRow(target) ? target : undefined
  }

  /** The row with this id, or else the field with this name. */
  child(place: Place, key: string): Place | undefined {
    const table = this.tableAt(place)
    const row = table?.find(key)
    if (table && row) return this.rowAt(place, table, row)
    const hasField = isRow(place.value) && Object.hasOwn(place.value, key)
    return hasField ? this.field(place, key) : undefined
  }

  field(place: Place, key: string): Place {
    const row = place.value as Row
    return { value: row[key], path: childHref(place.path, key), holder: { row, key } }
  }

  rowAt(place: Place, table: Table, row: Row): Place {
    return { value: row, path: childHref(place.path, table.keyOf(row)), holder: { table } }
  }

  /** The rows at a place, if it holds an envelope or an array of objects. */
  tableAt(place: Place): Table | undefined {
    const rows = this.#isEnvelope(place) ? (place.value as Row).entries : place.value
    if (!Array.isArray(rows)) return undefined
    let table = this.#tables.get(rows)
    if (table === undefined) {
      table = isCollection(rows) ? new Table(rows, this.idField) : null
      this.#tables.set(rows, table)
    }
    return table ?? undefined
  }

  /** To be called after each write. */
  changed(): void {
    this.#byHref = undefined
  }

  // A row may have a field named `entries` too, so without paging fields only a nameless object
  // that is neither a row nor the root counts.
  #isEnvelope({ value, holder }: Place): boolean {
    if (!isRow(value) || !Array.isArray(own(value, 'entries'))) return false
    if ('total_entries' in value || 'per_page' in value || 'current_page' in value) return true
    const isField = holder !== undefined && 'key' in holder
    return isField && idOf(value, this.idField) === undefined
  }

  #walk(start: Place, keys: string[]): Place | undefined {
    let place: Place | undefined = start
    for (const key of keys) place = place && this.child(place, key)
    return place
  }

  /** The row or envelope whose own href has these keys. */
  #carrierOf(keys: string[]): Place | undefined {
    this.#byHref ??= this.#indexHrefs()
    return this.#byHref.get(indexKeyOf(keys))
  }

  /** Walks on from whatever carries the longest start of the path. */
  #walkFromCarrier(keys: string[]): Place | undefined {
    for (let length = keys.length - 1; length > 0; length--) {
      const start = this.#carrierOf(keys.slice(0, length))
      if (start) return this.#walk(start, keys.slice(length))
    }
    return undefined
  }

  #indexHrefs(): Map<string, Place> {
    const index = new Map<string, Place>()
    this.#addCarriers(this.#root, index)
    // Data may also be keyed by path: `{ '/shops/s1/products': [...] }`.
    const rootKeys = isRow(this.#root.value) ? Object.keys(this.#root.value) : []
    for (const path of rootKeys.filter((key) => key.startsWith('/'))) {
      index.set(indexKeyOf(keysOf(path)), { ...this.field(this.#root, path), path })
    }
    return index
  }

  /** Indexes all that carries an href at or below a place. */
  #addCarriers(place: Place, index: Map<string, Place>): void {
    const href = hrefIn(place.value)
    if (href && !isLink(place.value)) {
      const key = indexKeyOf(keysOf(href))
      const rival = index.get(key)
      if (!rival || this.#fullness(place) > this.#fullness(rival)) index.set(key, place)
    }
    for (const child of this.#childrenWithHrefs(place)) this.#addCarriers(child, index)
  }

  /** The rows or else the fields of a place that have an href somewhere in them. */
  #childrenWithHrefs(place: Place): Place[] {
    const table = this.tableAt(place)
    if (table)
      return table.rows.filter(holdsHref).map((row) => this.rowAt(place, table, row as Row))
    if (!isRow(place.value)) return []
    const fields = Object.entries(place.value).filter(([, value]) => holdsHref(value))
    return fields.map(([key]) => this.field(place, key))
  }

  // Where several objects carry one href, the fullest is the original and the rest are summaries.
  #fullness(place: Place): number {
    return Object.keys(place.value as Row).length + (this.tableAt(place)?.rows.length ?? 0)
  }
}

function keysOf(href: string): string[] {
  return segmentsOf(href).map(fromSegment)
}

function indexKeyOf(keys: string[]): string {
  return JSON.stringify(keys)
}

/** Whether an array is empty or holds rows, among which `null`s may stand. */
function isCollection(items: unknown[]): items is (Row | null)[] {
  if (items.length === 0) return true
  return items.some(isRow) && items.every((item) => item === null || isRow(item))
}

function isLink(value: unknown): value is { href: string } {
  if (!hrefIn(value)) return false
  return Object.keys(value as Row).every((key) => key === 'href' || key === 'total_entries')
}

function holdsHref(value: unknown): boolean {
  if (!isObject(value)) return false
  return hrefIn(value) !== undefined || Object.values(value).some(holdsHref)
}
