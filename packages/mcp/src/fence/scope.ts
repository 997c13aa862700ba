import { type Collection, matchesFilter, type Row, type Where } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import { type Asker, clientOf, isOpen } from './access.ts'
import type { Fence } from './declare.ts'
import { isObject, isRow } from './json.ts'

/** The collection under its fixed filter and the caller's tenant. */
export function scoped(asker: Asker, fence: Fence): Collection {
  // An undefined tenant would test nothing.
  if (!isOpen(asker, fence)) refuse('unsupported', 'This needs a caller with a tenant.')
  let rows = clientOf(asker).collection(fence.href)
  if (fence.where) rows = rows.where(fence.where)
  if (fence.tenant) rows = rows.where({ [fence.tenant]: { $eq: asker.caller.tenant } })
  return rows
}

export function scopeOf(asker: Asker, fence: Fence): Where {
  return scoped(asker, fence).request.query?.where ?? {}
}

/** The paths that a filter tests. */
export function pathsOf(where: Where): string[] {
  return Object.entries(where).flatMap(([key, part]) =>
    key.startsWith('$') ? [part as Where | Where[]].flat().flatMap(pathsOf) : [key],
  )
}

/** Whether a whole row is within a scope. A test that ends at a mere reference proves nothing. */
export function isInside(row: Row, scope: Where): boolean {
  return matchesFilter(row, scope) && pathsOf(scope).every((path) => !isOutOfReach(row, path))
}

/** Whether a row, which may be a summary, has a value for every test of a scope. */
export function carries(row: Row, scope: Where): boolean {
  return pathsOf(scope).every((path) => stopsOf(row, path.split('.')).length === 0)
}

/** Whether a path breaks off at an id or a nested row, either of which may stand for more. */
function isOutOfReach(row: Row, path: string): boolean {
  const innerStops = stopsOf(row, path.split('.')).filter((stop) => stop !== row)
  return innerStops.some((stop) => !isObject(stop) || isRow(stop))
}

/** The values on a path that lack its next step. */
function stopsOf(value: unknown, [field, ...rest]: string[]): unknown[] {
  if (field === undefined || value === null) return []
  if (Array.isArray(value)) return value.flatMap((item) => stopsOf(item, [field, ...rest]))
  return isObject(value) && Object.hasOwn(value, field) ? stopsOf(value[field], rest) : [value]
}
