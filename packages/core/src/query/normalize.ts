import { checkDepth, rejectArgument } from '../errors/errors.ts'
import { hrefOf, isObject } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'
import { kindOf } from './kind.ts'
import { mapSorted } from './map-sorted.ts'
import type { Where } from './types.ts'

/** Each field operator, and the kind of operand that it takes. */
const OPERAND_KINDS = new Map([
  ['$eq', 'any'],
  ['$ne', 'any'],
  ['$lt', 'any'],
  ['$lte', 'any'],
  ['$gt', 'any'],
  ['$gte', 'any'],
  ['$in', 'Array'],
  ['$nin', 'Array'],
  ['$exists', 'Boolean'],
  ['$startsWith', 'String'],
  ['$contains', 'String'],
  ['$containsPrefix', 'String'],
])

/** Checks a filter and spells it out, so that equal filters are equal JSON. */
export function toWhere(filter: unknown, depth = 0): Where | undefined {
  if (kindOf(filter) !== 'Object') rejectArgument('A filter', 'an object', filter)
  checkDepth('A filter', depth)
  // Inside `$or` and `$not`, a filter that tests nothing still counts.
  const toInner = (inner: unknown) => toWhere(inner, depth + 1) ?? {}
  return mapSorted(filter as object, (value, key) => {
    if (key === '$not') return toInner(value)
    if ((key === '$and' || key === '$or') && Array.isArray(value)) return value.map(toInner)
    return toCondition(key, value)
  }) as Where | undefined
}

/** Both filters at once. Only tests that clash need `$and`, which fewer APIs can express. */
export function bothOf(first: Where = {}, second: Where = {}): Where | undefined {
  const sharedKeys = Object.keys(second).filter(
    (key) => Object.hasOwn(first, key) && first[key] !== second[key],
  )
  if (sharedKeys.some((key) => clashes(key, first, second))) return { $and: [first, second] }
  const merged = { ...first, ...second }
  for (const key of sharedKeys) merged[key] = mapSorted({ ...first[key], ...second[key] })
  return mapSorted(merged) as Where | undefined
}

/** A value as JSON with sorted keys: a date as ISO text, and a row as its href alone. */
export function toPlain(value: unknown, name: string, depth = 0): unknown {
  if (isJsonScalar(value)) return value
  checkDepth(name, depth)
  if (isObject(value) && hrefOf(value)) return { href: hrefOf(value) }
  if (Array.isArray(value)) return value.map((item) => toPlain(item, name, depth + 1))
  if (kindOf(value) === 'Object') {
    return mapSorted(value as object, (inner, key) => toPlain(inner, key, depth + 1)) ?? {}
  }
  if (isValidDate(value)) return value.toJSON()
  return rejectArgument(name, 'JSON or a Date', value)
}

/** A field's tests. A bare value stands for `$eq`. */
function toCondition(field: string, value: unknown): Row | undefined {
  const tests = isCondition(value) ? value : { $eq: value }
  return mapSorted(tests, (operand, operator) => {
    if (field.startsWith('$') || !takesOperand(operator, operand)) {
      rejectArgument(`${field} ${operator}`, 'a known operator with a value that fits it', operand)
    }
    return toPlain(operand, field)
  })
}

function isCondition(value: unknown): value is Row {
  if (kindOf(value) !== 'Object' || hrefOf(value)) return false
  const [firstKey] = Object.keys(value as object)
  return firstKey === undefined || firstKey.startsWith('$')
}

function takesOperand(operator: string, operand: unknown): boolean {
  const kind = OPERAND_KINDS.get(operator)
  return kind === 'any' || kind === kindOf(operand)
}

/** Whether two filters use one key in ways that one object cannot hold. */
function clashes(key: string, first: Where, second: Where): boolean {
  if (key.startsWith('$')) return true
  return Object.keys(second[key] ?? {}).some((operator) => operator in (first[key] ?? {}))
}

function isJsonScalar(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value)
  return value === null || typeof value === 'string' || typeof value === 'boolean'
}

function isValidDate(value: unknown): value is Date {
  return kindOf(value) === 'Date' && (value as Date).toJSON() !== null
}
