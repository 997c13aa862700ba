import type { Operator, Where } from '../../query/types.ts'
import { cannotExpress, plain } from '../query.ts'

export type Comparison = 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte'
export type Value = string | number | boolean

/** One test of a column, by SQL's rules: only `null` matches a row that has no value. */
export type Test =
  | { kind: Comparison; field: string; value: Value }
  | { kind: 'in' | 'notIn'; field: string; values: Value[] }
  | { kind: 'startsWith' | 'notStartsWith'; field: string; text: string }
  | { kind: 'null' | 'notNull'; field: string }

export interface Group {
  kind: 'and' | 'or'
  parts: Tree[]
}

export type Tree = Test | Group

/** What a tree can hold. */
// biome-ignore format: a list reads better in rows
export const TREE_OPERATORS: readonly Operator[] = [
  '$eq', '$ne', '$lt', '$lte', '$gt', '$gte', '$in', '$nin',
  '$exists', '$startsWith', '$and', '$or', '$not',
]

// biome-ignore format: pairs read better in rows
const OPPOSITES = {
  eq: 'ne', ne: 'eq', lt: 'gte', gte: 'lt', gt: 'lte', lte: 'gt',
  in: 'notIn', notIn: 'in', startsWith: 'notStartsWith', notStartsWith: 'startsWith',
  null: 'notNull', notNull: 'null',
} as const

/**
 * A filter as tests that must all hold, for an API that hands them to a database. It has no "not":
 * SQL's leaves out rows that lack a value, where ours keeps them.
 */
export function conditionsOf(where: Where): Tree[] {
  const tree = toTree(where)
  const conditions = tree.kind === 'and' ? tree.parts : [tree]
  if (conditions.some(isNever)) cannotExpress('an empty $or or $not')
  return conditions
}

export function isGroup(tree: Tree): tree is Group {
  return 'parts' in tree
}

/** A test of a list as one test for each value. */
export function spreadList({ kind, field, values }: Extract<Test, { values: Value[] }>): Group {
  const each = kind === 'in' ? 'eq' : 'ne'
  const parts = values.map((value): Test => ({ kind: each, field, value }))
  return { kind: kind === 'in' ? 'or' : 'and', parts }
}

function toTree(where: Where): Tree {
  const parts = Object.entries(where).flatMap(([key, operand = {}]) => {
    if (key === '$not') return negate(toTree(operand as Where))
    if (key === '$and') return group('and', (operand as Where[]).map(toTree))
    if (key === '$or') return group('or', (operand as Where[]).map(toTree))
    if (key === 'href') cannotExpress('a test of href')
    return Object.entries(operand).map(([operator, value]) => toTest(key, operator, value))
  })
  return group('and', parts)
}

function toTest(field: string, operator: string, value: unknown): Tree {
  switch (operator) {
    case '$eq':
      return isAmong(field, [value])
    case '$ne':
      return negate(isAmong(field, [value]))
    case '$in':
      return isAmong(field, value as unknown[])
    case '$nin':
      return negate(isAmong(field, value as unknown[]))
    case '$exists':
      return { kind: value ? 'notNull' : 'null', field }
    case '$startsWith':
      return { kind: 'startsWith', field, text: `${value}` }
    case '$lt':
    case '$lte':
    case '$gt':
    case '$gte':
      return { kind: operator.slice(1) as Comparison, field, value: single(field, value) }
    default:
      return cannotExpress(operator)
  }
}

function isAmong(field: string, items: unknown[]): Tree {
  const isNull: Test = { kind: 'null', field }
  // An empty list has no spelling, so a contradiction stands for it.
  if (!items.length) return group('and', [isNull, negate(isNull)])
  const values = items.filter((item) => item !== null).map((item) => single(field, item))
  const tests: Test[] = []
  if (values.length === 1) tests.push({ kind: 'eq', field, value: values[0] as Value })
  if (values.length > 1) tests.push({ kind: 'in', field, values })
  if (items.includes(null)) tests.push(isNull)
  return group('or', tests)
}

function negate(tree: Tree): Tree {
  if (isGroup(tree)) return group(tree.kind === 'and' ? 'or' : 'and', tree.parts.map(negate))
  const opposite = { ...tree, kind: OPPOSITES[tree.kind] } as Test
  if (tree.kind === 'null' || tree.kind === 'notNull') return opposite
  return group('or', [opposite, { kind: 'null', field: tree.field }])
}

/** Joins parts as flatly as it can. With none, `and` always holds and `or` never does. */
function group(kind: Group['kind'], given: Tree[]): Tree {
  const parts = given.flatMap((part) => (isGroup(part) && part.kind === kind ? part.parts : part))
  const decisive = parts.find((part) => isGroup(part) && !part.parts.length)
  if (decisive) return decisive
  return parts.length === 1 ? (parts[0] as Tree) : { kind, parts }
}

function isNever(tree: Tree): boolean {
  return tree.kind === 'or' && !tree.parts.length
}

function single(field: string, value: unknown): Value {
  if (Array.isArray(value)) cannotExpress(`a list as the value of ${field}`)
  return plain(field, value) as Value
}
