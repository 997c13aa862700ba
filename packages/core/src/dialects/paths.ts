import { rejectArgument } from '../errors/errors.ts'
import type { Transport } from '../http/types.ts'
import { BoundedMap } from '../identity/bounded-map.ts'
import { decodeSegment } from '../identity/href.ts'
import { childHref } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'

const MOST_PATHS = 1000
// A name and a key's literal, unlike an id that only has parentheses, such as `Bee_(film)`.
const ODATA_ROW = /^(.*\/\w*[a-z\d])\((-?\d+|'[^/]*'|[\da-f-]{36}|\w+=[^/]*)\)$/i

/** An href with no query and no trailing slash. */
export function pathOf(href: string): string {
  return href.replace(/\/?([?#].*)?$/s, '')
}

/** The parameters in an href. */
export function queryOf(href: string): URLSearchParams {
  return new URLSearchParams(/\?[^#]*/.exec(href)?.[0])
}

/** One spelling for every href of a path. */
export function keyOf(transport: Transport, href: string): string {
  return pathOf(transport.resolve(href))
}

/** The collection that a row's path lies in: `/people` for `/people/1` and for `/people(1)`. */
export function parentOf(path: string): string {
  return ODATA_ROW.exec(path)?.[1] ?? path.replace(/\/[^/]*$/, '')
}

/** The href of a row in a collection. */
export function childOf(collection: string, id: string): string {
  return childHref(collection, id) ?? badId(id)
}

export function badId(id: string): never {
  return rejectArgument('An id', 'text that can be a path segment', id)
}

export function lastSegment(href: string): string {
  return decodeSegment(pathOf(href).split('/').at(-1) ?? '')
}

/** A row that is saved as it was read has our `href`, which ends in its id. Any other is a field. */
export function withoutOwnHref(fields: Row, id: unknown): Row {
  const { href, ...others } = fields
  return typeof href === 'string' && lastSegment(href) === `${id}` ? others : fields
}

/** A map for what an adapter has learned about each path. */
export function createPathMap<Value>(): Map<string, Value> {
  return new BoundedMap(MOST_PATHS)
}
