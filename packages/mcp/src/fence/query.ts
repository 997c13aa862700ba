import type { Collection, Filter } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import { type Asker, isOpen } from './access.ts'
import type { Fence } from './declare.ts'
import { isObject } from './json.ts'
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

/**
 * The scoped collection under a caller's query. A refusal lists what is allowed and never repeats
 * the name given, so a hidden field and one that does not exist get the same answer.
 */
export function refine(asker: Asker, fence: Fence, asked: Asked): Collection {
  const { where, orderBy = [], fields = [], include = [] } = asked
  let rows = scoped(asker, fence)

  if (where !== undefined) {
    checkFilter(fence, where, 1)
    try {
      rows = rows.where(where as Filter)
    } catch (error) {
      // Core speaks here only of the filter that it was just given.
      refuse('invalid_argument', (error as Error).message)
    }
  }

  for (const key of orderBy) checkComparable(fence, 'orderBy', key.replace(/^-/, ''))
  if (orderBy.length) rows = rows.orderBy(...orderBy)

  const listed = ['href', ...listedFields(fence)]
  if (!fields.every((field) => listed.includes(field))) {
    const hint = fence.large.length ? ` Read ${fence.large.join(', ')} with get_rows.` : ''
    refuse('invalid_argument', `fields may name only: ${listed.join(', ')}.${hint}`)
  }

  if (!include.every((path) => isIncludable(asker, fence, path))) {
    const links = [...fence.links.keys()].filter((path) => isIncludable(asker, fence, path))
    refuse('invalid_argument', `include may name only these links: ${links.join(', ') || 'none'}.`)
  }
  return include.length ? rows.include(...include) : rows
}

/** The fields that a list shows. */
export function listedFields({ fields, large }: Fence): string[] {
  return [...fields.keys()].filter((field) =>
    large.every((left) => !`${field}.`.startsWith(`${left}.`)),
  )
}

function checkFilter(fence: Fence, filter: unknown, depth: number): void {
  if (!isObject(filter)) {
    refuse('invalid_argument', 'A filter is an object, such as {"field":{"$gte":10}}.')
  }
  if (depth > MAX_DEPTH) refuse('invalid_argument', `Nest where at most ${MAX_DEPTH} deep.`)
  for (const [key, test] of Object.entries(filter)) {
    if (key === '$not') checkFilter(fence, test, depth + 1)
    else if (key === '$and' || key === '$or') {
      if (!Array.isArray(test)) refuse('invalid_argument', `${key} takes a list of filters.`)
      for (const part of test) checkFilter(fence, part, depth + 1)
    } else {
      checkComparable(fence, 'where', key)
      if (!isOperand(test) && !isCondition(test)) {
        const operators = OPERATORS.join(' ')
        refuse('invalid_argument', `Test ${key} with a plain value, or with any of: ${operators}.`)
      }
    }
  }
}

function isCondition(test: unknown): boolean {
  return (
    isObject(test) &&
    Object.keys(test).length > 0 &&
    Object.entries(test).every(
      ([operator, operand]) => OPERATORS.includes(operator) && [operand].flat().every(isOperand),
    )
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

/** A test through a link would tell of rows outside the other scope, so only open links count. */
export function comparablePaths(fence: Fence): string[] {
  const linked = [...fence.links].flatMap(([link, { to }]) =>
    to.where || to.tenant ? [] : [...to.fields.keys()].map((field) => `${link}.${field}`),
  )
  return [...fence.fields.keys(), ...linked]
}

function isIncludable(asker: Asker, fence: Fence, path: string): boolean {
  let reached: Fence | undefined = fence
  return path.split('.').every((field, depth) => {
    reached = reached?.large.includes(field) ? undefined : reached?.links.get(field)?.to
    return reached && isOpen(asker, reached) && depth < 3
  })
}
