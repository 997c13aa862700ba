import { ApiBeeError, checkDepth, rejectArgument } from '../errors/errors.ts'
import type { Row } from '../identity/row.ts'
import { hrefIn, isRow, own, readPath } from './json.ts'
import type { Where } from './types.ts'

/**
 * Tests a row against a filter in the form that adapters get (`{ color: { $eq: 'red' } }`). Throws
 * `invalid_argument` for a filter that it cannot read. `memoryAdapter`, the mock and the checks
 * before a bulk write go by these rules, where servers may differ:
 *
 * - A test on an array holds if it holds for any item. `$ne` and `$nin` hold if no item is equal.
 * - References compare by href, ISO dates as instants, and text by UTF-16 code unit. Text is read
 *   as a number or boolean when the other side is one.
 * - Words are runs of letters and digits, and accents count.
 */
export function matchesFilter(row: object, where: Where): boolean {
  return compileFilter(where, readPath)(row as Row)
}

export type ReadField = (row: Row, path: string) => unknown

type Test<T = unknown> = (value: T) => boolean

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i
const TIME = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/

export function compileFilter(where: unknown, read: ReadField, depth = 0): Test<Row> {
  if (!isRow(where)) rejectArgument('A filter', 'an object', where)
  checkDepth('A filter', depth)
  const compile = (inner: unknown) => compileFilter(inner, read, depth + 1)
  const tests = givenEntries(where).map(([key, operand]): Test<Row> => {
    if (key === '$and') return all(listOf(key, operand).map(compile))
    if (key === '$or') return any(listOf(key, operand).map(compile))
    if (key === '$not') return not(compile(operand))
    if (key[0] === '$') rejectArgument("A filter's key", 'a field, $and, $or or $not', key)
    const isCondition = isRow(operand) && Object.keys(operand).every((name) => name[0] === '$')
    const condition = givenEntries(isCondition ? operand : { $eq: operand })
    const test = all(condition.map(([operator, value]) => compileOperator(operator, value)))
    return (row) => test(read(row, key))
  })
  return all(tests)
}

function compileOperator(operator: string, operand: unknown): Test {
  switch (operator) {
    case '$eq':
      return equalTo(operand)
    case '$ne':
      return not(equalTo(operand))
    case '$in':
      return any(listOf(operator, operand).map(equalTo))
    case '$nin':
      return not(compileOperator('$in', operand))
    case '$lt':
      return orAnyItem((value) => difference(value, operand) < 0)
    case '$lte':
      return orAnyItem((value) => difference(value, operand) <= 0)
    case '$gt':
      return orAnyItem((value) => difference(value, operand) > 0)
    case '$gte':
      return orAnyItem((value) => difference(value, operand) >= 0)
    case '$exists': {
      const wanted = String(operand)
      if (wanted !== 'true' && wanted !== 'false') rejectArgument(operator, 'a boolean', operand)
      return (value) => (value != null) === (wanted === 'true')
    }
    case '$startsWith': {
      const start = textOf(operator, operand)
      return orAnyItem((value) => typeof value === 'string' && value.startsWith(start))
    }
    case '$contains':
      return hasWords(textOf(operator, operand), (word, wanted) => word === wanted)
    case '$containsPrefix':
      return hasWords(textOf(operator, operand), (word, wanted) => word.startsWith(wanted))
    default:
      throw new ApiBeeError('invalid_argument', `${operator} is not a filter operator.`)
  }
}

function equalTo(operand: unknown): Test {
  if (operand === null) return orAnyItem((value) => value == null)
  const plain = hrefIn(operand) ?? operand
  if (typeof plain === 'object') return orAnyItem((value) => sameJson(value, plain))
  return orAnyItem((value) => difference(hrefIn(value) ?? value, plain) === 0)
}

/**
 * Negative, zero or positive, or NaN for values that cannot be compared. A URL carries only text,
 * so text is read as the number or boolean on the other side.
 */
function difference(a: unknown, b: unknown): number {
  if (typeof a === 'number' || typeof b === 'number') return toNumber(a) - toNumber(b)
  if (typeof a === 'boolean' || typeof b === 'boolean') return toBit(a) - toBit(b)
  if (typeof a !== 'string' || typeof b !== 'string') return Number.NaN
  if (a === b) return 0
  // One instant has many spellings: with or without milliseconds, or in another zone.
  const gap = TIME.test(b) && TIME.test(a) ? Date.parse(a) - Date.parse(b) : Number.NaN
  if (!Number.isNaN(gap)) return gap
  return a < b ? -1 : 1
}

function toNumber(value: unknown): number {
  const numeric = typeof value === 'number' || (typeof value === 'string' && NUMBER.test(value))
  return numeric ? Number(value) : Number.NaN
}

function toBit(value: unknown): number {
  if (value === true || value === 'true') return 1
  return value === false || value === 'false' ? 0 : Number.NaN
}

function sameJson(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b
  const keys = Object.keys(a)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameJson(own(a as Row, key), own(b as Row, key)))
  )
}

function hasWords(text: string, fits: (word: string, wanted: string) => boolean): Test {
  const wanted = wordsIn(text)
  return (value) => {
    const texts = [value].flat().filter((item) => typeof item === 'string')
    const words = wordsIn(texts.join(' '))
    return wanted.every((one) => words.some((word) => fits(word, one)))
  }
}

function wordsIn(text: string): string[] {
  const folded = text.normalize().toLowerCase()
  return folded.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

function givenEntries(row: Row): [string, unknown][] {
  return Object.entries(row).filter(([, value]) => value !== undefined)
}

function listOf(operator: string, operand: unknown): unknown[] {
  return Array.isArray(operand) ? operand : rejectArgument(operator, 'an array', operand)
}

function textOf(operator: string, operand: unknown): string {
  return typeof operand === 'string' ? operand : rejectArgument(operator, 'text', operand)
}

function orAnyItem(test: Test): Test {
  return (value) => test(value) || (Array.isArray(value) && value.some(test))
}

function all<T>(tests: Test<T>[]): Test<T> {
  return (value) => tests.every((test) => test(value))
}

function any<T>(tests: Test<T>[]): Test<T> {
  return (value) => tests.some((test) => test(value))
}

function not<T>(test: Test<T>): Test<T> {
  return (value) => !test(value)
}
