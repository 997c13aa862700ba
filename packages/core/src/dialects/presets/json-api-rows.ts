import type { HttpResponse } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { at, linkTarget } from '../locate.ts'

/** A JSON:API document, as its rows are read from it. */
export interface Document {
  /** Every resource object in it, by type and id. */
  resources: Map<string, Row>
  /** Turns a link into an href. */
  link(target: string): string
}

/**
 * A resource object as a flat row. Related rows are filled in one level deep, and further only
 * along `paths`, since they form cycles.
 */
export function flatten(resource: Row, document: Document, paths: string[] = [], depth = 0): Row {
  const related = Object.entries(resource.relationships ?? {}).flatMap(([name, relationship]) => {
    const deeper = pathsUnder(name, paths)
    const isWanted = depth === 0 || deeper.length > 0
    const fill = (found: Row) => (isWanted ? flatten(found, document, deeper, depth + 1) : {})
    const value = readRelationship(relationship, document, fill)
    return value === undefined ? [] : [[name, value]]
  })
  return {
    type: resource.type,
    ...(resource.attributes as Row),
    ...Object.fromEntries(related),
    id: resource.id,
    ...hrefField(resource, document),
  }
}

function readRelationship(relationship: unknown, document: Document, fill: (found: Row) => Row) {
  const data = at(relationship, 'data')
  const link = linkTarget(at(relationship, 'links.related'))
  const href = link && document.link(link)

  function readLinkage(linkage: unknown): unknown {
    if (!isRow(linkage)) return linkage
    const found = document.resources.get(keyOf(linkage))
    if (!found) return identifier(linkage)
    return { ...identifier(linkage), ...hrefField(found, document), ...fill(found) }
  }

  if (data === undefined) return href ? { href } : undefined
  if (Array.isArray(data)) return data.map(readLinkage)
  if (!href || !isRow(data)) return readLinkage(data)
  // The link leads to whichever row is related at the time, so alone it is no row's identity.
  const fragment = encodeURIComponent(`${data.type}:${data.id}`)
  return { href: `${href}#${fragment}`, ...(readLinkage(data) as Row) }
}

/** `author.shop` under `author` is `shop`, and `author` itself is `''`. */
function pathsUnder(name: string, paths: string[]): string[] {
  const matching = paths.filter((path) => path === name || path.startsWith(`${name}.`))
  return matching.map((path) => path.slice(name.length + 1))
}

function hrefField(resource: Row, document: Document): { href?: string } {
  const self = linkTarget(at(resource, 'links.self'))
  return self ? { href: document.link(self) } : {}
}

export function resourcesIn({ body }: HttpResponse): Document['resources'] {
  const resources = [at(body, 'data'), at(body, 'included')].flat().filter(isRow)
  return new Map(resources.map((resource) => [keyOf(resource), resource]))
}

function keyOf({ type, id }: Row): string {
  return JSON.stringify([type, id])
}

export function identifier({ type, id }: Row): Row {
  return { type, id: `${id}` }
}

export function isResourceObject(value: Row): value is Row & { type: string } {
  if (typeof value.type !== 'string') return false
  const isMember = (key: string) => /^(type|l?id|attributes|relationships|links|meta)$/.test(key)
  return 'attributes' in value || Object.keys(value).every(isMember)
}
