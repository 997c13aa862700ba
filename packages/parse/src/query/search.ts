import { ApiBeeError, type Query } from '@api-bee/core'
import { checkField, withoutQuery } from '../rows/paths.ts'
import { type Constraint, NO_ROW } from './constraint.ts'

type Search = NonNullable<Query['search']>

// The databases keep "1.5", "e-mail" and "ann@example.com" together. All other signs are syntax.
const WORD = /[\p{L}\p{M}\p{N}]+(?:[-.@_][\p{L}\p{M}\p{N}]+)*/gu

/** Parse's full-text test for the rows that have every word. `usualField` is the class's own. */
export function toTextTest(href: string, search: Search, usualField?: string): Constraint {
  const field = fieldToSearch(href, search, usualField)
  const words = [...new Set(search.text.normalize().match(WORD))]
  if (words.length === 0) return NO_ROW
  return { [field]: { $text: { $search: { $term: termOf(words) } } } }
}

/** One term for both databases: MongoDB demands what is quoted, and PostgreSQL what `&` joins. */
function termOf(words: string[]): string {
  // MongoDB finds other forms of a word only if it is not quoted.
  if (words.length === 1) return words.join()
  return words.map((word) => `"${word}"`).join(' & ')
}

function fieldToSearch(href: string, { fields }: Search, usualField: string | undefined): string {
  const [field = usualField, ...others] = Object.keys(fields ?? {})
  const reject = (problem: string): never => {
    throw new ApiBeeError('unsupported', `${withoutQuery(href)} ${problem}`, { href })
  }
  if (field === undefined) {
    const advice = "Pass { fields: { title: 1 } }, or set parseAdapter's searchFields."
    return reject(`needs a field to search. ${advice}`)
  }
  if (others.length > 0) return reject('can be searched in one field at a time.')
  if (field.includes('.')) return reject(`can be searched in a text column, and not in ${field}.`)
  return checkField(field)
}
