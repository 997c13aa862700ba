import type { Dialect, HttpResponse } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { at, linkTarget, locate, locateCount, onlyArray } from '../locate.ts'
import { direction } from '../query.ts'
import type { RowContext, RowStyle } from '../rows/options.ts'
import { relatedHref } from '../rows/read.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'
import { createAssociations } from './spring-associations.ts'

const PAGING_KEY = /^_links$|page|total|count|size|limit|offset/i

/** HAL. A row's `_embedded` rows and `_links` become its fields. */
export function hal(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(halStyle(), options))
}

/** Spring Data: a `Page`, a `Slice`, a `PagedModel`, or Spring Data REST's HAL. */
export function spring(options: DialectOptions = {}): Dialect {
  return fromStyle(withOptions(springStyle(options.firstPage), options))
}

export function halStyle(): Style {
  return {
    headers: { accept: 'application/hal+json, application/json' },
    sizeParam: 'size',
    guessesSize: true,
    entries: embeddedRows,
    total: ['page.totalElements', 'total', 'total_items', 'totalItems'],
    nextLink: '_links.next',
    lastLink: '_links.last',
    row: flatten,
  }
}

export function springStyle(firstPage: 0 | 1 = 0): Style & RowStyle {
  const associations = createAssociations()
  return {
    paging: ['page'],
    pageParam: 'page',
    firstPage,
    sizeParam: 'size',
    headers: { accept: 'application/hal+json, application/json' },
    entries: ['content', embeddedRows],
    total: ['totalElements', 'page.totalElements'],
    page: (answer) => statedPage(answer, firstPage),
    perPage: ['size', 'page.size'],
    isUnpaged: (answer) => locate(answer, ['size', 'page.size']) === undefined,
    hasMore: ({ body }) => (isRow(body) && 'last' in body ? !body.last : undefined),
    orderBy: (keys) => ({ sort: keys.map((key) => direction(key).join()) }),
    row(resource, context) {
      associations.note(resource, context)
      return flatten(resource, context)
    },
    respell: associations.respell,
  }
}

/** With one-indexed parameters a page with links counts from 1, and any other still from 0. */
function statedPage(answer: HttpResponse, firstPage: number): number | undefined {
  const number = locateCount(answer, ['number', 'page.number'])
  if (number === undefined) return undefined
  const hasLinks = locate(answer, ['_links', '_embedded', 'links']) !== undefined
  const isModel = at(answer.body, 'page.number') !== undefined
  const isPlain = !isModel || (!hasLinks && at(answer.body, 'content') !== undefined)
  return isPlain ? number + firstPage : number
}

function embeddedRows({ body }: HttpResponse): unknown {
  if (!isRow(body)) return undefined
  if (!isRow(body._embedded)) return isEmptyPage(body) ? [] : undefined
  const relations = Object.values(body._embedded)
  const rows = onlyArray(body._embedded)
  if (rows) return rows
  // HAL lets a relation with one row go without its array.
  return relations.length > 1 ? undefined : relations
}

/** An empty collection leaves `_embedded` out, and is then all links and counts. */
function isEmptyPage(body: Row): boolean {
  if (!body._links && !body.page) return false
  return Object.keys(body).every((key) => PAGING_KEY.test(key))
}

function flatten(resource: Row, context: RowContext): Row {
  const { _links, _embedded, ...fields } = resource
  const self = linkTarget(at(_links, 'self'))
  const reference = (link: Row) => {
    const target = linkTarget(link)
    return target ? { href: relatedHref(target, self, context) } : link
  }
  const links = Object.entries(_links ?? {})
    .filter(([name]) => name !== 'self' && name !== 'curies')
    .map(([name, link]) => [name, mapRows(link, reference)])
  const embedded = Object.entries(_embedded ?? {}).map(([name, rows]) => [
    name,
    mapRows(rows, (row) => flatten(row, context)),
  ])
  const row = { ...Object.fromEntries([...links, ...embedded]), ...fields }
  return self ? { ...row, href: context.link(self) } : row
}

/** A relation holds one object or a list of them. */
function mapRows(value: unknown, map: (row: Row) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapRows(item, map))
  return isRow(value) ? map(value) : value
}
