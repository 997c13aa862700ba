import { ApiBeeError } from '../errors/errors.ts'
import type { Row } from '../identity/row.ts'
import { hrefIn, readPath } from '../query/json.ts'
import { compileFilter, type ReadField } from '../query/match.ts'
import type { Order, SortValues } from '../query/order.ts'
import { compileRanking } from '../query/ranking.ts'
import type { Search } from '../query/types.ts'
import type { Table } from './table.ts'
import type { Place, Tree } from './tree.ts'
import type { WireQuery } from './wire-query.ts'

/** Which rows a read wants, and in what order. */
export interface Selection {
  filters: WireQuery['filters']
  /** From raw parameters, which may mean something else: they count if some row has the field. */
  maybeFilters: WireQuery['filters']
  orderBy: string[]
  search: Search | undefined
}

/** A collection filtered and sorted. It is good until the next write. */
export class View {
  /** What the adapter's `meta` option gave for these rows. */
  meta: object | undefined
  readonly #table: Table
  readonly #order: Order
  /** Positions in the table, or nothing if the view is the table as it stands. */
  readonly #indexes: number[] | undefined

  constructor(tree: Tree, place: Place, table: Table, selection: Selection) {
    const read: ReadField = (row, path) =>
      path === 'href'
        ? (hrefIn(row) ?? tree.rowAt(place, table, row).path)
        : readPath(row, path, tree.follow)
    const exists = (field: string) =>
      table.rows.some((row) => row && read(row, field) !== undefined)
    const filters = [
      ...selection.filters,
      ...selection.maybeFilters.filter(({ field }) => field === undefined || exists(field)),
    ]
    this.#table = table
    const { orderBy, search } = selection
    const { order, isFound } = compileRanking(orderBy, search, read)
    this.#order = order
    const isSorted = orderBy.length > 0 || search !== undefined
    if (filters.length === 0 && !isSorted && !table.hasGaps) return

    const test = compileFilter({ $and: filters.map((filter) => filter.where) }, read)
    const indexes: number[] = []
    table.rows.forEach((row, index) => {
      if (row && test(row) && isFound(row)) indexes.push(index)
    })
    this.#indexes = isSorted ? this.#sort(indexes) : indexes
  }

  get length(): number {
    return (this.#indexes ?? this.#table.rows).length
  }

  slice(start: number, end: number): Row[] {
    const { rows } = this.#table
    const picked = this.#indexes?.slice(start, end).map((index) => rows[index])
    return (picked ?? rows.slice(start, end)) as Row[]
  }

  /** Names a row's place in the order, so that it can be found again when the row is gone. */
  cursorAt(position: number): string {
    const [rank, values] = this.#keyAt(position)
    return JSON.stringify([this.#table.epoch, rank, ...values])
  }

  /** The position of the first row after a cursor. */
  after(cursor: string): number {
    const [rank, values] = this.#parse(cursor)
    let low = 0
    let high = this.length
    while (low < high) {
      const middle = (low + high) >>> 1
      const [rowRank, rowValues] = this.#keyAt(middle)
      const byValues = this.#order.compare(rowValues, values)
      const isAfter = byValues === 0 ? rowRank > rank : byValues > 0
      if (isAfter) high = middle
      else low = middle + 1
    }
    return low
  }

  #sort(indexes: number[]): number[] {
    const { valuesOf, compare } = this.#order
    return indexes
      .map((index) => ({ index, values: valuesOf(this.#table.rows[index] as Row) }))
      .sort((a, b) => compare(a.values, b.values))
      .map(({ index }) => index)
  }

  #keyAt(position: number): [number, SortValues] {
    const index = this.#indexes?.[position] ?? position
    return [this.#table.rankAt(index), this.#order.valuesOf(this.#table.rows[index] as Row)]
  }

  #parse(cursor: string): [number, SortValues] {
    try {
      const [epoch, rank, ...values] = JSON.parse(cursor)
      const fits = values.length === this.#order.valuesOf({ href: '/' }).length
      if (epoch === this.#table.epoch && typeof rank === 'number' && fits) return [rank, values]
    } catch {
      // Reported below, like any other cursor that is not ours.
    }
    throw new ApiBeeError('invalid_argument', 'The cursor is not from this query, or has expired.')
  }
}
