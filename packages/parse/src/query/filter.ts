import { ApiBeeError, type Where } from '@api-bee/core'
import { isObject } from '../rows/decode.ts'
import { encodeValue, isIsoText, toDate } from '../rows/encode.ts'
import { checkField, findPointer } from '../rows/paths.ts'
import { all, any, type Constraint, compare, EVERY_ROW, not } from './constraint.ts'
import { hasWords, startsWith } from './text.ts'

/**
 * A filter in Parse's language. Negation is pushed down to single fields: under `$nor`, Parse
 * overlooks relations, and PostgreSQL drops the rows that have no value.
 */
export function toConstraint(where: Where, negated = false): Constraint {
  const [every, some] = negated ? [any, all] : [all, any]
  const parts = Object.entries(where).flatMap(([key, test]): Constraint[] => {
    if (key === '$not') return [toConstraint(test as Where, !negated)]
    if (key === '$and' || key === '$or') {
      const inner = (test as Where[]).map((part) => toConstraint(part, negated))
      return [key === '$and' ? every(inner) : some(inner)]
    }
    return Object.entries(test ?? {}).map(([operator, operand]) =>
      testField(checkField(key), operator, operand, negated),
    )
  })
  return every(parts)
}

function testField(
  field: string,
  operator: string,
  operand: unknown,
  negated: boolean,
): Constraint {
  switch (operator) {
    case '$eq':
    case '$ne':
      return among(field, [operand], negated !== (operator === '$ne'))
    case '$in':
    case '$nin':
      return among(field, operand as unknown[], negated !== (operator === '$nin'))
    case '$exists':
      return among(field, [null], negated !== operand)
    default: {
      const test = testValue(field, operator, operand)
      if (test === EVERY_ROW) return negated ? not(test) : test
      return negated ? unless(field, test) : test
    }
  }
}

function testValue(field: string, operator: string, operand: unknown): Constraint {
  switch (operator) {
    case '$lt':
    case '$lte':
    case '$gt':
    case '$gte':
      return any(formsOf(field, operand).map((value) => compare(field, operator, value)))
    case '$startsWith':
      return startsWith(field, operand as string)
    case '$contains':
    case '$containsPrefix':
      return hasWords(field, operand as string, operator === '$contains')
    default:
      throw new ApiBeeError('unsupported', `${operator} is not a filter operator.`)
  }
}

/** The rows whose field is one of `operands`, or with `negated` none of them. */
function among(field: string, operands: unknown[], negated: boolean): Constraint {
  const ids = field === 'href' ? objectIdsOf(operands) : undefined
  if (ids) return among('objectId', ids, negated)

  const values = operands.flatMap((operand) => formsOf(field, operand))
  const listed = values.filter((value) => isListable(field, value))
  const tests = values
    .filter((value) => !isListable(field, value))
    .map((value) => equalTo(field, value, negated))
  if (listed.length === 0) return negated ? all(tests) : any(tests)
  if (!negated) return any([{ [field]: { $in: listed } }, ...tests])
  return all([any([{ [field]: null }, { [field]: { $nin: listed } }]), ...tests])
}

/** Gives nothing unless all are hrefs of rows, since a class may have a column named `href`. */
function objectIdsOf(hrefs: unknown[]): string[] | undefined {
  const ids = hrefs.map((href) => findPointer(href)?.objectId)
  return ids.length > 0 && ids.every((id) => id !== undefined) ? ids : undefined
}

function equalTo(field: string, value: unknown, negated: boolean): Constraint {
  const isPlainObject = isObject(value) && !value.__type
  const test = { [field]: isPlainObject ? { $eq: value } : value }
  if (!negated) return test
  return value === null ? not(test) : unless(field, test)
}

// Core passes dates as text, and only the master key may ask which of the two a column holds.
function formsOf(field: string, operand: unknown): unknown[] {
  if (Array.isArray(operand)) {
    const message = `Parse cannot compare ${field} with a whole array. Use $in, or $all in params.where.`
    throw new ApiBeeError('unsupported', message)
  }
  if (!isIsoText(operand) || field.includes('.')) return [encodeValue(operand, field)]
  const isSurelyDate = field === 'createdAt' || field === 'updatedAt'
  return isSurelyDate ? [toDate(operand)] : [operand, toDate(operand)]
}

// `$in` also looks into arrays and relations, but on PostgreSQL takes no nested field or date.
function isListable(field: string, value: unknown): boolean {
  if (field.includes('.')) return false
  return isObject(value) ? value.__type === 'Pointer' : value !== null
}

function unless(field: string, test: Constraint): Constraint {
  return any([{ [field]: null }, not(test)])
}
