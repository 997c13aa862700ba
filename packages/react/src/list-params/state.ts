import { toPageNumber } from '../page-param/page-number.ts'
import { type Pair, replaceParams } from '../page-param/query-string.ts'
import { type FilterValue, parseOperand, takesList } from './filter-types.ts'
import { type FilterParam, filterParamOf, isListParam, type Layout } from './layout.ts'

export interface FilterTest {
  field: string
  operator: string
  operand: FilterValue | FilterValue[]
}

/** What a URL says of one list, with defaults filled in and all that is not allowed left out. */
export interface ListState {
  tests: FilterTest[]
  /** As typed, with any space around it. */
  search: string
  order: string[]
  perPage: number | undefined
  page: number
}

export function readState(search: string | URLSearchParams, layout: Layout): ListState {
  const params = new URLSearchParams(search)
  const { names } = layout
  return {
    tests: readTests(params, layout),
    search: params.get(names.search) ?? '',
    order: readOrder(params.get(names.sort) ?? '', layout),
    perPage: readPerPage(params.get(names.perPage) ?? '', layout),
    page: toPageNumber(params.get(names.page)),
  }
}

/** `search` with `state` in place of the list's parameters. */
export function writeState(search: string, state: ListState, layout: Layout): string {
  return replaceParams(search, (name) => isListParam(layout, name), toPairs(state, layout))
}

/** The parameters that say `state`. What is the default is left out. */
export function toPairs(state: ListState, layout: Layout): Pair[] {
  const { names } = layout
  const pairs = state.tests.flatMap((test) => pairsOfTest(test, layout))
  const sort = state.order.join()
  if (state.search.trim() !== '') pairs.push([names.search, state.search])
  if (sort !== layout.defaultOrder.join()) pairs.push([names.sort, sort])
  if (state.perPage !== layout.defaultPerPage) pairs.push([names.perPage, String(state.perPage)])
  if (state.page > 1) pairs.push([names.page, String(state.page)])
  return pairs
}

/** Text that is equal for equal states. */
export function keyOf(state: ListState, layout: Layout): string {
  return writeState('', state, layout)
}

export function isAllowedSort(key: string, layout: Layout): boolean {
  return layout.sorts.includes(fieldOfSort(key)) || layout.defaultOrder.includes(key)
}

export function fieldOfSort(key: string): string {
  return key.replace(/^-/, '')
}

function readTests(params: URLSearchParams, layout: Layout): FilterTest[] {
  const tests: FilterTest[] = []
  for (const param of layout.filterParams) {
    const { field, operator } = param
    const operand = readOperand(params.getAll(param.name), param)
    const isRepeat = tests.some((test) => test.field === field && test.operator === operator)
    if (operand !== undefined && !isRepeat) tests.push({ field, operator, operand })
  }
  return tests
}

function readOperand(texts: string[], param: FilterParam): FilterTest['operand'] | undefined {
  const parse = (text: string) => parseOperand(text, param.type, param.operator) ?? []
  if (!takesList(param.operator)) return texts.flatMap(parse)[0]
  const items = texts.length === 1 ? itemsOf(texts[0] as string) : texts
  const values = [...new Set(items.flatMap(parse))]
  return values.length > 0 ? values : undefined
}

/** TanStack Router respells a repeated parameter as one that holds a JSON array. */
function itemsOf(text: string): string[] {
  if (!text.startsWith('[')) return [text]
  try {
    const items: unknown[] = JSON.parse(text)
    return items.filter((item) => typeof item !== 'object').map(String)
  } catch {
    return [text]
  }
}

function pairsOfTest({ field, operator, operand }: FilterTest, layout: Layout): Pair[] {
  const { name } = filterParamOf(layout, field, operator)
  if (!Array.isArray(operand)) return [[name, String(operand)]]
  const looksLikeArray = operand.length === 1 && String(operand[0]).startsWith('[')
  if (looksLikeArray) return [[name, JSON.stringify(operand)]]
  return operand.map((value) => [name, String(value)])
}

function readOrder(text: string, layout: Layout): string[] {
  const allowed = text.split(',').filter((key) => isAllowedSort(key, layout))
  const fields = allowed.map(fieldOfSort)
  const order = allowed.filter((key, index) => fields.indexOf(fieldOfSort(key)) === index)
  return order.length > 0 ? order : layout.defaultOrder
}

function readPerPage(text: string, layout: Layout): number | undefined {
  if (!/^0*[1-9]\d*$/.test(text)) return layout.defaultPerPage
  return Math.min(Number(text), layout.maxPerPage)
}
