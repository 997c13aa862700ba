import type { Row } from '../identity/row.ts'
import { isRow } from './json.ts'
import type { ReadField } from './match.ts'
import type { Search } from './types.ts'

const WORD = /[\p{L}\p{M}\p{N}]+/gu
const LATIN_ACCENTS = /(?<=[a-z])[\u0300-\u036f]+/g
/** A term that spaces may not set apart: signs alone, or a script that is written without them. */
const UNSPACED = /^[^\p{L}\p{N}]+$|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}]/u
const WHOLE_WORD = 1
const PART_OF_WORD = 0.5

/** One field of a row, ready to be searched. */
interface Haystack {
  text: string
  words: string[]
  weight: number
}

/**
 * Scores rows for a search, with 0 for a row that is not found. Each term must start a word in
 * some field, and earns the weight of each field that has it: half of it for part of a word.
 */
export function compileSearch(search: Search, read: ReadField): (row: Row) => number {
  const text = fold(search.text)
  const terms = [...new Set(text.match(WORD) ?? [text])]
  const matchers = terms.map(matcherOf)
  return (row) => {
    const fields = haystacksOf(row, search.fields, read)
    let score = 0
    for (const match of matchers) {
      const earned = fields.reduce((sum, field) => sum + match(field) * field.weight, 0)
      if (earned === 0) return 0
      score += earned
    }
    return score
  }
}

function matcherOf(term: string): (field: Haystack) => number {
  const isUnspaced = UNSPACED.test(term)
  return ({ text, words }) => {
    if (words.includes(term)) return WHOLE_WORD
    const isPart = isUnspaced ? text.includes(term) : words.some((word) => word.startsWith(term))
    return isPart ? PART_OF_WORD : 0
  }
}

function haystacksOf(row: Row, weights: Search['fields'], read: ReadField): Haystack[] {
  if (weights === undefined) return dataOf(row).map((value) => toHaystack(textsIn(value), 1))
  return Object.entries(weights).map(([path, weight]) => {
    const value = read(row, path)
    return toHaystack(typeof value === 'number' ? [String(value)] : textsIn(value), weight)
  })
}

function toHaystack(texts: string[], weight: number): Haystack {
  const text = fold(texts.join(' '))
  return { text, words: text.match(WORD) ?? [], weight }
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  if (Array.isArray(value)) return value.flatMap(textsIn)
  return isRow(value) ? dataOf(value).flatMap(textsIn) : []
}

/** A row's values but its href, whose words all rows of a collection share. */
function dataOf({ href: _href, ...data }: Row): unknown[] {
  return Object.values(data)
}

function fold(text: string): string {
  return text.normalize('NFKD').toLowerCase().replace(LATIN_ACCENTS, '').normalize()
}
