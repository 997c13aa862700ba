import type { Row } from '../identity/row.ts'
import { isRow } from '../query/json.ts'

const WIRE_FIELDS = new Set([
  ...['entries', 'total_entries', 'total_pages', 'page', 'current_page', 'per_page', 'offset'],
  ...['href', '$href', 'next', 'has_more', 'previous', 'prev', 'links', '_links'],
])

/** All the rows of a collection. A dialect that took them out of an envelope keeps its meta. */
export type WholeList = unknown[] & { meta?: Row | undefined }

/**
 * What an envelope holds besides its rows, counts and links, or nothing if that is all. What it
 * keeps under `meta` counts as its own. `ownNames` are the API's names for wire fields.
 */
export function metaOf(envelope: Row, ownNames: readonly unknown[]): Row | undefined {
  const fields = Object.entries(envelope).flatMap(([name, value]): [string, unknown][] => {
    if (WIRE_FIELDS.has(name) || ownNames.includes(name)) return []
    if (name !== 'meta') return [[name, value]]
    if (isRow(value)) return Object.entries(value)
    return value === null ? [] : [[name, value]]
  })
  const given = fields.filter(([, value]) => value !== undefined)
  return given.length > 0 ? Object.fromEntries(given) : undefined
}
