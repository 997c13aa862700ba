import { type Entry, matchesFilter, type Row } from '@api-bee/core'
import { type Asker, clientOf, isOpen } from './access.ts'
import type { Fence } from './declare.ts'
import { holds } from './href.ts'
import { hrefOf, isEnvelope, isObject, isRow } from './json.ts'
import { listedFields } from './query.ts'
import { carries, scopeOf } from './scope.ts'

/** A copy of a row that has only its href and `paths`, with nested rows behind their own fences. */
export function show(
  asker: Asker,
  fence: Fence,
  row: Row,
  paths: readonly string[] = [...fence.fields.keys()],
): Entry {
  const href = hrefOf(row)
  const fields = mapFields(row, (value, field) => {
    if (field === 'href') return undefined
    const link = fence.links.get(field)
    if (!link) return showField(value, field, paths)
    if (!paths.includes(field) || !isOpen(asker, link.to)) return undefined
    return showLinked(asker, link.to, value)
  })
  return (href ? { href, ...fields } : fields) as Entry
}

function showField(value: unknown, field: string, paths: readonly string[]): unknown {
  const inner = paths.flatMap((path) =>
    path.startsWith(`${field}.`) ? [path.slice(field.length + 1)] : [],
  )
  if (paths.includes(field)) return showPlain(value, inner)
  return inner.length > 0 ? showPaths(value, inner) : undefined
}

/** A declared value. A row inside it was not declared, so only paths that were are shown of it. */
function showPlain(value: unknown, paths: readonly string[]): unknown {
  if (Array.isArray(value)) {
    const shown = mapItems(value, (item) => showPlain(item, paths))
    const isAllHidden = value.length > 0 && shown.length === 0
    return isAllHidden ? undefined : shown
  }
  if (!isObject(value) || value instanceof Date) return value
  if (isRow(value) || isEnvelope(value))
    return paths.length > 0 ? showPaths(value, paths) : undefined
  return mapFields(value, (inner, field) => showField(inner, field, [field, ...paths]))
}

function showPaths(value: unknown, paths: readonly string[]): unknown {
  if (Array.isArray(value)) return mapItems(value, (item) => showPaths(item, paths))
  if (!isObject(value)) return value === null ? null : undefined
  return mapFields(value, (inner, field) => showField(inner, field, paths))
}

/** A row, list or envelope that did not come from a query of its own collection. */
export function showLinked(asker: Asker, fence: Fence, value: unknown): unknown {
  if (Array.isArray(value)) return mapItems(value, (item) => showLinked(asker, fence, item))
  if (!isObject(value)) return value
  const href = hrefOf(value)
  const isHeld = href !== undefined && holds(clientOf(asker), fence, href)
  // A row may have a field called `entries` too.
  if (!isHeld && isEnvelope(value)) return showEnvelope(asker, fence, value)
  if (href !== undefined && !isHeld) return undefined
  const scope = scopeOf(asker, fence)
  // No filter was sent for a nested row, so one that cannot prove its place stays a reference.
  if (!carries(value, scope)) return href ? { href } : undefined
  return matchesFilter(value, scope) ? show(asker, fence, value, listedFields(fence)) : undefined
}

/** Its href and total are left out: they lead to, and count, rows on both sides of the fence. */
function showEnvelope(asker: Asker, fence: Fence, envelope: Row): Row {
  const held = Array.isArray(envelope.entries) ? envelope.entries : []
  const entries = showLinked(asker, fence, held)
  return Number(envelope.total_entries) === held.length ? { entries } : { entries, partial: true }
}

function mapItems(items: unknown[], change: (item: unknown) => unknown): unknown[] {
  return items.map(change).filter((item) => item !== undefined)
}

function mapFields(row: Row, change: (value: unknown, field: string) => unknown): Row {
  const changed = Object.entries(row).map(([field, value]) => [field, change(value, field)])
  return Object.fromEntries(changed.filter(([, value]) => value !== undefined))
}
