import type { Condition, Row, Where } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import type { Call } from '../tools/tool.ts'
import type { Fence, Link } from './declare.ts'
import { IDENTITY, isAtOrUnder, isObject } from './json.ts'
import { checkReplaced, readLinked } from './links.ts'
import { isInside, pathsOf, scopeOf } from './scope.ts'

const MAX_DEPTH = 16
const OUTSIDE = 'With these values the row would lie outside this collection. Use other values.'

/** What a write does to one field. */
interface FieldWrite {
  field: string
  value: unknown
  /** The value that it replaces. */
  held: unknown
}

/**
 * Checks values to be written over `current`, or as a new row, and returns what to send. A new row
 * gets its tenant and whatever else the scope fixes.
 */
export async function checkWrite(
  call: Call,
  fence: Fence,
  values: unknown,
  current?: Row,
): Promise<Row> {
  if (!isObject(values) || !Object.keys(values).every((field) => fence.writable.includes(field))) {
    refuse('invalid_argument', `Give an object with only these: ${fence.writable.join(', ')}.`)
  }
  const scope = scopeOf(call, fence)
  const sent = current ? values : { ...fixedValues(scope), ...values }
  const outcome = new Map(Object.entries({ ...current, ...sent }))

  for (const [field, value] of Object.entries(values)) {
    const write = { field, value, held: current?.[field] }
    const link = fence.links.get(field)
    if (link) outcome.set(field, await checkLinkWrite(call, scope, link, write))
    else checkPlainWrite(scope, write)
  }
  if (!isInside(Object.fromEntries(outcome), scope)) refuse('invalid_argument', OUTSIDE)
  call.signal.throwIfAborted()
  return sent
}

/** Gives what the scope is to be tested on: the value, or the rows that it names. */
async function checkLinkWrite(
  call: Call,
  scope: Where,
  link: Link,
  { field, value, held }: FieldWrite,
): Promise<unknown> {
  const tested = testedPaths(scope, field)
  // A list passes a test if any item does, which would share the row with another tenant.
  if (tested.length > 0 && Array.isArray(value)) refuse('invalid_argument', OUTSIDE)
  const rows = await readLinked(call, field, link.to, value)
  await checkReplaced(call, field, link, held)
  const needsRows = tested.some((path) => path !== field || testsHrefs(scope, path))
  return needsRows ? rows : value
}

function checkPlainWrite(scope: Where, { field, value, held }: FieldWrite): void {
  // Overwriting undeclared rows would destroy what the caller cannot see.
  if (!isPlain(value, 1) || !isPlain(held, 1)) {
    refuse('invalid_argument', `${field} can be written only as plain data, not nested rows.`)
  }
  for (const path of testedPaths(scope, field)) {
    const [, ...innerSteps] = path.split('.')
    if (!isComparable(scope, path, valueAt(value, innerSteps))) refuse('invalid_argument', OUTSIDE)
  }
}

function testedPaths(scope: Where, field: string): string[] {
  return pathsOf(scope).filter((path) => isAtOrUnder(path, field))
}

/** The fields that a scope pins to one value. */
function fixedValues(scope: Where): Row {
  const { $and = [], ...tests } = scope
  const pinned = Object.entries(tests)
    .map(([field, test]) => [field, (test as Condition).$eq] as const)
    .filter(([field, value]) => value !== undefined && !field.includes('.'))
  return Object.assign(Object.fromEntries(pinned), ...$and.map(fixedValues))
}

/**
 * An API may cast what it is sent, so `"yes"` would pass `{ $ne: true }` here and be stored as
 * `true`. A field that the scope tests takes only one value, of a type that it is tested with.
 */
function isComparable(scope: Where, field: string, value: unknown): boolean {
  const types = operandsOf(scope, field).map((operand) => typeof operand)
  if (Array.isArray(value)) return false
  if (value == null || types.length === 0) return true
  return typeof value !== 'object' && types.includes(typeof value)
}

// A link may be written as an id, which a test of hrefs would not recognise.
function testsHrefs(scope: Where, field: string): boolean {
  return operandsOf(scope, field).some((operand) => isObject(operand) || `${operand}`.includes('/'))
}

/** Where the steps break off at what is no object, that is the value. */
function valueAt(start: unknown, steps: string[]): unknown {
  return steps.reduce((value, key) => (isObject(value) ? value[key] : value), start)
}

function operandsOf(scope: Where, field: string): unknown[] {
  return Object.entries(scope).flatMap(([key, test]) => {
    if (key.startsWith('$')) {
      return [test as Where | Where[]].flat().flatMap((part) => operandsOf(part, field))
    }
    if (key !== field) return []
    const { $exists, ...compared } = test as Condition
    return Object.values(compared)
      .flat()
      .filter((operand) => operand !== null)
  })
}

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true
  if (depth > MAX_DEPTH) return false
  return Object.entries(value).every(([key, inner]) => isPlainKey(key) && isPlain(inner, depth + 1))
}

// To many APIs a nested id is a write to another row, and `$inc` or `__op` is an instruction.
function isPlainKey(key: string): boolean {
  return !IDENTITY.includes(key) && !key.startsWith('$') && !key.startsWith('__')
}
