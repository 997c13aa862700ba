import { rejectArgument } from '../../errors/errors.ts'
import type { Dialect, HttpResponse } from '../../http/types.ts'
import { childHref } from '../../identity/identity.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { at, linkTarget } from '../locate.ts'
import { createPathMap, lastSegment, parentOf, pathOf } from '../paths.ts'
import type { RowContext, WriteContext } from '../rows/options.ts'
import { relatedHref } from '../rows/read.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'
import {
  type Document,
  flatten,
  identifier,
  isResourceObject,
  resourcesIn,
} from './json-api-rows.ts'

const MEDIA_TYPE = 'application/vnd.api+json'
const REVISION = 'resourceVersion'
// The specification leaves the total to `meta`. These are what its common servers call it.
const TOTALS = ['total', 'totalItems', 'count', 'record_count', 'page.total', 'pagination.count']

/** What a collection's rows showed, which a write has to say again. */
interface Kind {
  type: string
  relationships: Set<string>
  /** Whether each row's href ends in its id. */
  isIdInHref: boolean
}

/** JSON:API. Rows come out flat, with `id`, `type`, their attributes and their relationships. */
export function jsonApi(options?: DialectOptions): Dialect {
  return {
    connect: (transport, wire) =>
      fromStyle(withOptions(jsonApiStyle(), options)).connect(transport, wire),
  }
}

export function jsonApiStyle(): Style {
  const kinds = createPathMap<Kind>()
  const resourcesByAnswer = new WeakMap<HttpResponse, Document['resources']>()
  const typeOf = (collection: string) => kinds.get(collection)?.type ?? lastSegment(collection)

  function row(resource: Row, context: RowContext): Row {
    if (!isResourceObject(resource)) return resource
    const { answer, href, listed, query } = context
    const resources = resourcesByAnswer.get(answer) ?? resourcesIn(answer)
    resourcesByAnswer.set(answer, resources)
    const flat = flatten(resource, { resources, link: linker(resource, context) }, query?.include)

    const usualHref = listed ? childHref(href, resource.id) : href
    const own = pathOf(`${flat.href ?? usualHref}`)
    const collections = listed ? [pathOf(href), parentOf(own)] : [parentOf(own)]
    for (const path of collections) kinds.set(path, kindWith(kinds.get(path), resource, own))
    return flat
  }

  async function identify({ id, type }: Row, { kind, href, current }: WriteContext): Promise<Row> {
    if (kind === 'create') return { type: type ?? typeOf(pathOf(href)), id: id?.toString() }
    const known = kinds.get(parentOf(pathOf(href)))
    if (known?.isIdInHref) return { type: known.type, id: lastSegment(href) }
    return identifier(await current())
  }

  async function writeBody(fields: Row, context: WriteContext) {
    const identity = await identify(fields, context)
    const path = pathOf(context.href)
    const known = kinds.get(context.kind === 'create' ? path : parentOf(path))
    return { data: { ...identity, ...toMembers(fields, known?.relationships) } }
  }

  return {
    headers: { accept: MEDIA_TYPE },
    writeType: { create: MEDIA_TYPE, update: MEDIA_TYPE },
    sizeParam: 'page[size]',
    guessesSize: true,
    entries: 'data',
    resource: 'data',
    total: TOTALS.map((name) => `meta.${name}`),
    nextLink: 'links.next',
    lastLink: 'links.last',
    where: { $eq: 'filter[{field}]' },
    orderBy: 'sort',
    include: 'include',
    fields(names, href, listed) {
      const type = typeOf(listed ? pathOf(href) : parentOf(pathOf(href)))
      return { [`fields[${type}]`]: names.filter(isField).join() }
    },
    row,
    writeBody,
  }
}

/** Drupal's links name a revision, which takes no write and stays behind after one. */
function linker(resource: Row, context: RowContext): Document['link'] {
  const { body, url } = context.answer
  const self = linkTarget(at(resource, 'links.self') ?? at(body, 'links.self'))
  const wantsRevision = url.includes(`${REVISION}=`)
  return (target) => relatedHref(wantsRevision ? target : withoutRevision(target), self, context)
}

function withoutRevision(link: string): string {
  return link.replace(/\?([^#]*)/, (_, query: string) => {
    const kept = query.split('&').filter((pair) => !pair.startsWith(`${REVISION}=`))
    return kept.length ? `?${kept.join('&')}` : ''
  })
}

function kindWith(known: Kind | undefined, resource: Row & { type: string }, path: string): Kind {
  const names = Object.keys(resource.relationships ?? {})
  const othersAgree = !known || (known.isIdInHref && known.type === resource.type)
  return {
    type: resource.type,
    relationships: new Set([...(known?.relationships ?? []), ...names]),
    isIdInHref: othersAgree && lastSegment(path) === `${resource.id}`,
  }
}

/** Parts a flat row's fields into attributes and relationships. */
function toMembers(fields: Row, relationshipNames?: Set<string>): Row {
  const attributes = new Map<string, unknown>()
  const relationships = new Map<string, unknown>()
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || !isField(name)) continue
    const isRelationship = relationshipNames?.has(name) || isLinkage(value)
    if (isRelationship) relationships.set(name, { data: toLinkage(name, value) })
    else attributes.set(name, value)
  }
  return {
    attributes: Object.fromEntries(attributes),
    relationships: relationships.size ? Object.fromEntries(relationships) : undefined,
  }
}

function toLinkage(name: string, value: unknown): unknown {
  if (value === null) return null
  if (Array.isArray(value)) return value.map((each) => toLinkage(name, each))
  if (isNamed(value)) return identifier(value)
  return rejectArgument(name, 'a row with a type and an id', value)
}

/** A row, or a bare `{ type, id }`. An attribute's value may have those two keys among others. */
function isLinkage(value: unknown): boolean {
  const [first] = [value].flat()
  return isNamed(first) && ('href' in first || Object.keys(first).length === 2)
}

function isNamed(value: unknown): value is Row {
  return isRow(value) && typeof value.type === 'string' && value.id !== undefined
}

function isField(name: string): boolean {
  return !['id', 'type', 'href'].includes(name)
}
