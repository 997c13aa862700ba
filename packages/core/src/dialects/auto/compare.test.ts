import { expect, test } from 'vitest'
import { compareRows } from './compare.ts'

test.each([
  ['', { kind: 'empty' }],
  ['abcd', { kind: 'same', length: 'equal' }],
  ['xabcd', { kind: 'same', length: 'equal' }],
  ['badc', { kind: 'same', length: 'equal' }],
  ['abc', { kind: 'same', length: 'shorter' }],
  ['abcde', { kind: 'same', length: 'longer' }],
  ['bcd', { kind: 'shifted', by: 1, hasNewRows: false }],
  ['defg', { kind: 'shifted', by: 3, hasNewRows: true }],
  ['efgh', { kind: 'moved' }],
  ['eagh', { kind: 'moved' }],
])('after the rows abcd, the rows %j are %j', (probed, outcome) => {
  expect(compareRows([...'abcd'], [...probed])).toMatchObject(outcome)
})
