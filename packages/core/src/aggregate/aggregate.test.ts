import {
  type Adapter,
  aggregate,
  createClient,
  distinct,
  type Group,
  memoryAdapter,
  type ReadRequest,
  type Row,
} from '@api-bee/core'
import { describe, expect, test, vi } from 'vitest'

const NOTHING = { sum: 0, average: null, min: null, max: null }
const SALES = [
  { id: 1, genre: 'jazz', amount: 10, tags: ['b', 'a'], size: { width: 2 } },
  { id: 2, genre: 'jazz', amount: 0, tags: ['c', 'a', null], size: { width: 10 } },
  { id: 3, genre: 'jazz', size: { width: 2 } },
  { id: 4, genre: '', amount: '-2.50' },
  { id: 5, genre: null },
]

function shop(change: Partial<Adapter> = {}) {
  const memory = memoryAdapter({ sales: SALES, none: [] })
  const reads: ReadRequest[] = []
  const get: Adapter['get'] = (href, request) => {
    reads.push(request)
    return memory.get(href, request)
  }
  const api = createClient({ adapter: { ...memory, get, ...change }, perPage: 2 })
  return { api, reads, sales: api.collection('/sales') }
}

const countsOf = (groups: Group[]) => groups.map(({ key, count }) => [key, count])
const rowsOf = (...values: unknown[]): Row[] => values.map((value) => ({ value }))

test('measures a collection in one walk, asking only for the fields that it needs', async () => {
  const { sales, reads } = shop()
  expect(await aggregate(sales.fields('tags'), { of: 'amount', by: 'genre' })).toEqual([
    { key: '', count: 1, sum: -2.5, average: -2.5, min: -2.5, max: -2.5 },
    { key: 'jazz', count: 3, sum: 10, average: 5, min: 0, max: 10 },
    { key: null, count: 1, ...NOTHING },
  ])
  expect(reads.map(({ query }) => query?.fields)).toEqual(Array(3).fill(['amount', 'genre']))
})

test('heeds a filter, a skip and an empty collection', async () => {
  const { api, sales } = shop()
  const of = 'amount'
  expect(await aggregate(sales.where({ genre: 'jazz' }), { of })).toMatchObject({ average: 5 })
  expect(await aggregate(sales.skip(1), { of })).toMatchObject({ count: 4, sum: -2.5 })
  expect(await aggregate(api.collection('/none'))).toEqual({ key: null, count: 0, ...NOTHING })
  expect(await aggregate(api.collection('/none'), { by: 'genre' })).toEqual([])
})

test('works on an API that takes no queries, and on embedded rows with no request', async () => {
  const { api, sales, reads } = shop({ capabilities: () => ({}) })
  expect(await distinct(api.collection(SALES), 'genre')).toEqual(['', 'jazz'])
  expect(reads).toEqual([])
  expect(await distinct(sales, 'tags')).toEqual(['a', 'b', 'c'])
  expect(await distinct(sales, 'size.width')).toEqual([2, 10])
})

test('measures what a schema makes of whole rows', async () => {
  const validate = (row: unknown) => ({ value: { cents: Number((row as Row).amount ?? 0) * 100 } })
  const schema = { '~standard': { version: 1, vendor: 'test', validate } } as const
  const groupRows = vi.fn(() => [])
  const sales = shop({ groupRows }).api.collection<{ cents: number }>('/sales', { schema })
  expect(await aggregate(sales, { of: 'cents' })).toMatchObject({ sum: 750 })
  expect(groupRows).not.toHaveBeenCalled()
})

test('keeps keys of different types apart, and equal objects and rows together', async () => {
  const ella = { href: '/artists/1', name: 'Ella' }
  const rows = rowsOf('1', 10, 9, 'null', null, true, '__proto__', 1)
  rows.push(...rowsOf({ a: 1, b: 2 }, { b: 2, a: 1 }, ella, { href: '/artists/1/' }))
  expect(countsOf(await aggregate(rows, { by: 'value' }))).toEqual([
    ...[true, 1, 9, 10, '1', '__proto__', 'null'].map((key) => [key, 1]),
    [ella, 2],
    [{ a: 1, b: 2 }, 2],
    [null, 1],
  ])
  expect(await distinct(rows, 'constructor')).toEqual([])
})

test.each([
  ['hour', '2024-03-10T01:30:00+0200', '2024-03-09T23'],
  ['day', '2024-03-10T23:30:00.123456-05:00', '2024-03-11T00'],
  ['day', '2024-03-10 23:59:59', '2024-03-10T00'],
  ['week', '2023-01-01', '2022-12-26T00'],
  ['month', new Date('2024-02-29T12:00Z'), '2024-02-01T00'],
  ['year', '1969-12-31T23:59:59.999Z', '1969-01-01T00'],
] as const)('the %s of %s starts at %s', async (interval, date, hour) => {
  expect(countsOf(await aggregate(rowsOf(null, date), { by: 'value', interval }))).toEqual([
    [`${hour}:00:00.000Z`, 1],
    [null, 1],
  ])
})

describe("an adapter's own groups", () => {
  const groups = [['b', 'c'], null, 'a'].map((key) => ({ key, count: 1, ...NOTHING }))

  test('are sorted and used, and no row is read', async () => {
    const groupRows = vi.fn(() => groups)
    const { sales, reads } = shop({ groupRows })
    const jazz = sales.where({ genre: 'jazz' })
    expect(await aggregate(jazz, { by: 'tags' })).toEqual([groups[2], groups[0], groups[1]])
    expect(await distinct(jazz, 'tags')).toEqual(['a', 'b', 'c'])
    expect(groupRows).toHaveBeenCalledWith('/sales', { by: 'tags', query: jazz.request.query })
    expect(reads).toEqual([])
  })

  test('give way to a walk if it declines, or under a skip', async () => {
    expect(await aggregate(shop({ groupRows: () => undefined }).sales)).toMatchObject({ count: 5 })
    const skipped = shop({ groupRows: () => groups }).sales.skip(1)
    expect(await aggregate(skipped)).toMatchObject({ count: 4 })
  })

  test('are not asked for under a filter that it cannot express', async () => {
    const { sales } = shop({ groupRows: () => groups, capabilities: () => ({}) })
    await expect(aggregate(sales.where({ id: 1 }))).rejects.toMatchObject({ code: 'unsupported' })
  })
})

test('an abort ends the walk', async () => {
  const { sales, reads } = shop()
  const controller = new AbortController()
  const options = { signal: controller.signal, onProgress: () => controller.abort('enough') }
  await expect(aggregate(sales, options)).rejects.toBe('enough')
  expect(reads).toHaveLength(1)
})

test.each<[string, () => Promise<unknown>]>([
  ['genre of /sales/1 is not a number', () => aggregate(shop().sales, { of: 'genre' })],
  ['is not a number', () => aggregate(rowsOf(''), { of: 'value' })],
  ['is not a number', () => aggregate(rowsOf(Number.NaN), { of: 'value' })],
  ['is not a date', () => aggregate(rowsOf(1_700_000_000), { by: 'value', interval: 'day' })],
  ['is not a date', () => aggregate(rowsOf('2023-02-31'), { by: 'value', interval: 'day' })],
  ['Use include()', () => distinct(rowsOf({ href: '/artists/1' }), 'value.name')],
  ['needs a date field', () => aggregate([], { interval: 'day' })],
  ['one of hour', () => aggregate(rowsOf(), { by: 'value', interval: 'age' as never })],
  ["by must be a field's name", () => aggregate(rowsOf(), { by: '' })],
  ["aggregate's options must be", () => aggregate([], 'genre' as never)],
  ['a Collection or a list of rows', () => aggregate('/sales' as never)],
])('says "%s"', async (text, act) => {
  await expect(act()).rejects.toMatchObject({
    code: 'invalid_argument',
    message: expect.stringContaining(text),
  })
})
