import { withoutQuery } from '../identity/href.ts'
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
    if (walked && (!claimed || claimed === withoutQuery(href))) return walked
    this.#byHref ??= this.#indexHrefs()
    const exact = this.#byHref.get(JSON.stringify(keys))
    if (exact || walked) return exact ?? walked
    for (let length = keys.length - 1; length > 0; length--) {
      const start = this.#byHref.get(JSON.stringify(keys.slice(0, length)))
      if (start) return this.#walk(start, keys.slice(length))
    }
    return undefined
  }

  dereference(place: Place): Place {
    return (isLink(place.value) && this.locate(place.value.href)) || place
  }

  readonly follow: Follow = (reference) => {
    const href = hrefIn(reference)
    const target = href && this.find(href)?.value
    return isRow(target) ? target : undefined
  }

  /** The row with this id, or else the field with this name. */
  child(place: Place, key: string): Place | undefined {
    const table = this.tableAt(place)
    const row = table?.find(key)
    if (table && row) return this.rowAt(place, table, row)
    return isRow(place.value) && Object.hasOwn(place.value, key)
      ? this.field(place, key)
      : undefined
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
      const isCollection =
        rows.every((row) => row === null || isRow(row)) && (!rows.length || rows.some(Boolean))
      table = isCollection ? new Table(rows, this.idField) : null
      this.#tables.set(rows, table)
    }
    return table ?? undefined
  }

  changed(): void {
    this.#byHref = undefined
  }

  // A row may have a field named `entries` too, so without paging fields only a nameless object
  // that is neither a row nor the root counts.
  #isEnvelope({ value, holder }: Place): boolean {
    if (!isRow(value) || !Array.isArray(own(value, 'entries'))) return false
    if ('total_entries' in value || 'per_page' in value || 'current_page' in value) return true
    return !!holder && 'key' in holder && idOf(value, this.idField) === undefined
  }

  #walk(start: Place, keys: string[]): Place | undefined {
    let place: Place | undefined = start
    for (const key of keys) place = place && this.child(place, key)
    return place
  }

  #indexHrefs(): Map<string, Place> {
    const index = new Map<string, Place>()
    const visit = (place: Place): void => {
      const href = hrefIn(place.value)
      if (href && !isLink(place.value)) {
        const key = JSON.stringify(keysOf(href))
        const rival = index.get(key)
        if (!rival || this.#fullness(place) > this.#fullness(rival)) index.set(key, place)
      }
      const table = this.tableAt(place)
      if (table) {
        for (const row of table.rows) {
          if (row && mayHoldHref(row)) visit(this.rowAt(place, table, row))
        }
      } else if (isRow(place.value)) {
        for (const [key, value] of Object.entries(place.value)) {
          if (mayHoldHref(value)) visit(this.field(place, key))
        }
      }
    }
    visit(this.#root)
    // Data may also be keyed by path: `{ '/shops/s1/products': [...] }`.
    for (const path of isRow(this.#root.value) ? Object.keys(this.#root.value) : []) {
      if (path[0] !== '/') continue
      index.set(JSON.stringify(keysOf(path)), { ...this.field(this.#root, path), path })
    }
    return index
  }

  // Where several objects carry one href, the fullest is the original and the rest are summaries.
  #fullness(place: Place): number {
    return Object.keys(place.value as Row).length + (this.tableAt(place)?.rows.length ?? 0)
  }
}

function keysOf(href: string): string[] {
  return segmentsOf(href).map(fromSegment)
}

function isLink(value: unknown): value is { href: string } {
  if (!hrefIn(value)) return false
  return Object.keys(value as Row).every((key) => key === 'href' || key === 'total_entries')
}

function mayHoldHref(value: unknown): boolean {
  if (!value || typeof value !== 'object') return false
  return !!hrefIn(value) || Object.values(value).some(mayHoldHref)
}
