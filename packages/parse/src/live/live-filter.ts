import type { Condition, Where } from '@api-bee/core'
import type { Constraint } from '../query/constraint.ts'
import { isObject } from '../rows/decode.ts'
import { isIsoText } from '../rows/encode.ts'
import { findPointer } from '../rows/paths.ts'

const COMPARISONS = ['$lt', '$lte', '$gt', '$gte']
const COLUMN = /^[A-Za-z]\w*$/

/**
 * The part of a filter that LiveQuery can be trusted with. It tests rows by rules of its own, which
 * lose rows on null, dates, patterns and negation, so it is asked for more rows and never for fewer.
 */
export function toLiveFilter(where: Where): Constraint {
  const tests = Object.entries(where).flatMap(([key, part]): [string, unknown][] => {
    if (key === '$and')
      return (part as Where[]).flatMap((inner) => Object.entries(toLiveFilter(inner)))
    if (key === 'href' || !COLUMN.test(key)) return []
    const test = liveTestOf(part as Condition)
    return test === undefined ? [] : [[key, test]]
  })
  return Object.fromEntries(tests)
}

function liveTestOf(condition: Condition): unknown {
  const { $eq, $in } = condition
  if (isPlain($eq)) return $eq
  if (isObject($eq)) return findPointer($eq)
  if ($in?.every(isPlain)) return { $in }
  const bounds = Object.entries(condition).filter(
    ([operator, operand]) => COMPARISONS.includes(operator) && typeof operand === 'number',
  )
  return bounds.length > 0 ? Object.fromEntries(bounds) : undefined
}

function isPlain(value: unknown): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value) && !isIsoText(value)
}
