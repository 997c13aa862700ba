// Comparing and converting the values of fields. What is not plain JSON is never taken apart.
import { identityOf, type Row } from '@api-bee/core'

export function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null
}

/** Whether a value is an array or a plain object, and not a `Date` or another instance. */
export function isContainer(value: unknown): value is Row {
  if (!isObject(value)) return false
  if (Array.isArray(value)) return true
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function isPlainObject(value: unknown): value is Row {
  return isContainer(value) && !Array.isArray(value)
}

/** A field of the row itself, so that `constructor` and `__proto__` are fields like any other. */
export function fieldOf(row: Row, field: string): unknown {
  return Object.hasOwn(row, field) ? row[field] : undefined
}

export function areEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!areAlikeContainers(a, b)) return areEqualInstances(a, b)
  return haveSameFields(a as Row, b as Row, areEqual)
}

/** As `areEqual`, but one copy of a nested row may have more fields than the other. */
export function agree(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!areAlikeContainers(a, b)) return areEqualInstances(a, b)
  const [one, other] = [a as Row, b as Row]
  if (!areOneRow(one, other)) return haveSameFields(one, other, agree)
  const shared = Object.keys(one).filter((field) => field !== 'href' && Object.hasOwn(other, field))
  return shared.every((field) => agree(one[field], other[field]))
}

/** `fresh` in place of `held`. A nested row that stays keeps the fields that `fresh` leaves out. */
export function blend(held: unknown, fresh: unknown): unknown {
  if (!areAlikeContainers(held, fresh)) return fresh
  if (areOneRow(held as Row, fresh as Row)) return { ...(held as Row), ...(fresh as Row) }
  if (!Array.isArray(fresh)) return fresh
  const heldRows = new Map((held as unknown[]).map((item) => [identityOf(item), item]))
  return fresh.map((item) => blend(heldRows.get(identityOf(item)), item))
}

/**
 * A value that was sent, as the server would give it back where it gave `example`: a date stays a
 * `Date` beside dates, and becomes text beside text.
 */
export function asAnswered(sent: unknown, example: unknown): unknown {
  if (typeof sent === 'bigint') return typeof example === 'bigint' ? sent : String(sent)
  if (!isObject(sent)) return sent
  if (!isContainer(sent)) return isInstance(example) ? sent : toJson(sent)
  const examples = isContainer(example) ? example : {}
  if (Array.isArray(sent)) return sent.map((item) => asAnswered(item, examples[0]))
  const fields = Object.entries(jsonFieldsOf(sent))
  return Object.fromEntries(
    fields.map(([field, value]) => [field, asAnswered(value, fieldOf(examples, field))]),
  )
}

/** The fields of a write that a row can show: not `undefined`, a function or a file. */
export function jsonFieldsOf(sent: Row): Row {
  const canShow = (value: unknown) =>
    value !== undefined && typeof value !== 'function' && !isFile(value)
  return Object.fromEntries(Object.entries({ ...sent }).filter(([, value]) => canShow(value)))
}

export function isFile(value: unknown): boolean {
  return typeof Blob !== 'undefined' && value instanceof Blob
}

function isInstance(value: unknown): value is Row {
  return isObject(value) && !isContainer(value)
}

function toJson(instance: Row): unknown {
  return typeof instance.toJSON === 'function' ? instance.toJSON() : instance
}

function areAlikeContainers(a: unknown, b: unknown): boolean {
  return isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b)
}

function areOneRow(a: Row, b: Row): boolean {
  const identity = identityOf(a)
  return identity !== undefined && identity === identityOf(b)
}

function haveSameFields(a: Row, b: Row, match: (a: unknown, b: unknown) => boolean): boolean {
  const fields = Object.keys(a)
  if (fields.length !== Object.keys(b).length) return false
  return fields.every((field) => Object.hasOwn(b, field) && match(a[field], b[field]))
}

/** An instance that shows nothing of its state is equal only to itself. */
function areEqualInstances(a: unknown, b: unknown): boolean {
  if (!isInstance(a) || !isInstance(b)) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  const state = stateOf(a)
  return state !== undefined && state === stateOf(b)
}

function stateOf(instance: Row): string | undefined {
  try {
    const json = JSON.stringify(instance)
    if (json !== '{}') return json
  } catch {
    // It holds a bigint or a cycle, and may still print itself.
  }
  const text = String(instance)
  return text.startsWith('[object ') ? undefined : text
}
