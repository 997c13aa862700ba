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

export function parseWireQuery(params: URLSearchParams): WireQuery {
  const query: WireQuery = { filters: [] }
  const search = parseSearch(params)
  if (search) query.search = search
  for (const name of new Set(params.keys())) addParam(query, name, params.getAll(name))
  return query
}

function parseSearch(params: URLSearchParams): Search | undefined {
  const text = params.getAll('$search').at(-1)
  return text ? toSearch(text, weights(params.getAll('$search_fields'))) : undefined
}

/** Any name that the wire format does not reserve is a field to filter by. */
function addParam(query: WireQuery, name: string, values: string[]): void {
  const last = values.at(-1) as string
  switch (name) {
    case '$search':
    case '$search_fields':
      break
    case 'page':
      query.page = wholeNumber(name, last, 1)
      break
    case 'per_page':
      query.perPage = wholeNumber(name, last, 1)
      break
    case 'offset':
      query.offset = wholeNumber(name, last, 0)
      break
    case 'cursor':
      query.cursor = last === '' ? null : last
      break
    case 'sort':
      query.orderBy = names(values)
      break
    case 'fields':
    case 'include':
      query[name] = names(values)
      break
    case 'filter':
      query.filters.push(...values.map(parseFilter))
      break
    default:
      query.filters.push(parseCondition(name, values))
  }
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
  const number = Number(text)
  const isValid = /^\d+$/.test(text) && Number.isSafeInteger(number) && number >= least
  return isValid ? number : rejectArgument(name, `a whole number from ${least}`, text)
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
