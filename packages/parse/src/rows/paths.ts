import { ApiBeeError, identityOf } from '@api-bee/core'

/** What an href names: a class, with `id` one of its rows, and with `key` that row's relation. */
export interface Path {
  className: string
  id?: string | undefined
  key?: string | undefined
}

/** A row, or its href. */
export type RowRef = string | { readonly href: string }

export interface Pointer {
  __type: 'Pointer'
  className: string
  objectId: string
}

/** Every row has these, and every answer brings them. */
export const BUILT_IN_FIELDS: readonly string[] = ['objectId', 'createdAt', 'updatedAt']

const PATH = /^\/classes\/(\w+)(?:\/([^/?#]+)(?:\/(\w+))?)?\/?(?:[?#]|$)/
const FIELD = /^[A-Za-z]\w*(\.[^.,]+)*$/

export function hrefOf(className: string, id?: string): string {
  if (id === undefined) return `/classes/${className}`
  // URLs drop dot segments, so such an id would name the class or the server's root.
  if (/^\.{0,2}$|\p{Cs}/u.test(id)) rejectHref(`"${id}"`, 'an objectId')
  return `/classes/${className}/${encodeURIComponent(id)}`
}

export function findPath(href: unknown): Path | undefined {
  if (typeof href !== 'string') return undefined
  const [, className, id, key] = PATH.exec(href) ?? []
  if (className === undefined) return undefined
  try {
    return { className, id: id === undefined ? id : decodeURIComponent(id), key }
  } catch {
    return undefined
  }
}

export function pathOf(href: string): Path {
  return findPath(href) ?? rejectHref(href, 'a Parse class or row, such as /classes/Song')
}

export function classOf(href: string): string {
  const { className, id, key } = pathOf(href)
  if (key) rejectHref(href, 'a class. Create the row in its class, then add it with relation()')
  return id ? rejectHref(href, 'a Parse class, such as /classes/Song') : className
}

export function pointerTo(row: RowRef): Pointer {
  return findPointer(row) ?? rejectHref(identityOf(row), 'a Parse row, such as /classes/Song/ID')
}

export function findPointer(rowOrHref: unknown): Pointer | undefined {
  const { className, id, key } = findPath(identityOf(rowOrHref)) ?? {}
  return className && id && !key ? { __type: 'Pointer', className, objectId: id } : undefined
}

export function rowHref(row: RowRef): string {
  const { className, objectId } = pointerTo(row)
  return hrefOf(className, objectId)
}

export function checkField(field: string): string {
  if (typeof field === 'string' && FIELD.test(field)) return field
  throw new ApiBeeError('invalid_argument', `"${field}" is not a Parse field name.`)
}

/** An href for a message. Its query may hold a key. */
export function withoutQuery(href: string): string {
  return href.split('?')[0] as string
}

function rejectHref(href: unknown, expected: string): never {
  throw new ApiBeeError('invalid_argument', `${withoutQuery(`${href}`)} is not ${expected}.`)
}
