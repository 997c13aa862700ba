import { rejectArgument } from '../../errors/errors.ts'
import type { Dialect, HttpResponse } from '../../http/types.ts'
import { childHref } from '../../identity/identity.ts'
import type { Row } from '../../identity/row.ts'
import { at, isRow, linkTarget } from '../locate.ts'
import { lastSegment, parentOf, pathOf, remember } from '../paths.ts'
import { type RowContext, relatedHref, type WriteContext } from '../rows.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

const MEDIA_TYPE = 'application/vnd.api+json'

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
  const kinds = new Map<string, Kind>()
  const indexes = new WeakMap<HttpResponse, Map<string, Row>>()
  const typeOf = (href: string) => kinds.get(pathOf(href))?.type ?? lastSegment(href)

  function row(resource: Row, context: RowContext): Row {
    if (!isResourceObject(resource)) return resource
    const { answer, href, listed, query } = context
    const index = indexes.get(answer) ?? indexOf(answer)
    indexes.set(answer, index)
    const self = linkTarget(at(resource, 'links.self') ?? at(answer.body, 'links.self'))
    const link = (target: string) => relatedHref(target, self, context)
    const flat = flatten(resource, { link }, index, query?.include)

    const own = pathOf(`${flat.href ?? (listed ? childHref(href, resource.id) : href)}`)
    for (const path of listed ? [pathOf(href), parentOf(own)] : [parentOf(own)]) {
      const known = kinds.get(path)
      const names = Object.keys(resource.relationships ?? {})
      remember(kinds, path, {
        type: resource.type,
        relationships: new Set([...(known?.relationships ?? []), ...names]),
        isIdInHref:
          (!known || (known.isIdInHref && known.type === resource.type)) &&
          lastSegment(own) === `${resource.id}`,
      })
    }
    return flat
  }

  async function writeBody(fields: Row, { kind, href, current }: WriteContext) {
    const collection = kind === 'create' ? pathOf(href) : parentOf(pathOf(href))
    const { href: _, id, type, ...rest } = fields
    const identity =
      kind === 'create'
        ? { type: type ?? typeOf(href), id: id?.toString() }
        : kinds.get(collection)?.isIdInHref
          ? { type: typeOf(collection), id: lastSegment(href) }
          : identifier(await current())
    const known = kinds.get(collection)?.relationships
    const isRelationship = ([name, value]: [string, unknown]) =>
      known?.has(name) || isLinkage(value)
    const all = Object.entries(rest).filter(([, value]) => value !== undefined)
    const related = all.filter(isRelationship).map(([name, value]) => {
      const linkage = (each: unknown) =>
        each === null || isNamed(each)
          ? identifier(each)
          : rejectArgument(name, 'a row with a type and an id', each)
      return [name, { data: Array.isArray(value) ? value.map(linkage) : linkage(value) }]
    })
    const attributes = Object.fromEntries(all.filter((entry) => !isRelationship(entry)))
    const relationships = related.length ? Object.fromEntries(related) : undefined
    return { data: { ...(identity as Row), attributes, relationships } }
  }

  return {
    headers: { accept: MEDIA_TYPE },
    writeType: { create: MEDIA_TYPE, update: MEDIA_TYPE },
    sizeParam: 'page[size]',
    guessesSize: true,
    entries: 'data',
    resource: 'data',
    // The specification leaves the total to `meta`. These are what its common servers call it.
    total: ['total', 'totalItems', 'count', 'record_count', 'page.total', 'pagination.count'].map(
      (name) => `meta.${name}`,
    ),
    nextLink: 'links.next',
    lastLink: 'links.last',
    where: { $eq: 'filter[{field}]' },
    orderBy: 'sort',
    include: 'include',
    fields(names, href, listed) {
      const type = typeOf(listed ? href : parentOf(pathOf(href)))
      return { [`fields[${type}]`]: names.filter((name) => !/^(id|type|href)$/.test(name)).join() }
    },
    row,
    writeBody,
  }
}

/** Related rows are filled in one level deep, and further only along `paths`: they form cycles. */
function flatten(
  resource: Row,
  context: Pick<RowContext, 'link'>,
  index: Map<string, Row>,
  paths?: string[],
  depth = 0,
): Row {
  const related = Object.entries(resource.relationships ?? {}).flatMap(([name, relationship]) => {
    const data = at(relationship, 'data')
    const link = linkTarget(at(relationship, 'links.related'))
    const reference = link ? { href: context.link(link) } : undefined
    if (data === undefined) return reference ? [[name, reference]] : []

    const deeper = paths?.flatMap((path) =>
      `${path}.`.startsWith(`${name}.`) ? [path.slice(name.length + 1)] : [],
    )
    const fill = (linkage: unknown, fallback?: Row) => {
      if (!isRow(linkage)) return linkage
      const found = index.get(keyOf(linkage))
      const self = linkTarget(at(found, 'links.self'))
      const isWanted = found && (depth === 0 || deeper?.length)
      const fields = isWanted
        ? flatten(found, context, index, deeper, depth + 1)
        : identifier(linkage)
      return { ...(self ? { href: context.link(self) } : fallback), ...(fields as Row) }
    }
    return [[name, Array.isArray(data) ? data.map((each) => fill(each)) : fill(data, reference)]]
  })
  const self = linkTarget(at(resource, 'links.self'))
  return {
    type: resource.type,
    ...(resource.attributes as Row),
    ...Object.fromEntries(related),
    id: resource.id,
    ...(self && { href: context.link(self) }),
  }
}

function isResourceObject(value: Row): value is Row & { type: string } {
  const isMember = (key: string) => /^(type|l?id|attributes|relationships|links|meta)$/.test(key)
  return (
    typeof value.type === 'string' && ('attributes' in value || Object.keys(value).every(isMember))
  )
}

function indexOf({ body }: HttpResponse): Map<string, Row> {
  const resources = [at(body, 'data'), at(body, 'included')].flat().filter(isRow)
  return new Map(resources.map((resource) => [keyOf(resource), resource]))
}

function keyOf({ type, id }: Row): string {
  return JSON.stringify([type, id])
}

function identifier(value: unknown): unknown {
  return isRow(value) ? { type: value.type, id: `${value.id}` } : value
}

/** A row, or a bare `{ type, id }`. An attribute's value may have those two keys among others. */
function isLinkage(value: unknown): boolean {
  const first = [value].flat()[0]
  return isNamed(first) && ('href' in first || Object.keys(first).length === 2)
}

function isNamed(value: unknown): value is Row {
  return isRow(value) && typeof value.type === 'string' && value.id !== undefined
}
