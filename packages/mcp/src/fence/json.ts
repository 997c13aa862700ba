import type { Row } from '@api-bee/core'

/** Fields that say which row an object is. */
export const IDENTITY: readonly string[] = ['href', 'id', '_id', 'objectId']

export function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isRow(value: Row): boolean {
  return IDENTITY.some((field) => Object.hasOwn(value, field))
}

export function isEnvelope(value: Row): boolean {
  return Array.isArray(value.entries) || Object.hasOwn(value, 'total_entries')
}

/** Whether a dotted path is `field` itself or leads into it. */
export function isAtOrUnder(path: string, field: string): boolean {
  return path === field || path.startsWith(`${field}.`)
}

/** Where a row is read from. Core keeps that in `$href` if `href` is the user's own data. */
export function hrefOf(row: Row): string | undefined {
  const href = '$href' in row ? row.$href : row.href
  return typeof href === 'string' ? href : undefined
}
