import type { Dialect } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { type BracketSyntax, bracketFilter } from '../filters/brackets.ts'
import { TREE_OPERATORS } from '../filters/tree.ts'
import { withoutOwnHref } from '../paths.ts'
import { commaList, direction, type Fields, withKey, withTieBreak } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

const SET_BY_SERVER = ['id', 'documentId', 'createdAt', 'updatedAt', 'publishedAt']

const FILTERS: BracketSyntax = {
  parameter: 'filters',
  groups: { and: '$and', or: '$or' },
  // biome-ignore format: pairs read better in rows
  operators: {
    eq: '$eq', ne: '$ne', lt: '$lt', lte: '$lte', gt: '$gt', gte: '$gte',
    in: '$in', notIn: '$notIn', startsWith: '$startsWith',
  },
  nulls: { null: ['$null', true], notNull: ['$notNull', true] },
  nestsNames: true,
  joinsLists: false,
  limits: { items: 100, depth: 20 },
}

/** Strapi 5's REST API, with a `baseUrl` that ends in `/api`. */
export function strapi(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(strapiStyle(), options))
}

function strapiStyle(): Style {
  return {
    paging: ['page'],
    pageParam: 'pagination[page]',
    sizeParam: 'pagination[pageSize]',
    entries: 'data',
    total: 'meta.pagination.total',
    page: 'meta.pagination.page',
    perPage: 'meta.pagination.pageSize',
    resource: 'data',
    // A removal by the numeric `id` succeeds, and removes nothing.
    idField: 'documentId',
    where: (where) => bracketFilter(FILTERS, where),
    operators: TREE_OPERATORS,
    search: '_q',
    orderBy(keys) {
      const terms = withTieBreak(keys, 'id').map((key) => direction(key).join(':'))
      return { sort: commaList('the order', terms) }
    },
    fields: (names) => indexed('fields', withKey(names, 'documentId')),
    include: (names) => indexed('populate', names),
    updateMethod: 'PUT',
    updateSends: 'patch',
    writeBody: (attributes) => ({ data: writable(attributes) }),
  }
}

function indexed(parameter: string, names: string[]): Fields {
  return Object.fromEntries(names.map((name, index) => [`${parameter}[${index}]`, name]))
}

/** Strapi refuses a body with its own fields in it, so a row could not be saved as it was read. */
function writable(attributes: Row): Row {
  const fields = withoutOwnHref(attributes, attributes.documentId)
  const entries = Object.entries(fields).filter(([name]) => !SET_BY_SERVER.includes(name))
  return Object.fromEntries(entries)
}
