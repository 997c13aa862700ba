import { describe, expect, it } from 'vitest'
import { type ListParamsConfig, readListParams } from '../index.ts'

const config: ListParamsConfig = {
  filters: {
    name: 'string',
    total: 'number',
    paid: 'boolean',
    created: 'date',
    status: ['open', 'paid'],
    stars: [1, 2, 3],
    'shop.name': 'string',
    page: 'number',
  },
  sorts: ['total', 'name'],
  orderBy: '-created',
  perPage: 25,
}
const read = (search: string) => readListParams(search, config)
const defaults = { page: 1, perPage: 25, where: {}, orderBy: '-created', search: undefined }

it('gives the defaults for an empty query', () => {
  expect(read('')).toEqual(defaults)
  expect(readListParams('')).toEqual({ page: 1, where: {} })
})

describe('filters', () => {
  it.each([
    ['name=007', { name: '007' }],
    ['name={"$ne":null}', { name: '{"$ne":null}' }],
    ['name=a&name=b&name[eq]=c', { name: 'a' }],
    ['name[contains]=red+lamp', { name: { $contains: 'red lamp' } }],
    ['total=0&paid=false', { total: 0, paid: false }],
    ['total[gte]=-1.5&total%5Blt%5D=1e3', { total: { $gte: -1.5, $lt: 1000 } }],
    ['total=5&total[ne]=x', { total: 5 }],
    ['total[exists]=false', { total: { $exists: false } }],
    ['created[gt]=2024-02-29', { created: { $gt: '2024-02-29' } }],
    ['created=2024-02-29T23:00:00%2B02:00', { created: '2024-02-29T23:00:00+02:00' }],
    ['status[in]=open&status[in]=lost&status[in]=open', { status: { $in: ['open'] } }],
    ['name[in]=a,b', { name: { $in: ['a,b'] } }],
    ['name[in]=[draft]', { name: { $in: ['[draft]'] } }],
    ['total[nin]=[1,"2",null,{}]', { total: { $nin: [1, 2] } }],
    ['stars=2', { stars: 2 }],
    ['shop.name=North', { 'shop.name': 'North' }],
    ['page[eq]=3&page=2', { page: 3 }],
  ])('reads %s', (search, where) => {
    expect(read(search).where).toEqual(where)
  })

  it.each([
    'owner=7&__proto__=1&constructor[eq]=1&$or=1&filter={"owner":7}',
    'name=&total=&paid=&status[in]=',
    'total=abc&total[gt]=0x10&total[lt]=Infinity&total[ne]=1e999&total[lte]=+',
    'total=9007199254740993',
    'total[contains]=1&total[$gt]=1&total[gt][x]=1&name[regex]=a&paid[gt]=true',
    'paid=1&name[exists]=maybe',
    'created=2023-02-29&created[gt]=yesterday&created[lt]=2024-13-01&created[ne]=2024-01-01T25:00',
    'status=lost&stars=4&status[nin]=lost',
  ])('drops %s', (search) => {
    expect(read(search)).toEqual(defaults)
  })
})

it.each([
  ['-total', '-total'],
  ['name,-total', ['name', '-total']],
  ['secret,total,-total', 'total'],
  ['total,-created', ['total', '-created']],
  ['created', '-created'],
  ['--total', '-created'],
  ['', '-created'],
])('reads sort=%s as %j', (sort, orderBy) => {
  expect(read(`sort=${sort}`).orderBy).toEqual(orderBy)
})

it('bounds the size', () => {
  const sizes = ['50', '101', '9'.repeat(400), '0', '-5', '2.5', '1e2', 'all']
  expect(sizes.map((size) => read(`per_page=${size}`).perPage)).toEqual([
    50, 100, 100, 25, 25, 25, 25, 25,
  ])
  expect(readListParams('per_page=900', { maxPerPage: 500 }).perPage).toBe(500)
  expect(readListParams('per_page=900', { perPage: 200 }).perPage).toBe(200)
})

it('takes blank text for no search', () => {
  expect(read('search=+red+lamp+').search).toBe('red lamp')
  expect(read('search=++').search).toBeUndefined()
})

it('reads only what has its prefix', () => {
  const params = readListParams('page=2&name=a&b.page=3&b.name=b', { ...config, prefix: 'b.' })
  expect(params).toEqual({ ...defaults, page: 3, where: { name: 'b' } })
})

const QUERY = 'total[in]=1&total[in]=2&page=2'
it.each([
  QUERY,
  `?${QUERY}`,
  `/orders?${QUERY}#top`,
  `https://shop.example/orders?${QUERY}`,
  new URL(`https://shop.example/orders?${QUERY}`),
  new URLSearchParams(QUERY),
  { 'total[in]': ['1', '2'], page: '2', name: undefined },
  { 'total[in]': [1, 2], page: 2, name: { $ne: null } },
])('reads a query given as %o', (search) => {
  expect(readListParams(search, config)).toEqual({
    ...defaults,
    page: 2,
    where: { total: { $in: [1, 2] } },
  })
})

it('names a mistake in its arguments', () => {
  expect(() => readListParams(Promise.resolve({}) as never)).toThrow('Await them.')
  expect(() => readListParams('', { filters: { a: 'text' as never } })).toThrow('"a" must be')
  expect(() => readListParams('', { perPage: 0 })).toThrow('perPage must be a whole number')
})
