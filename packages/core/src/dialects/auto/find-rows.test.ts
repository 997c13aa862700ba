import { expect, test } from 'vitest'
import { findRows } from './find-rows.ts'

const rows = [{ id: 1 }]
const others = [{ id: 2 }]

test.each([
  ['a bare list', rows, ''],
  ['the only list', { widgets: rows, count: 1 }, 'widgets'],
  ['a list of plain values', { names: ['a'] }, 'names'],
  ['objects before plain values', { tags: ['a'], widgets: rows }, 'widgets'],
  ['the list that the path names', { users: others, things: rows }, 'things'],
  ['that list even if it is empty', { users: others, things: [] }, 'things'],
  ['a usual name', { users: others, results: rows }, 'results'],
  [
    'the list beside the paging',
    { users: others, feed: { per_page: 1, posts: rows } },
    'feed.posts',
  ],
  ['past links and errors', { errors: others, nav: [{ rel: 'self' }], a: { b: rows } }, 'a.b'],
  ['past related rows', { includes: { data: others }, widgets: rows }, 'widgets'],
  ['no list, and a count of 0', { meta: { result_count: 0 } }, ''],
  ['null for a list', { data: null, success: true }, ''],
])('finds %s', (_, body, path) => {
  expect(findRows(body, '/things/search')?.path).toBe(path)
})

test.each([
  ['two lists that look alike', { these: rows, those: others }],
  ['a row', { id: 1, name: 'Ada' }],
  ['a refusal beside an empty list', { ok: false, data: [] }],
  ['an error in place of a list', { data: null, error: { message: 'No' } }],
  ['text', 'Hello'],
])('finds none in %s', (_, body) => {
  expect(findRows(body, '/things')).toBeUndefined()
})
