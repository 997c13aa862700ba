import { decodeSegment } from '../identity/href.ts'
import { identityFieldOf, isObject } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'

const ID_FIELDS = ['id', '_id']

/** Fields that name a row for good. An href that ends in one follows its value. */
export const KEY_FIELDS: readonly string[] = [...ID_FIELDS, 'slug']

/** Fields that APIs put at the end of a row's href, as against those that point to other rows. */
export const NAME_FIELDS: readonly string[] = [
  ...KEY_FIELDS,
  ...'code documentId handle iid key login name number sku uid username uuid'.split(' '),
]

export function idOf(row: Row): unknown {
  return ID_FIELDS.map((field) => row[field]).find((id) => id != null)
}

/** The segments of an href's path, unescaped. */
export function segmentsOf(href: string): string[] {
  return pathOf(href).split('/').filter(Boolean).map(decodeSegment)
}

export function lastSegmentOf(href: string): string {
  return segmentsOf(href).at(-1) ?? ''
}

/** The path of the collection that a row's href is in, with a final slash if the href has one. */
export function parentOf(href: string): string {
  return pathOf(href).replace(/\/[^/]*(\/?)$/, '$1')
}

/** Whether one of the row's names is the end of `href`. */
export function isNamedBy(row: Row, href: string): boolean {
  const segment = lastSegmentOf(href)
  return NAME_FIELDS.some((field) => isSameScalar(row[field], segment))
}

/** Equal as a URL or a form would carry them, so that 7 is `'7'`. */
export function isSameScalar(a: unknown, b: unknown): boolean {
  return isScalar(a) && isScalar(b) && String(a) === String(b)
}

export function isScalar(value: unknown): boolean {
  return value != null && !isObject(value)
}

/** The row under another href. One whose `href` is its user's data keeps that. */
export function withHref(row: Row, href: string): Entry {
  return { ...row, [identityFieldOf(row)]: href } as Entry
}

function pathOf(href: string): string {
  return href.replace(/[?#].*/s, '')
}
