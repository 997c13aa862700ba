import { ApiBeeError, type Filter, type Row, type SortKey } from '@api-bee/core'
import { layoutOf } from './layout.ts'
import { type FilterTest, type ListState, readState } from './state.ts'
import type { ListParams, ListParamsConfig, SearchInput } from './types.ts'

/**
 * What `useListParams` would ask for at this URL, for a loader or a server component.
 *
 * @example
 * collectionOptions<Order>(api, '/orders', readListParams(request.url, config))
 */
export function readListParams<T = Row>(
  search: SearchInput,
  config: ListParamsConfig<T> = {},
): ListParams<T> {
  return toListParams(readState(toQueryString(search), layoutOf(config)))
}

export function toListParams<T>(state: ListState): ListParams<T> {
  const order = state.order as SortKey<T>[]
  const search = state.search.trim()
  return {
    page: state.page,
    perPage: state.perPage,
    where: toFilter(state.tests) as Filter<T>,
    orderBy: order.length > 1 ? order : order[0],
    search: search === '' ? undefined : search,
  }
}

export function toQueryString(input: SearchInput): string {
  if (typeof input === 'string') return isUrl(input) ? queryOfUrl(input) : input
  if (input instanceof URL) return input.search
  if (Symbol.iterator in input) return String(input)
  if (typeof input.then === 'function') {
    throw new ApiBeeError('invalid_argument', 'The search parameters are a promise. Await them.')
  }
  const pairs = Object.entries(input).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (isScalar(value) ? [[name, String(value)]] : [])),
  )
  return String(new URLSearchParams(pairs))
}

function toFilter(tests: FilterTest[]): object {
  const fields = [...new Set(tests.map(({ field }) => field))]
  const testsOf = (field: string) => tests.filter((test) => test.field === field)
  return Object.fromEntries(fields.map((field) => [field, toCondition(testsOf(field))]))
}

/** Equality alone is the bare value. */
function toCondition(tests: FilterTest[]): unknown {
  const condition = Object.fromEntries(tests.map(({ operator, operand }) => [operator, operand]))
  return tests.length === 1 && '$eq' in condition ? condition.$eq : condition
}

function isUrl(text: string): boolean {
  return /^(https?:)?\//.test(text)
}

function queryOfUrl(url: string): string {
  return /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? ''
}

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value)
}
