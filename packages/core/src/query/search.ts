import { rejectArgument } from '../errors/errors.ts'
import { kindOf } from './kind.ts'
import { mapSorted } from './map-sorted.ts'
import type { Search } from './types.ts'

/** Checks a search and spells it out, so that equal searches are equal JSON. Blank text is none. */
export function toSearch(text: unknown, fields: unknown = {}): Search | undefined {
  const given = text ?? ''
  if (typeof given !== 'string') rejectArgument('A search', 'text', text)
  if (kindOf(fields) !== 'Object') {
    rejectArgument("A search's fields", 'weights by name, such as { title: 3 }', fields)
  }
  const weights = mapSorted(fields as object, toWeight) as Search['fields']
  const trimmed = given.trim()
  if (trimmed === '') return undefined
  return weights ? { fields: weights, text: trimmed } : { text: trimmed }
}

/** Whether some fields count for more than others. */
export function hasWeights({ fields = {} }: Search): boolean {
  return new Set(Object.values(fields)).size > 1
}

function toWeight(weight: unknown, field: string): number {
  // A comma would split the name in a URL.
  if (field === '' || field.includes(',')) rejectArgument('A field', 'a name', field)
  const isPositive = Number.isFinite(weight) && (weight as number) > 0
  if (!isPositive) rejectArgument(`The weight of ${field}`, 'a number above 0', weight)
  return weight as number
}
