import type { Collection, Filter } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import { type Asker, isOpen } from './access.ts'
import { type Fence, isScoped } from './declare.ts'
import { isAtOrUnder, isObject } from './json.ts'
import { scoped } from './scope.ts'

/** What a caller asks of a collection, before any check. */
export interface Asked {
  where?: unknown
  search?: string | undefined
  orderBy?: string[] | undefined
  fields?: string[] | undefined
  include?: string[] | undefined
}

export const OPERATORS: readonly string[] = [
  ...['$eq', '$ne', '$lt', '$lte', '$gt', '$gte', '$in', '$nin', '$exists'],
  ...['$startsWith', '$contains', '$containsPrefix'],
]

const MAX_DEPTH = 8
const MAX_INCLUDE_DEPTH = 3

/**
 * The scoped collection under a caller's query. A refusal lists what is allowed and never repeats
 * the name given, so a hidden field and one that does not exist get the same answer.
 */
export function refine(asker: Asker, fence: Fence, asked: Asked): Collection {
  const { where, orderBy = [], fields = [], include = [] } = asked
  let rows = scoped(asker, fence)
  if (where !== undefined) rows = filtered(rows, fence, where)
  for (const key of orderBy) checkComparable(fence, 'orderBy', key.replace(/^-/, ''))
  if (orderBy.length > 0) rows = rows.orderBy(...orderBy)
  checkFields(fence, fields)
  checkInclude(asker, fence, include)
  return include.length > 0 ? rows.include(...include) : rows
}

/** The fields that a list shows. */
export function listedFields({ fields, large }: Fence): string[] {
  return [...fields.keys()].filter((path) => !large.some((field) => isAtOrUnder(path, field)))
}

/** A test through a link would tell of rows outside the other scope, so only open links count. */
export function comparablePaths(fence: Fence): string[] {
  const linked = [...fence.links].flatMap(([link, { to }]) =>
    isScoped(to) ? [] : [...to.fields.keys()].map((field) => `${link}.${field}`),
  )
  return [...fence.fields.keys(), ...linked]
}

function filtered(rows: Collection, fence: Fence, where: unknown): Collection {
  checkFilter(fence, where, 1)
  try {
    return rows.where(where as Filter)
  } catch (error) {
    // Core speaks here only of the filter that it was just given.
    return refuse('invalid_argument', (error as Error).message)
  }
}

function checkFilter(fence: Fence, filter: unknown, depth: number): void {
  if (!isObject(filter)) {
    refuse('invalid_argument', 'A filter is an object, such as {"field":{"$gte":10}}.')
  }
  if (depth > MAX_DEPTH) refuse('invalid_argument', `Nest where at most ${MAX_DEPTH} deep.`)
  for (const [key, test] of Object.entries(filter)) {
    if (key === '$not') checkFilter(fence, test, depth + 1)
    else if (key === '$and' || key === '$or') checkFilters(fence, key, test, depth + 1)
    else checkTest(fence, key, test)
  }
}

function checkFilters(fence: Fence, operator: string, filters: unknown, depth: number): void {
  if (!Array.isArray(filters)) refuse('invalid_argument', `${operator} takes a list of filters.`)
  for (const filter of filters) checkFilter(fence, filter, depth)
}

function checkTest(fence: Fence, path: string, test: unknown): void {
  checkComparable(fence, 'where', path)
  if (isOperand(test) || isCondition(test)) return
  const operators = OPERATORS.join(' ')
  refuse('invalid_argument', `Test ${path} with a plain value, or with any of: ${operators}.`)
}

function isCondition(test: unknown): boolean {
  if (!isObject(test) || Object.keys(test).length === 0) return false
  return Object.entries(test).every(
    ([operator, operand]) => OPERATORS.includes(operator) && [operand].flat().every(isOperand),
  )
}

// Any other object could hold a test of a hidden part, or an operator of the API's own.
function isOperand(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true
  return isObject(value) && typeof value.href === 'string' && Object.keys(value).length === 1
}

function checkComparable(fence: Fence, argument: string, path: string): void {
  const allowed = comparablePaths(fence)
  if (allowed.includes(path)) return
  refuse('invalid_argument', `${argument} may name only: ${allowed.join(', ')}.`)
}

function checkFields(fence: Fence, fields: string[]): void {
  const listed = ['href', ...listedFields(fence)]
  if (fields.every((field) => listed.includes(field))) return
  const hint = fence.large.length > 0 ? ` Read ${fence.large.join(', ')} with get_rows.` : ''
  refuse('invalid_argument', `fields may name only: ${listed.join(', ')}.${hint}`)
}

function checkInclude(asker: Asker, fence: Fence, include: string[]): void {
  if (include.every((path) => isIncludable(asker, fence, path))) return
  const links = [...fence.links.keys()].filter((path) => isIncludable(asker, fence, path))
  const names = links.length > 0 ? links.join(', ') : 'none'
  refuse('invalid_argument', `include may name only these links: ${names}.`)
}

/** Each step must be a link that lists show, to a collection that is open to the caller. */
function isIncludable(asker: Asker, fence: Fence, path: string): boolean {
  const steps = path.split('.')
  if (steps.length > MAX_INCLUDE_DEPTH) return false
  let reached = fence
  for (const field of steps) {
    const next = reached.links.get(field)?.to
    if (!next || reached.large.includes(field) || !isOpen(asker, next)) return false
    reached = next
  }
  return true
}
