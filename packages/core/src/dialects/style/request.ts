import type { ReadRequest } from '../../adapter/types.ts'
import type { HttpRequest } from '../../http/types.ts'
import type { PlainParams } from '../../query/types.ts'
import { pathOf, queryOf } from '../paths.ts'
import { cannotExpress, type Fields, mergeFields, queryFields } from '../query.ts'
import type { Style } from './options.ts'

type Request = [href: string, request: HttpRequest]

/** The request for one page. */
export function pageRequest(style: Style, href: string, read: ReadRequest): Request {
  const link = linkOf(style, read)
  if (link) return linkRequest(style, href, link, read)

  const { method } = style
  const { signal } = read
  const headers = { ...style.headers, ...cursorHeader(style, read) }
  const fields = {
    ...callerFields(style, href, read),
    ...positionFields(style, read),
    ...sizeFields(style, read),
  }
  if (method !== 'POST') return [href, { params: fields as PlainParams, headers, signal }]
  const body = style.body?.(fields, read) ?? fields
  return [href, { method, body, safe: true, headers, signal }]
}

/** The request for one row. */
export function rowRequest(style: Style, href: string, read: ReadRequest): HttpRequest {
  const query = style.evaluate ? {} : queryFields(style, href, read.query, false)
  const params = mergeFields([read.params ?? {}, query]) as PlainParams
  return { params, headers: style.headers, signal: read.signal }
}

export function wantsCollection({ page, offset, cursor }: ReadRequest): boolean {
  return [page, offset, cursor].some((position) => position !== undefined)
}

export function isStart({ page = 1, offset, cursor }: ReadRequest): boolean {
  return page === 1 && !offset && !cursor
}

/** The next link that a read follows. Where the style has no parameter for it, a cursor is one. */
export function linkOf(style: Style, { cursor }: ReadRequest): string | undefined {
  return cursor && !style.cursorParam ? cursor : undefined
}

/** The size that goes out with a read, if any does. */
export function sizeSent(style: Style, read: ReadRequest): number | undefined {
  const { sizeParam, defaultPerPage, maxPerPage, refusedSize } = style
  const size = read.perPage ?? defaultPerPage
  if (!size || !sizeParam) return undefined
  if (linkOf(style, read) && !style.keepParams) return undefined
  if (refusedSize && size >= refusedSize) return undefined
  return Math.min(size, maxPerPage ?? size)
}

/** A link goes as given. With `keepParams`, one to the same path gets back what it dropped. */
function linkRequest(style: Style, href: string, link: string, read: ReadRequest): Request {
  const request = { headers: style.headers, signal: read.signal }
  if (!style.keepParams || pathOf(link) !== pathOf(href)) return [link, request]

  const own = queryOf(href)
  const fields = {
    ...Object.fromEntries([...own.keys()].map((name) => [name, own.getAll(name)])),
    ...callerFields(style, href, read),
    ...sizeFields(style, read),
  }
  // A server may repeat `tags[]` as `tags[0]`.
  const stem = (name: string) => name.replace(/\[\d*\]$/, '')
  const kept = new Set([...queryOf(link).keys()].map(stem))
  const dropped = Object.entries(fields).filter(([name]) => !kept.has(stem(name)))
  return [link, { ...request, params: Object.fromEntries(dropped) as PlainParams }]
}

/** What goes with every page: the style's parameters, the caller's, and the query. */
function callerFields(style: Style, href: string, read: ReadRequest): Fields {
  const query = style.evaluate ? {} : queryFields(style, href, read.query)
  const inHref = style.method === 'POST' ? [] : queryOf(href).keys()
  const taken = [style.pageParam, style.offsetParam, style.cursorParam, style.sizeParam, ...inHref]
  const clash = taken.find((name) => name && Object.hasOwn(query, name))
  if (clash) cannotExpress(`a second use of its ${clash} parameter`)
  return { ...style.params, ...mergeFields([read.params ?? {}, query]) }
}

function positionFields(style: Style, { page, offset, cursor }: ReadRequest): Fields {
  const { pageParam, offsetParam, cursorParam, firstPage = 1, firstOffset = 0 } = style
  if (page && pageParam) return { [pageParam]: page - 1 + firstPage }
  if (offset !== undefined && offsetParam) return { [offsetParam]: offset + firstOffset }
  if (style.cursorIn === 'header') return {}
  return cursor && cursorParam ? { [cursorParam]: cursor } : {}
}

function cursorHeader({ cursorIn, cursorParam }: Style, { cursor }: ReadRequest) {
  return cursorIn === 'header' && cursorParam && cursor ? { [cursorParam]: cursor } : {}
}

function sizeFields(style: Style, read: ReadRequest): Fields {
  const size = sizeSent(style, read)
  return size && style.sizeParam ? { [style.sizeParam]: size } : {}
}
