import type { Dialect } from '../../http/types.ts'
import { withoutQuery } from '../../identity/href.ts'
import { childHref } from '../../identity/identity.ts'
import type { Row } from '../../identity/row.ts'
import { at, linkTarget } from '../locate.ts'
import { lastSegment, pathOf, queryOf } from '../paths.ts'
import { commaList, filled, singleSort } from '../query.ts'
import type { RowContext, RowStyle } from '../rows/options.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

const NAMESPACE = '/wp/v2/'

/** The WordPress REST API, with a `baseUrl` that ends in `/wp-json/wp/v2`. */
export function wordpress(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(wordpressStyle(), options))
}

export function wordpressStyle(): Style & RowStyle {
  const nameOf = (field: string) => (field === 'id' ? 'include' : field)
  return {
    paging: ['page'],
    pageParam: 'page',
    sizeParam: 'per_page',
    maxPerPage: 100,
    total: { header: 'x-wp-total' },
    totalPages: { header: 'x-wp-totalpages' },
    isPastEnd: ({ body }) => /_invalid_page_number$/.test(`${at(body, 'code')}`),
    where: {
      $eq: (field, value) => ({ [nameOf(field)]: filled(field, value) }),
      $in: (field, values) => ({ [nameOf(field)]: commaList(field, values) }),
    },
    search: 'search',
    orderBy(keys) {
      const [orderby, order] = singleSort(keys)
      return { orderby, order }
    },
    fields(names, href) {
      const identity = isSearch(href) ? ['id', '_links'] : ['id']
      return { _fields: [...new Set([...identity, ...names])].join() }
    },
    row: withOwnHref,
    rowHref,
    actionHref: (href, name) => (routeIn(href) ? rowHref(href, name) : undefined),
    updateMethod: 'POST',
    multipart: 'php',
  }
}

function rowHref(collection: string, id: string | number): string | undefined {
  const route = routeIn(collection)
  if (!route) return childHref(collection, id)
  const rowRoute = childHref(route, id)
  return rowRoute && atRoute(collection, rowRoute)
}

/** A row that is listed away from its home, as in a search, names that home in its links. */
function withOwnHref(row: Row, { href, listed }: RowContext): Row {
  const self = linkTarget(at(row, '_links.self'))
  if (!listed || !self) return row
  const collection = pathOf(routeIn(href) ?? href)
  const own = pathOf(routeIn(self) ?? self)
  if (own.endsWith(`${collection}/${row.id}`)) return row

  // The link starts at the site's own address, which a proxy may hide. So only its route is used.
  const [, name] = own.split(NAMESPACE)
  if (name === undefined) return row
  if (routeIn(href)) return { ...row, href: atRoute(href, NAMESPACE + name) }
  const [root, under] = collection.split(NAMESPACE)
  return { ...row, href: under === undefined ? `/${name}` : root + NAMESPACE + name }
}

/** With plain permalinks, the API's paths are in a parameter. */
function routeIn(href: string): string | undefined {
  return queryOf(href).get('rest_route') ?? undefined
}

function atRoute(href: string, route: string): string {
  return `${withoutQuery(href)}?rest_route=${route.replaceAll('%', '%25')}`
}

function isSearch(href: string): boolean {
  return lastSegment(routeIn(href) ?? href) === 'search'
}
