import type { Client } from '@api-bee/core'
import type { Fence } from './declare.ts'

/** Whether an href is one plain segment below a path where the collection keeps its rows. */
export function holds(client: Client, fence: Fence, href: string): boolean {
  const segments = segmentsOf(client, href)
  if (!segments?.at(-1) || segments.length < 2) return false
  const parent = segments.slice(0, -1)
  return fence.rowsAt.some((path) => fitsPattern(parent, segmentsOf(client, path)))
}

export function samePath(client: Client, one: string, other: string): boolean {
  const path = segmentsOf(client, one)?.join('/')
  return path !== undefined && path === segmentsOf(client, other)?.join('/')
}

/** The href of the row that a link names by href or by id. */
export function hrefIn(fence: Fence, reference: string | number): string {
  const text = String(reference)
  // Half a surrogate pair cannot be encoded, and is no href either.
  if (/[/\p{Cs}]/u.test(text)) return text
  const segment = encodeURIComponent(text)
  // An API that ends its collections with a slash ends its rows with one.
  return /.\/$/.test(fence.href)
    ? `${fence.href}${segment}/`
    : `${fence.href.replace(/\/$/, '')}/${segment}`
}

/** The decoded segments of an href, unless some server might read it as another path. */
function segmentsOf(client: Client, href: string): string[] | undefined {
  try {
    if (/[?#\\\p{Cc}]/u.test(href)) return undefined
    const path = client.adapter.resolve?.(href) ?? href
    const segments = path.replace(/\/$/, '').split('/').map(decodeURIComponent)
    return segments.some(isAmbiguous) ? undefined : segments
  } catch {
    // It is malformed, or the adapter will not go there.
    return undefined
  }
}

/** `*` stands for any one segment that is not empty. */
function fitsPattern(segments: string[], pattern: string[] | undefined): boolean {
  if (pattern?.length !== segments.length) return false
  return segments.every((segment, index) =>
    pattern[index] === '*' ? segment !== '' : segment === pattern[index],
  )
}

// Dot segments, and separators that a proxy would bring out by decoding once or twice.
function isAmbiguous(segment: string): boolean {
  return /^\s*\.{1,2}\s*(;|$)|^;|[/\\\p{Cc}]|%(2[5ef]|5c)/iu.test(segment)
}
