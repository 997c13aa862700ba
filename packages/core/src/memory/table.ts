import type { Row } from '../identity/row.ts'
import { hrefIn, own } from '../query/json.ts'
import { fromSegment, segmentsOf } from './segments.ts'

/** One collection's rows, with the index that finds a row by the last segment of its path. */
export class Table {
  readonly rows: (Row | null)[]
  /** Whether a `null` stands among the rows. */
  readonly hasGaps: boolean
  /** Changes when ranks are dealt anew, which ends the life of cursors. */
  epoch = 0
  readonly #idField: string
  readonly #byKey = new Map<string | number, Row>()
  /** Keys of rows whose id is missing or taken. */
  readonly #madeKeys = new WeakMap<Row, string>()
  #ranks: number[] | undefined
  #lowestRank = 0
  #highestRank: number
  #highestId = 0
  #textIds = false

  constructor(rows: (Row | null)[], idField: string) {
    this.rows = rows
    this.hasGaps = rows.includes(null)
    this.#idField = idField
    this.#highestRank = rows.length
    rows.forEach((row, index) => {
      if (row) this.#index(row, index + 1)
    })
  }

  find(key: string): Row | undefined {
    return this.#byKey.get(compact(key))
  }

  keyOf(row: Row): string {
    return this.#madeKeys.get(row) ?? String(naturalKey(row, this.#idField))
  }

  /** An id that no row has had, of the type that the others have. */
  nextId(): string | number {
    return this.#textIds ? String(this.#highestId + 1) : this.#highestId + 1
  }

  /** A number that grows with the index and stays with its row when others come and go. */
  rankAt(index: number): number {
    return this.#ranks?.[index] ?? index
  }

  insert(row: Row, index: number): void {
    const ranks = this.#fixRanks()
    const before = ranks[index - 1]
    const after = ranks[index]
    const rank = this.#rankBetween(before, after)
    ranks.splice(index, 0, rank)
    this.rows.splice(index, 0, row)
    this.#index(row, this.rows.length)
    // Halving has run out of precision, so ranks are dealt anew.
    if (rank === before || rank === after) {
      this.#ranks = undefined
      this.#highestRank = this.rows.length
      this.epoch++
    }
  }

  delete(row: Row): void {
    const index = this.rows.indexOf(row)
    this.#fixRanks().splice(index, 1)
    this.rows.splice(index, 1)
    this.#byKey.delete(compact(this.keyOf(row)))
  }

  /** Keeps a row at its path whatever happens to the fields that gave it its key. */
  pinKey(row: Row): void {
    this.#madeKeys.set(row, this.keyOf(row))
  }

  #rankBetween(before: number | undefined, after: number | undefined): number {
    if (after === undefined) return ++this.#highestRank
    if (before === undefined) return --this.#lowestRank
    return (before + after) / 2
  }

  #fixRanks(): number[] {
    this.#ranks ??= this.rows.map((_, index) => index)
    return this.#ranks
  }

  #index(row: Row, position: number): void {
    const natural = naturalKey(row, this.#idField)
    let key = natural === undefined ? undefined : compact(natural)
    if (key === undefined || this.#byKey.has(key)) {
      key = `~${position}`
      while (this.#byKey.has(key)) key = `~${key}`
      this.#madeKeys.set(row, key)
    } else {
      this.#textIds = typeof natural === 'string'
      if (Number.isSafeInteger(key)) this.#highestId = Math.max(this.#highestId, key as number)
    }
    this.#byKey.set(key, row)
  }
}

export function idOf(row: Row, idField: string): string | number | undefined {
  const id = own(row, idField)
  return typeof id === 'string' || typeof id === 'number' ? id : undefined
}

export function naturalKey(row: Row, idField: string): string | number | undefined {
  const id = idOf(row, idField)
  if (id !== undefined) return id
  const last = segmentsOf(hrefIn(row) ?? '').at(-1)
  return last && fromSegment(last)
}

// `'7'` and `7` are one key. The number is kept, so that indexing numeric ids makes no strings.
function compact(key: string | number): string | number {
  if (typeof key === 'number') return key
  const number = Number(key)
  return Number.isFinite(number) && String(number) === key ? number : key
}
