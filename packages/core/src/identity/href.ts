/** An href up to its query. Messages show hrefs so, since a query may hold a key. */
export function withoutQuery(href: string): string {
  const start = href.indexOf('?')
  return start < 0 ? href : href.slice(0, start)
}

/** A path segment without its escapes, or as it is if they are malformed. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
