import { ApiBeeError, rejectArgument } from '../errors/errors.ts'
import { hrefOf, isObject } from '../identity/identity.ts'
import type { Where } from './types.ts'

type Json = Record<string, unknown>

const MAX_DEPTH = 100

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
  return mapSorted({ ...first, ...second }, (test, key) =>
    sharedKeys.includes(key) ? mapSorted({ ...first[key], ...second[key] }) : test,
  ) as Where | undefined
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
  // An invalid date gives `null`.
  const time = kindOf(value) === 'Date' ? (value as Date).toJSON() : null
  return time ?? rejectArgument(name, 'JSON or a Date', value)
}

/** Maps values in key order, without those that are or become `undefined`. Nothing, if none is left. */
export function mapSorted(
  object: object,
  map: (value: unknown, key: string) => unknown = (value) => value,
): Json | undefined {
  const entries: [string, unknown][] = []
  for (const key of Object.keys(object).sort()) {
    const given = (object as Json)[key]
    const value = given === undefined ? undefined : map(given, key)
    if (value !== undefined) entries.push([key, value])
  }
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

/** `'Array'`, `'Date'`, `'Null'` and so on. A Set or a RegExp is no `'Object'`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** A field's tests. A bare value stands for `$eq`. */
function toCondition(field: string, value: unknown): Json | undefined {
  const tests = isCondition(value) ? value : { $eq: value }
  return mapSorted(tests, (operand, operator) => {
    if (field.startsWith('$') || !fits(operator, operand)) {
      rejectArgument(`${field} ${operator}`, 'a known operator with a value that fits it', operand)
    }
    return toPlain(operand, field)
  })
}

function isCondition(value: unknown): value is Json {
  if (kindOf(value) !== 'Object' || hrefOf(value)) return false
  const [firstKey] = Object.keys(value as object)
  return firstKey === undefined || firstKey.startsWith('$')
}

function fits(operator: string, operand: unknown): boolean {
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

function checkDepth(name: string, depth: number): void {
  if (depth > MAX_DEPTH) throw new ApiBeeError('limit', `${name} may nest ${MAX_DEPTH} levels.`)
}
