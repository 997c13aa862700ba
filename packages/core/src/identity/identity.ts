import { withoutQuery } from './href.ts'

/**
 * What makes two rows, or two hrefs, the same: the href with its query sorted and no trailing
 * slash. It is `undefined` for a row that has no identity.
 */
export function identityOf(rowOrHref: unknown): string | undefined {
  const href = hrefOf(rowOrHref)
  if (href === undefined) return undefined
  const isCanonical = !href.includes('?') && !href.endsWith('/')
  if (isCanonical) return href
  const [path, query] = href.split(/\?(.*)/) as [string, string?]
  const params = new URLSearchParams(query)
  params.sort()
  return path.replace(/(.)\/$/, '$1') + (query ? `?${params}` : '')
}

/** Where a row is read from. A row whose `href` is its user's data has its own in `$href`. */
export function hrefOf(row: unknown): string | undefined {
  const href = isObject(row) ? row[identityFieldOf(row)] : row
  return typeof href === 'string' && href !== '' ? href : undefined
}

/** The field that holds a row's identity. */
export function identityFieldOf(row: object): 'href' | '$href' {
  return '$href' in row ? '$href' : 'href'
}

/** The href of `id` under a collection, or `undefined` if no path segment can stand for it. */
export function childHref(parent: string | undefined, id: unknown): string | undefined {
  if (!parent || !canBeSegment(id)) return undefined
  const path = withoutQuery(parent)
  const segment = encodeURIComponent(id as string)
  if (path === '/') return `/${segment}`
  // An API that ends its collections with a slash ends its rows with one.
  return path.endsWith('/') ? `${path}${segment}/` : `${path}/${segment}`
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** URLs drop dot segments even when they are escaped, and cannot hold half a surrogate pair. */
function canBeSegment(id: unknown): boolean {
  if (typeof id === 'string') return !/^\.?\.?$|\p{Cs}/u.test(id)
  return Number.isSafeInteger(id) || typeof id === 'bigint'
}
