import { ApiBeeError } from '@api-bee/core'
import { type FilterValue, parseOperand, takesList } from './filter-types.ts'
import { type FilterParam, filterParamOf, type Layout } from './layout.ts'
import {
  type FilterTest,
  isAllowedSort,
  keyOf,
  type ListState,
  readState,
  toPairs,
} from './state.ts'

/** The text of controls, by the name of the parameter that each one edits. */
export type Texts = ReadonlyMap<string, string>

/** `after` as the URL will give it back, and on page 1 if it is another list than `before`. */
export function settle(before: ListState, after: ListState, layout: Layout): ListState {
  const state = readState(keyOf(after, layout), layout)
  const listKeyOf = (each: ListState) =>
    keyOf({ ...each, search: each.search.trim(), page: 1 }, layout)
  return listKeyOf(state) === listKeyOf(before) ? state : { ...state, page: 1 }
}

/** Text comes from a user, so what does not fit is no error: it clears the parameter. */
export function withTexts(state: ListState, texts: Texts, layout: Layout): ListState {
  const params = new URLSearchParams(toPairs(state, layout))
  for (const [name, text] of texts) params.set(name, text)
  return readState(params, layout)
}

/** A filter comes from the program, so what the URL cannot hold is an error. */
export function withWhere(state: ListState, changes: object, layout: Layout): ListState {
  const kept = state.tests.filter(({ field }) => !Object.hasOwn(changes, field))
  const added = Object.entries(changes).flatMap(([field, value]) => testsOf(field, value, layout))
  return { ...state, tests: [...kept, ...added] }
}

export function withOrder(state: ListState, order: string[], layout: Layout): ListState {
  const refused = order.find((key) => !isAllowedSort(key, layout))
  if (refused === undefined) return { ...state, order }
  throw new ApiBeeError('invalid_argument', `"${refused}" is not among the list's sorts.`)
}

function testsOf(field: string, value: unknown, layout: Layout): FilterTest[] {
  const condition = isCondition(value) ? value : { $eq: value }
  return Object.entries(condition).flatMap(([operator, operand]) => {
    if (isBlank(operand)) return []
    return toTest(filterParamOf(layout, field, operator), operand)
  })
}

function toTest(param: FilterParam, operand: unknown): FilterTest {
  const { field, operator } = param
  // A URL has no `null`. It equals a missing field.
  if (operand === null && operator === '$eq') return { field, operator: '$exists', operand: false }
  if (operand === null && operator === '$ne') return { field, operator: '$exists', operand: true }
  if (!takesList(operator)) return { field, operator, operand: toValue(operand, param) }
  return { field, operator, operand: [operand].flat().map((item) => toValue(item, param)) }
}

function toValue(given: unknown, { field, type, operator }: FilterParam): FilterValue {
  const plain = given instanceof Date ? given.toJSON() : given
  const value = typeof plain === 'object' ? undefined : parseOperand(String(plain), type, operator)
  if (value !== undefined) return value
  const [declared, refused] = [JSON.stringify(type), JSON.stringify(plain)]
  const text = `The filter "${field}" is declared as ${declared}, so ${operator} cannot be ${refused}.`
  throw new ApiBeeError('invalid_argument', text)
}

function isCondition(value: unknown): value is object {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false
  return Object.keys(value as object).every((key) => key.startsWith('$'))
}

/** What an empty control gives. */
function isBlank(operand: unknown): boolean {
  if (Array.isArray(operand)) return operand.length === 0
  return operand === undefined || operand === '' || Number.isNaN(operand)
}
