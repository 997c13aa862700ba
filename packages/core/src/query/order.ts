import type { Row } from '../identity/row.ts'
import { hrefIn } from './json.ts'
import type { ReadField } from './match.ts'

/** A row's values for each sort key, reduced to what can be ordered and written in a cursor. */
export type SortValues = (string | number | boolean | null)[]

export interface Order {
  valuesOf(row: Row): SortValues
  compare(a: SortValues, b: SortValues): number
}

/** Text goes by code unit, as range filters do. A missing value counts as the largest. */
export function compileOrder(orderBy: readonly string[], read: ReadField): Order {
  const paths = orderBy.map((key) => key.replace(/^-/, ''))
  const signs = orderBy.map((key) => (key[0] === '-' ? -1 : 1))
  return {
    valuesOf: (row) => paths.map((path) => sortable(read(row, path))),
    compare(a, b) {
      for (let i = 0; i < signs.length; i++) {
        const result = compareValues(a[i] ?? null, b[i] ?? null)
        if (result) return result * (signs[i] as number)
      }
      return 0
    },
  }
}

function sortable(value: unknown): SortValues[number] {
  if (Array.isArray(value)) return sortable(value[0])
  if (typeof value === 'object' || value === undefined) return hrefIn(value) ?? null
  return Number.isNaN(value) ? null : (value as string | number | boolean)
}

function compareValues(a: SortValues[number], b: SortValues[number]): number {
  if (a === b) return 0
  if (a === null || b === null) return a === null ? 1 : -1
  if (typeof a !== typeof b) return typeof a < typeof b ? -1 : 1
  return a < b ? -1 : 1
}
