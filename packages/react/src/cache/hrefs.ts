// What the shape of an href says about where a row belongs.

const KEY_IN_BRACKETS = /\([^/]*\)$/
const FORMAT_SUFFIX = /\.json$/

/** An identity without its query. */
export function pathOf(identity: string): string {
  const queryStart = identity.indexOf('?')
  return queryStart < 0 ? identity : identity.slice(0, queryStart)
}

export function hasQuery(identity: string): boolean {
  return identity.includes('?')
}

export function parentOf(identity: string): string {
  const path = pathOf(identity)
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function lastSegmentOf(identity: string): string {
  const path = pathOf(identity)
  return path.slice(path.lastIndexOf('/') + 1)
}

/** The collection of a row: `/books` for `/books/7`, `/books(7)` and `/books?id=eq.7`. */
export function collectionOf(identity: string): string {
  const path = pathOf(identity)
  if (KEY_IN_BRACKETS.test(path)) return path.replace(KEY_IN_BRACKETS, '')
  const parent = parentOf(identity)
  return parent === '' && hasQuery(identity) ? path : parent
}

/** Whether the list at `path` is the row's own collection. */
export function isHomeOf(path: string, identity: string): boolean {
  return path.replace(FORMAT_SUFFIX, '') === collectionOf(identity) || path === pathOf(identity)
}

/** The kind of row that a collection has: `books` for `/books` and for `/shops/1/books`. */
export function topicOfList(path: string): string {
  return lastSegmentOf(path).replace(FORMAT_SUFFIX, '')
}

export function topicOfRow(identity: string): string {
  return topicOfList(collectionOf(identity))
}

/** Whether a segment of an href spells this value. */
export function spells(segment: string, value: unknown): boolean {
  if (typeof value !== 'string' && typeof value !== 'number') return false
  if (segment === String(value)) return true
  try {
    return decodeURIComponent(segment) === value
  } catch {
    return false
  }
}
