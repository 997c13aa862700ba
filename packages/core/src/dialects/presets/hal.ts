import type { Dialect, HttpResponse } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { at, isRow, linkTarget, locate, onlyArray } from '../locate.ts'
import { direction } from '../query.ts'
import { type RowContext, relatedHref } from '../rows.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

/** HAL. A row's `_embedded` rows and `_links` become its fields. */
export function hal(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(halStyle(), options))
}

/** Spring Data: a `Page`, a `Slice`, a `PagedModel`, or Spring Data REST's HAL. */
export function spring(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(springStyle(), options))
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

export function springStyle(): Style {
  return {
    paging: ['page'],
    pageParam: 'page',
    firstPage: 0,
    sizeParam: 'size',
    headers: { accept: 'application/hal+json, application/json' },
    entries: ['content', embeddedRows],
    total: ['totalElements', 'page.totalElements'],
    page: ['number', 'page.number'],
    perPage: ['size', 'page.size'],
    isUnpaged: (answer) => locate(answer, ['size', 'page.size']) === undefined,
    hasMore: ({ body }) => (isRow(body) && 'last' in body ? !body.last : undefined),
    orderBy: (keys) => ({ sort: keys.map((key) => direction(key).join()) }),
    row: flatten,
  }
}

function embeddedRows({ body }: HttpResponse): unknown {
  if (!isRow(body)) return undefined
  if (!isRow(body._embedded)) {
    // An empty collection leaves `_embedded` out, and is then all links and counts.
    const isPaging = (key: string) => /^_links$|page|total|count|size|limit|offset/i.test(key)
    return (body._links || body.page) && Object.keys(body).every(isPaging) ? [] : undefined
  }
  const values = Object.values(body._embedded)
  // HAL lets a relation with one row go without its array.
  return onlyArray(body._embedded) ?? (values.length > 1 ? undefined : values)
}

function flatten(resource: Row, context: RowContext): Row {
  const { _links, _embedded, ...fields } = resource
  const each = (value: unknown, map: (item: Row) => unknown): unknown =>
    Array.isArray(value) ? value.map((item) => each(item, map)) : isRow(value) ? map(value) : value
  const self = linkTarget(at(_links, 'self'))
  const reference = (link: Row) => {
    const target = linkTarget(link)
    return target ? { href: relatedHref(target, self, context) } : link
  }
  const links = Object.entries(_links ?? {})
    .filter(([name]) => name !== 'self' && name !== 'curies')
    .map(([name, link]) => [name, each(link, reference)])
  const embedded = Object.entries(_embedded ?? {}).map(([name, rows]) => [
    name,
    each(rows, (row) => flatten(row, context)),
  ])
  return {
    ...Object.fromEntries([...links, ...embedded]),
    ...fields,
    ...(self && { href: context.link(self) }),
  }
}
