import type { Where } from '../../query/types.ts'
import { cannotExpress } from '../query.ts'

// biome-ignore format: pairs read better in a row
const COMPARISONS: Record<string, string> = {
  $eq: 'eq', $ne: 'ne', $lt: 'lt', $lte: 'le', $gt: 'gt', $gte: 'ge',
}
const DATE = /^\d{4}-[01]\d-[0-3]\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const INTEGER = /^(0|-?[1-9]\d*)$/
const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u

/** A filter as `$filter`. With `stringKeys`, a GUID is text. */
export function filterExpression(where: Where, stringKeys: boolean): string {
  const inner = (part: Where) => filterExpression(part, stringKeys)
  const parts = Object.entries(where).flatMap(([field, tests = {}]) => {
    if (field === '$not') return `not (${inner(tests as Where)})`
    if (Array.isArray(tests)) return join(tests.map(inner), field === '$or' ? 'or' : 'and')
    return Object.entries(tests).map(([operator, value]) =>
      test(property(field), operator, value, stringKeys),
    )
  })
  return join(parts, 'and')
}

/** `a.b` and `a.c` as `a($expand=b,c)`. */
export function expandExpression(paths: string[]): string {
  const heads = new Set(paths.map((path) => `${path.split('.')[0]}`))
  const parts = [...heads].map((head) => {
    const inner = paths.filter((path) => path.startsWith(`${head}.`))
    if (!inner.length) return property(head)
    const tails = inner.map((path) => path.slice(head.length + 1))
    return `${property(head)}($expand=${expandExpression(tails)})`
  })
  return parts.join()
}

/** A key as it stands between a path's parentheses. */
export function keyLiteral(id: string, stringKeys: boolean): string {
  if (stringKeys) return quote(id)
  return INTEGER.test(id) || GUID.test(id) ? id : quote(id)
}

/** A name cannot be quoted, so anything but a name is refused. */
export function property(field: string): string {
  const names = field.split('.')
  const isValid = field !== 'href' && names.every((name) => NAME.test(name))
  return isValid ? names.join('/') : cannotExpress(`the field name ${field}`)
}

function test(name: string, operator: string, value: unknown, stringKeys: boolean): string {
  const each = (single: string) =>
    (value as unknown[]).map((item) => test(name, single, item, stringKeys))
  if (operator === '$exists') return `${name} ${value ? 'ne' : 'eq'} null`
  if (operator === '$startsWith') return `startswith(${name},${quote(`${value}`)})`
  // The `in` operator came only with 4.01.
  if (operator === '$in') return join(each('$eq'), 'or')
  if (operator === '$nin') return join(each('$ne'), 'and')
  const word = COMPARISONS[operator] ?? cannotExpress(operator)
  if (value && typeof value === 'object') cannotExpress(`an object for ${name}`)
  return `${name} ${word} ${literal(value, stringKeys)}`
}

/** A service may refuse a literal of the wrong type, and only its looks tell the type here. */
function literal(value: unknown, stringKeys: boolean): string {
  if (typeof value !== 'string') return `${value}`
  if (DATE.test(value)) return value
  if (GUID.test(value) && !stringKeys) return value
  return quote(value)
}

function join(parts: string[], word: 'and' | 'or'): string {
  if (parts.length === 0) return word === 'and' ? 'true' : 'false'
  if (parts.length === 1) return `${parts[0]}`
  return `(${parts.join(` ${word} `)})`
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}

/** Each word as a phrase, so that none is an operator such as `OR`. All of them must be found. */
export function searchExpression(text: string): string {
  const words = text.split(/\s+/)
  return words.map((word) => `"${word.replace(/["\\]/g, '\\$&')}"`).join(' ')
}
