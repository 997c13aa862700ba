import type { HttpResponse } from '../http/types.ts'

const TARGET = /[\s,]*<([^>]*)>/y
const PARAMETER = /\s*;\s*([^\s=;,]*)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*)))?/y
const REST_OF_LINK = /(?:"(?:[^"\\]|\\.)*"|[^,])*,?/y

interface Link {
  href: string
  /** By lower-case name. The first of each counts. */
  parameters: Map<string, string>
}

/** Matches a pattern at the position reached, and moves past the match. */
type Take = (pattern: RegExp) => RegExpExecArray | null

/** The targets in a `Link` header (RFC 8288) by lower-case relation. The first of each counts. */
export function parseLinkHeader(header: string): Map<string, string> {
  const targets = new Map<string, string>()
  for (const { href, parameters } of linksIn(header).filter(leadsToRows)) {
    const relations = parameters.get('rel')?.toLowerCase().match(/\S+/g) ?? []
    for (const relation of relations) if (!targets.has(relation)) targets.set(relation, href)
  }
  return targets
}

/** A locator for one relation of the `Link` header. */
export function headerLink(relation: string): (answer: HttpResponse) => string | undefined {
  return (answer) => parseLinkHeader(answer.headers.get('link') ?? '').get(relation)
}

function linksIn(header: string): Link[] {
  let position = 0
  const take: Take = (pattern) => {
    pattern.lastIndex = position
    const match = pattern.exec(header)
    if (match) position = pattern.lastIndex
    return match
  }

  const links: Link[] = []
  while (position < header.length) {
    const href = take(TARGET)?.[1]?.trim()
    const parameters = takeParameters(take)
    // A malformed link is skipped, and the ones after it still count.
    take(REST_OF_LINK)
    if (href !== undefined) links.push({ href, parameters })
  }
  return links
}

function takeParameters(take: Take): Link['parameters'] {
  const parameters = new Map<string, string>()
  for (let match = take(PARAMETER); match; match = take(PARAMETER)) {
    const [, name = '', quoted, token = ''] = match
    const value = quoted?.replace(/\\(.)/g, '$1') ?? token
    if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value)
  }
  return parameters
}

function leadsToRows({ parameters }: Link): boolean {
  // An anchor makes it a link from some other resource.
  if (parameters.get('anchor')) return false
  // Sentry links every page to a next one, and says so when that one has no rows.
  return parameters.get('results') !== 'false'
}
