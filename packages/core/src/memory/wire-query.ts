import type { ReadRequest } from '../adapter/types.ts'
import { ApiBeeError, rejectArgument } from '../errors/errors.ts'
import { toSearch } from '../query/search.ts'
import type { Search, Where } from '../query/types.ts'

/** What a query string asks for, in the wire format. */
export interface WireQuery extends Pick<ReadRequest, 'page' | 'offset' | 'cursor' | 'perPage'> {
  /** All must hold. `field` is missing for the JSON of `filter=`. */
  filters: { field?: string; where: Where }[]
  orderBy?: string[]
  fields?: string[]
  include?: string[]
  search?: Search
}

export const PAGING_PARAMS: readonly string[] = ['page', 'per_page', 'offset', 'cursor']
const SEARCH_PARAMS = ['$search', '$search_fields']

export function parseWireQuery(search: URLSearchParams): WireQuery {
  const query: WireQuery = { filters: [] }
  const text = search.getAll('$search').at(-1)
  const wanted = text && toSearch(text, weights(search.getAll('$search_fields')))
  if (wanted) query.search = wanted
  for (const name of new Set(search.keys())) {
    if (SEARCH_PARAMS.includes(name)) continue
    const values = search.getAll(name)
    const last = values.at(-1) as string
    if (name === 'page') query.page = wholeNumber(name, last, 1)
    else if (name === 'per_page') query.perPage = wholeNumber(name, last, 1)
    else if (name === 'offset') query.offset = wholeNumber(name, last, 0)
    else if (name === 'cursor') query.cursor = last || null
    else if (name === 'sort') query.orderBy = names(values)
    else if (name === 'fields' || name === 'include') query[name] = names(values)
    else if (name === 'filter') query.filters.push(...values.map(parseFilter))
    else query.filters.push(parseCondition(name, values))
  }
  return query
}

function parseCondition(name: string, values: string[]): WireQuery['filters'][number] {
  // A plain name that is repeated means any of its values, as a form with checkboxes sends it.
  const [, field = name, operator = 'in'] = /^(.*)\[(\w+)\]$/s.exec(name) ?? []
  const operands = operator === 'in' || operator === 'nin' ? [values] : values
  const $and = operands.map((operand) => ({ [field]: { [`$${operator}`]: operand } }))
  return { field, where: { $and } }
}

function parseFilter(text: string): { where: Where } {
  try {
    return { where: JSON.parse(text) }
  } catch (cause) {
    throw new ApiBeeError('invalid_argument', 'The filter parameter must be JSON.', { cause })
  }
}

function wholeNumber(name: string, text: string, least: number): number {
  const valid = /^\d+$/.test(text) && Number.isSafeInteger(+text) && +text >= least
  return valid ? +text : rejectArgument(name, `a whole number from ${least}`, text)
}

/** Reads `title:3,body`, where a field with no weight has 1. */
function weights(values: string[]): Record<string, number> {
  return Object.fromEntries(
    names(values).map((item) => {
      const [, field = item, weight = 1] = /^(.*):([^:]*)$/s.exec(item) ?? []
      return [field, Number(weight)]
    }),
  )
}

function names(values: string[]): string[] {
  return values.flatMap((value) => value.split(',')).filter(Boolean)
}
