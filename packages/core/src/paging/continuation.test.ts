import { expect, test } from 'vitest'
import { emptyBatch } from './batch.ts'
import { continuationOf } from './continuation.ts'
import { sizeShownBy } from './page-size.ts'

const batchOf = (length: number, facts: object) => ({
  ...emptyBatch(),
  rows: Array.from({ length }, (_, index) => ({ href: `/rows/${index}` })),
  ...facts,
})

test.each([
  ['a flag outweighs a link', 10, { hasMore: false, next: 'x' }, 'end'],
  ['a flag outweighs an empty page', 0, { hasMore: true }, 'more'],
  ['a link outweighs a total', 10, { next: 'x', total: 20 }, 'more'],
  ['no link outweighs a total', 10, { next: null, total: 99 }, 'end'],
  ['an empty page outweighs a total', 0, { total: 99 }, 'end'],
  ['a page count outweighs a total', 10, { totalPages: 3, total: 20 }, 'more'],
  ['a total outweighs a short page', 4, { total: 99, perPage: 10 }, 'more'],
  ['a total that is met ends the list', 10, { total: 20 }, 'end'],
  ['rows past a total disprove it', 10, { total: 15 }, 'unknown'],
  ['a page short of its stated size is the last', 4, { perPage: 10 }, 'end'],
  ['a short page of no stated size proves nothing', 4, {}, 'unknown'],
])('on page 2 of 10 a page, %s', (_, length, facts, expected) => {
  expect(continuationOf(batchOf(length, facts), { page: 2, start: 10, size: 10 })).toBe(expected)
})

test.each([
  ['a stated cap is believed', 4, { perPage: 4, total: 99 }, { used: 4, isGuess: false }],
  ['an echoed size is not', 4, { perPage: 10, total: 99 }, { used: 4, isGuess: true }],
  ['a short page may be a cap', 4, { hasMore: true }, { used: 4, isGuess: true }],
  ['a page count can rule that out', 4, { total: 30, totalPages: 3 }, { used: 10, isGuess: false }],
  ['a longer page is the size', 12, { total: 99 }, { used: 12, isGuess: false }],
  ['an only page shows no size', 4, { total: 4 }, undefined],
])('of 10 rows asked for, %s', (_, length, facts, expected) => {
  expect(sizeShownBy(batchOf(length, facts), 10)).toEqual(expected)
})
