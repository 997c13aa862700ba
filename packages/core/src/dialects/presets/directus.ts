import type { ApiBeeError } from '../../errors/errors.ts'
import type { Dialect } from '../../http/types.ts'
import type { Query } from '../../query/types.ts'
import { type BracketSyntax, bracketFilter } from '../filters/brackets.ts'
import { TREE_OPERATORS } from '../filters/tree.ts'
import { at } from '../locate.ts'
import { commaList, type QueryStyle, withAncestors, withKey, withTieBreak } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

const FILTERS: BracketSyntax = {
  parameter: 'filter',
  groups: { and: '_and', or: '_or' },
  // biome-ignore format: pairs read better in rows
  operators: {
    eq: '_eq', ne: '_neq', lt: '_lt', lte: '_lte', gt: '_gt', gte: '_gte',
    in: '_in', notIn: '_nin', startsWith: '_starts_with', notStartsWith: '_nstarts_with',
  },
  nulls: { null: ['_null', true], notNull: ['_nnull', true] },
  nestsNames: true,
  joinsLists: true,
  reservedText: /^(null|NULL)$|^\$(NOW|CURRENT_)/,
  limits: { items: 20, depth: 10 },
}

/** Directus's REST API, whose collections are at `/items/NAME`. */
export function directus(options: DialectOptions = {}): Dialect {
  const [key] = [options.idField].flat()
  return fromStyle(withOptions(directusStyle(key), options))
}

function directusStyle(key = 'id'): Style & QueryStyle {
  return {
    paging: ['offset'],
    offsetParam: 'offset',
    sizeParam: 'limit',
    // Its `total_count` ignores the filter.
    params: { meta: 'filter_count' },
    entries: 'data',
    total: 'meta.filter_count',
    resource: 'data',
    isNotFound: isHidden,
    where: (where) => bracketFilter(FILTERS, where),
    operators: TREE_OPERATORS,
    search: 'search',
    orderBy: (keys) => ({ sort: commaList('the order', withTieBreak(keys, key)) }),
    selection: (query) => ({ fields: commaList('the fields', selected(query, key)) }),
    multipart: 'brackets',
  }
}

/** An included `shop.owner` is `shop.*` and `shop.owner.*`. */
function selected({ fields, include = [] }: Query, key: string): string[] {
  const relations = include.flatMap(withAncestors).map((path) => `${path}.*`)
  const own = fields ? withKey(fields, key) : ['*']
  return [...new Set([...own, ...relations])]
}

/** A missing row is forbidden like a hidden one. A denied collection or field comes with a reason. */
function isHidden({ status, body }: ApiBeeError): boolean {
  const details = at(body, 'errors.0.extensions')
  return status === 403 && at(details, 'code') === 'FORBIDDEN' && !at(details, 'reason')
}
