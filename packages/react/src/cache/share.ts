import type { Row } from '@api-bee/core'
import { rowIdentity } from './rows.ts'
import { areEqual, fieldOf, isPlainObject } from './values.ts'

/**
 * `fresh`, with every part that equals its counterpart in `held` being that very object. React
 * Query's own version pairs rows by position, and turns a `__proto__` field into a prototype.
 */
export function share<T>(held: unknown, fresh: T): T {
  if (held === fresh) return fresh
  if (Array.isArray(held) && Array.isArray(fresh)) return shareItems(held, fresh) as T
  if (isPlainObject(held) && isPlainObject(fresh)) return shareFields(held, fresh) as T
  return areEqual(held, fresh) ? (held as T) : fresh
}

function shareItems(held: unknown[], fresh: unknown[]): unknown[] {
  let heldRows: Map<unknown, unknown> | undefined
  function counterpartOf(item: unknown, index: number): unknown {
    if (item === held[index]) return item
    const identity = rowIdentity(item)
    if (!identity || identity === rowIdentity(held[index])) return held[index]
    heldRows ??= new Map(held.map((row) => [rowIdentity(row), row]))
    return heldRows.get(identity)
  }

  const items = fresh.map((item, index) => share(counterpartOf(item, index), item))
  const hasTheseItems = (array: unknown[]) =>
    array.length === items.length && items.every((item, index) => Object.is(item, array[index]))
  return [held, fresh].find(hasTheseItems) ?? items
}

function shareFields(held: Row, fresh: Row): Row {
  const fields = Object.entries(fresh).map(
    ([field, value]) => [field, share(fieldOf(held, field), value)] as const,
  )
  const hasTheseFields = (row: Row) =>
    Object.keys(row).length === fields.length &&
    fields.every(([field, value]) => Object.hasOwn(row, field) && Object.is(value, row[field]))
  return [held, fresh].find(hasTheseFields) ?? Object.fromEntries(fields)
}
