import type { Dialect } from '../../http/types.ts'
import type { Where } from '../../query/types.ts'
import { bracketSafe, cannotExpress, direction, type Fields, mergeFields, plain } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

/** Options of `feathers`. */
export interface FeathersOptions extends DialectOptions {
  /** What the server's query parser takes. The defaults, 20 and 5, are those of `qs`. */
  queryLimits?: { arrayLimit?: number; depth?: number } | undefined
}

/** A Feathers service over REST. */
export function feathers({ queryLimits, ...options }: FeathersOptions = {}): Dialect {
  return fromStyle(withOptions(feathersStyle(queryLimits), options))
}

export function feathersStyle(limits: FeathersOptions['queryLimits'] = {}): Style {
  const { arrayLimit = 20, depth = 5 } = limits

  // Past its limits the parser reads something else, and the service answers with other rows.
  function parsable(fields: Fields): Fields {
    for (const [name, value] of Object.entries(fields)) {
      const indexes = name.match(/(?<=\[)\d+(?=\])/g)?.map((index) => Number(index) + 1) ?? []
      const length = Math.max([value].flat().length, ...indexes)
      if (length > arrayLimit) cannotExpress(`a list of over ${arrayLimit} (see queryLimits)`)
      if (name.split('[').length - 1 > depth) cannotExpress('a filter so deep (see queryLimits)')
    }
    return fields
  }

  return {
    paging: ['offset'],
    offsetParam: '$skip',
    sizeParam: '$limit',
    entries: 'data',
    total: 'total',
    perPage: 'limit',
    offset: 'skip',
    idField: ['id', '_id'],
    where: (where) => parsable(toFields(where)),
    operators: ['$eq', '$ne', '$lt', '$lte', '$gt', '$gte', '$in', '$nin', '$and', '$or'],
    orderBy: (keys) =>
      Object.fromEntries(
        keys
          .map(direction)
          .map(([field, order]) => [`$sort[${bracketSafe(field)}]`, order === 'asc' ? 1 : -1]),
      ),
    // Its database adapters add the id themselves.
    fields: (names) => parsable({ '$select[]': names.filter((name) => name !== 'href') }),
  }
}

function toFields(where: Where, prefix = ''): Fields {
  const parts = Object.entries(where).flatMap(([field, tests = {}]) => {
    const name = prefix ? `${prefix}[${bracketSafe(field)}]` : bracketSafe(field)
    return Array.isArray(tests) ? branchFields(field, name, tests) : testFields(field, name, tests)
  })
  return mergeFields(parts)
}

/** An empty list or branch has no spelling, and leaving it out would change the result. */
function branchFields(operator: string, name: string, branches: Where[]): Fields[] {
  const parts = branches.map((branch, index) => toFields(branch, `${name}[${index}]`))
  const isEmpty = (part: Fields) => Object.keys(part).length === 0
  if (!parts.length || parts.some(isEmpty)) cannotExpress(`an empty ${operator}`)
  return parts
}

function testFields(field: string, name: string, tests: object): Fields[] {
  const entries = Object.entries(tests)
  return entries.map(([operator, given]) => {
    const value = plain(field, given)
    if (operator === '$eq' && entries.length === 1) return { [name]: value }
    // It has no `$eq` to put beside other tests.
    if (operator === '$eq') return { [`${name}[$in][]`]: value }
    if (Array.isArray(value)) return { [`${name}[${operator}][]`]: value }
    return { [`${name}[${operator}]`]: value }
  })
}
