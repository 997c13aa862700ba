import type { HttpResponse } from '../http/types.ts'

/** The targets in a `Link` header (RFC 8288) by lower-case relation. The first of each counts. */
export function parseLinkHeader(header: string): Map<string, string> {
  const links = new Map<string, string>()
  const target = /[\s,]*<([^>]*)>/y
  const parameter = /\s*;\s*([^\s=;,]*)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*)))?/y
  const rest = /(?:"(?:[^"\\]|\\.)*"|[^,])*,?/y
  let position = 0
  const take = (pattern: RegExp) => {
    pattern.lastIndex = position
    const match = pattern.exec(header)
    if (match) position = pattern.lastIndex
    return match
  }

  while (position < header.length) {
    const href = take(target)?.[1]?.trim()
    const parameters = new Map<string, string>()
    for (let match = take(parameter); match; match = take(parameter)) {
      const [, name = '', quoted, token = ''] = match
      const value = quoted?.replace(/\\(.)/g, '$1') ?? token
      if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value)
    }
    // A malformed link is skipped, and the ones after it still count.
    take(rest)
    // An anchor makes it a link from some other resource.
    if (href === undefined || parameters.get('anchor')) continue
    // Sentry links every page to a next one, and says so when that one has no rows.
    if (parameters.get('results') === 'false') continue
    for (const relation of parameters.get('rel')?.toLowerCase().match(/\S+/g) ?? []) {
      if (!links.has(relation)) links.set(relation, href)
    }
  }
  return links
}

/** A locator for one relation of the `Link` header. */
export function headerLink(relation: string): (answer: HttpResponse) => string | undefined {
  return (answer) => parseLinkHeader(answer.headers.get('link') ?? '').get(relation)
}
