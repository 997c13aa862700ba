import type { Dialect } from '../../http/types.ts'
import type { Operator, Where } from '../../query/types.ts'
import { cannotExpress, direction, type Fields, mergeFields, plain, testsIn } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

// json-server takes these for something other than a field.
const RESERVED =
  /^(q|callback|_(page|start|end|limit|sort|order|embed|expand|delay)?)$|_(gte|lte|ne|like)$|[[\]]/
// It has no strict bounds, so each is an inclusive one less its value.
const EXCLUDING: Operator[] = ['$ne', '$nin', '$lt', '$gt']
// Its patterns lack the `u` flag, so letters are given by range and not as `\p{L}`.
const LETTER = '[0-9a-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u1fff\\u3040-\\ud7ff]'

/** json-server 0.17. */
export function jsonServer(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(jsonServerStyle(), options))
}

function jsonServerStyle(): Style {
  return {
    paging: ['offset', 'page'],
    offsetParam: '_start',
    pageParam: '_page',
    sizeParam: '_limit',
    // Its own default with `_page`. Without a size it ignores `_start`.
    defaultPerPage: 10,
    total: { header: 'x-total-count' },
    where: toFields,
    // biome-ignore format: a list reads better in rows
    operators: [
      '$eq', '$ne', '$lt', '$lte', '$gt', '$gte', '$in', '$nin',
      '$contains', '$containsPrefix', '$and',
    ],
    search: 'q',
    orderBy: (keys) => ({
      _sort: keys.map((key) => direction(key)[0]).join(),
      _order: keys.map((key) => direction(key)[1]).join(),
    }),
  }
}

function toFields(where: Where): Fields {
  const parts: Fields[] = []
  // A repeated `_ne` means "none of these", while any other repeat means "any of these".
  const excluded = new Map<string, unknown[]>()
  for (const [field, operator, given] of testsIn(where)) {
    if (RESERVED.test(field)) cannotExpress(`a field named ${field}`)
    const value = plain(field, given)
    parts.push(required(field, operator, value))
    if (!EXCLUDING.includes(operator)) continue
    const name = `${field}_ne`
    excluded.set(name, [excluded.get(name) ?? [], value].flat())
  }
  return mergeFields([...parts, Object.fromEntries(excluded)])
}

/** What a test asks for besides the values that it excludes. */
function required(field: string, operator: Operator, value: unknown): Fields {
  switch (operator) {
    case '$eq':
    case '$in':
      return { [field]: value }
    case '$lt':
    case '$lte':
      return { [`${field}_lte`]: value }
    case '$gt':
    case '$gte':
      return { [`${field}_gte`]: value }
    case '$contains':
    case '$containsPrefix':
      return { [`${field}_like`]: wordsPattern(`${value}`, operator === '$contains') }
    case '$ne':
    case '$nin':
      return {}
    default:
      return cannotExpress(operator)
  }
}

/** Only letters and digits of the user's text get into the pattern, so none of it is syntax. */
function wordsPattern(text: string, whole: boolean): string {
  const words = text.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  const end = whole ? `(?!${LETTER})` : ''
  return `^${words.map((word) => `(?=[^]*(?<!${LETTER})${word}${end})`).join('')}`
}
