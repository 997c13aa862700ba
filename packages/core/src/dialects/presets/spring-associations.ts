import { isApiBeeError } from '../../errors/errors.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { at, linkTarget, onlyArray } from '../locate.ts'
import { createPathMap, lastSegment, parentOf, pathOf } from '../paths.ts'
import type { RowContext, Server, WriteContext } from '../rows/options.ts'

/** What a collection's answers show of the server behind it. */
interface Shape {
  isHal: boolean
  /** The fields that its rows hold in place, with no link beside them. */
  nestedFields: Set<string>
}

interface Associations {
  /** Learns from a row as the server sent it. */
  note(resource: Row, context: RowContext): void
  respell(attributes: Row, context: WriteContext, server: Server): Promise<Row>
}

/**
 * Spring Data REST reads a related row only as its URI, and takes an object for no row at all.
 * A plain controller wants the object.
 */
export function createAssociations(): Associations {
  const shapes = createPathMap<Shape>()

  function note(resource: Row, { href, listed, link }: RowContext): void {
    const self = linkTarget(at(resource, '_links.self'))
    const paths = listed ? [pathOf(href)] : []
    if (self) paths.push(parentOf(pathOf(link(self))))
    else if (!listed) paths.push(parentOf(pathOf(href)))
    for (const path of paths) shapes.set(path, shapeOf([resource], shapes.get(path)))
  }

  /** A collection that has not been read is asked, since a wrong guess would lose the relation. */
  async function shapeFor({ kind, href }: WriteContext, server: Server): Promise<Shape> {
    const path = kind === 'create' ? pathOf(href) : parentOf(pathOf(href))
    const known = shapes.get(path)
    if (known) return known
    try {
      const { body } = (await server.get(href)).answer
      const rows = kind === 'create' ? (onlyArray(at(body, '_embedded')) ?? []) : [body]
      const shape = shapeOf([{ _links: at(body, '_links') }, ...rows.filter(isRow)])
      shapes.set(path, shape)
      return shape
    } catch (error) {
      if (!isApiBeeError(error) || error.status === undefined) throw error
      // It takes writes and no reads, so the API's other collections have to speak for it.
      return { isHal: [...shapes.values()].some(({ isHal }) => isHal), nestedFields: new Set() }
    }
  }

  async function respell(attributes: Row, context: WriteContext, server: Server): Promise<Row> {
    const related = Object.keys(attributes).filter((name) => isRelated(attributes[name]))
    if (!related.length) return attributes
    const { isHal, nestedFields } = await shapeFor(context, server)
    if (!isHal) return attributes
    const respelled = { ...attributes }
    for (const name of related.filter((each) => !nestedFields.has(each))) {
      respelled[name] = await toUris(name, attributes[name], context, server)
    }
    return respelled
  }

  return { note, respell }
}

function shapeOf(resources: Row[], known?: Shape): Shape {
  const nestedFields = new Set(known?.nestedFields)
  for (const { _links, ...fields } of resources) {
    for (const [name, value] of Object.entries(fields)) {
      if ([value].flat().some(isRow) && !at(_links, name)) nestedFields.add(name)
    }
  }
  return { isHal: known?.isHal || resources.some(({ _links }) => isRow(_links)), nestedFields }
}

/** Nothing, for a link that the row was read with: the relation is to stay as it is. */
async function toUris(name: string, value: unknown, context: WriteContext, server: Server) {
  const uri = (row: unknown) => uriOf(row, server)
  if (Array.isArray(value)) return value.map(uri)
  const path = pathOf(uri(value))
  const own = pathOf(absolute(context.href, server))
  if (context.kind === 'update' && path === `${own}/${name}`) return undefined
  return lastSegment(path) === name ? urisBehind(path, server) : uri(value)
}

/** Another row's link, such as `/cars/5/owner`, does not end in the id that the server looks for. */
async function urisBehind(link: string, server: Server): Promise<unknown> {
  try {
    const { body } = (await server.get(link)).answer
    const isList = pathOf(`${hrefIn(body)}`).endsWith(`/${lastSegment(link)}`)
    if (!isList) return uriOf(body, server)
    return (onlyArray(at(body, '_embedded')) ?? []).map((row) => uriOf(row, server))
  } catch (error) {
    if (isApiBeeError(error, 'not_found')) return null
    throw error
  }
}

function isRelated(value: unknown): boolean {
  const items = [value].flat()
  return items.length > 0 && items.every((item) => hrefIn(item) !== undefined)
}

/** A projection's related rows come with their links unread. */
function hrefIn(value: unknown): string | undefined {
  if (!isRow(value)) return undefined
  return linkTarget(value) ?? linkTarget(at(value, '_links.self'))
}

function uriOf(row: unknown, server: Server): string {
  return absolute(`${hrefIn(row)}`, server)
}

function absolute(href: string, server: Server): string {
  return href.startsWith('/') ? server.url(href).href : href
}
