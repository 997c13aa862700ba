import { ApiBeeError, identityOf, type Row } from '@api-bee/core'
import { isObject, mapValues } from './decode.ts'
import { checkField, findPath, findPointer } from './paths.ts'

const MAX_DEPTH = 100
const SERVER_OWNED = ['$href', 'createdAt', 'updatedAt']

/**
 * Fields as Parse takes them. What a read added to a row is left out, so a row can be saved back.
 * `textFields` are known to hold text, even if it looks like a date.
 */
export function encodeRow(row: object, isNew: boolean, textFields: readonly string[] = []): Row {
  if (!isObject(row)) {
    throw new ApiBeeError('invalid_argument', 'The fields to write must be an object.')
  }
  return mapValues(row, (value, key) => {
    if (value === undefined || isFromRead(row, key)) return undefined
    if (key === 'objectId' && !isNew) return undefined
    // This also keeps out `_method` and the like, which Parse reads from a body as instructions.
    checkField(key)
    if (value === null && !isNew) return { __op: 'Delete' }
    const isDate = isIsoText(value) && !key.includes('.') && !textFields.includes(key)
    return isDate ? toDate(value) : encodeValue(value, key)
  })
}

/** A value as Parse takes it: an entry as a pointer, and a `Date` as a date. Files stay, to be uploaded. */
export function encodeValue(value: unknown, field: string, depth = 0): unknown {
  const inner = (item: unknown) => encodeValue(item, field, depth + 1)
  const reject = (problem: string): never => {
    throw new ApiBeeError('invalid_argument', `Parse cannot store ${field}: it ${problem}.`)
  }
  if (value == null || isJsonScalar(value) || isFile(value)) return value
  if (depth > MAX_DEPTH) reject(`holds itself or nests over ${MAX_DEPTH} levels deep`)
  if (Array.isArray(value)) return value.map(inner)
  if (typeof value === 'number') return reject(`holds ${value}`)
  if (!isObject(value)) return reject(`holds a ${typeof value}`)
  if (value instanceof Date) return toDate(value.toJSON() ?? reject('holds an invalid Date'))
  if (typeof value.toJSON === 'function') return inner(value.toJSON())

  const pointer = findPointer(value)
  if (pointer) return pointer
  const kind = kindOf(value)
  if (kind !== 'Object') reject(`holds a ${kind}`)
  // In a filter, Parse would take such a key for an operator.
  if (Object.keys(value).some((key) => key.includes('$'))) reject('has a key with a $')
  return mapValues(value, inner)
}

/** Whether this is exactly what `toISOString` writes, which is how dates are read and filtered. */
export function isIsoText(value: unknown): value is string {
  return typeof value === 'string' && value.length === 24 && new Date(value).toJSON() === value
}

/** A `File` or `Blob` of any realm. */
export function isFile(value: unknown): value is Blob {
  return ['File', 'Blob'].includes(kindOf(value))
}

/** Whether a field is one that Parse or `decodeRow` put into a row. */
function isFromRead(row: Row, key: string): boolean {
  const value = row[key]
  if (SERVER_OWNED.includes(key)) return true
  const isOwnHref = key === 'href' && !('$href' in row) && findPointer(value) !== undefined
  const isRelation = isObject(value) && findPath(identityOf(value))?.key === key
  return isOwnHref || isRelation
}

function isJsonScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

export function toDate(iso: string): Row {
  return { __type: 'Date', iso }
}
