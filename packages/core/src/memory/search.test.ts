import {
  type Capabilities,
  createClient,
  createWalker,
  httpAdapter,
  memoryAdapter,
  removeMany,
  resumeWalker,
} from '@api-bee/core'
import { describe, expect, test } from 'vitest'
import { clientOn, failureOf, idsOf } from '../../test/adapters.ts'
import { serve } from '../../test/http-server.ts'

const posts = [
  { id: 1, title: 'Desk', body: 'Goes with a red lamp', year: 2020, tags: ['C++'] },
  { id: 2, title: 'Red lamp', body: 'Brass', year: 2021, author: { href: '/people/1' } },
  { id: 3, title: 'Lampshade', body: 'In red', year: 2021 },
  { id: 4, title: 'Café & clamp', body: '東京の照明', year: 2020 },
]
const data = { posts, people: [{ id: 1, name: 'Ada' }] }

async function overHttp() {
  const store = memoryAdapter(data)
  const server = await serve(({ url }) => ({ body: store.get(url.slice('/api'.length)) }))
  return { server, api: createClient({ adapter: httpAdapter({ baseUrl: server.baseUrl }) }) }
}

describe.each([
  ['in memory', async () => clientOn(memoryAdapter(data))],
  ['over the wire format', overHttp],
])('%s', (_, connect) => {
  test.each<[string, Record<string, number> | undefined, number[]]>([
    ['red LAMP', undefined, [1, 2, 3]],
    ['lamp', { title: 3, body: 1 }, [2, 3, 1]],
    ['lamp', { title: 1, body: 3 }, [1, 2, 3]],
    ['lamp', { body: 0.5 }, [1]],
    ['cafe', undefined, [4]],
    ['照明', undefined, [4]],
    ['++', undefined, [1]],
    ['&', undefined, [4]],
    ['.*', undefined, []],
    ['people', undefined, []],
    ['2021', undefined, []],
    ['2021', { year: 1 }, [2, 3]],
    ['ada', { 'author.name': 1 }, [2]],
    [' \n', { title: 1 }, [1, 2, 3, 4]],
  ])('%j in %j finds %j', async (text, fields, ids) => {
    const found = (await connect()).api.collection('/posts').search(text, { fields })
    expect(idsOf(await found.toArray({ perPage: 2 }))).toEqual(ids)
    expect(await found.count()).toBe(ids.length)
  })

  test('a filter narrows it, and an order comes before the rank', async () => {
    const { api } = await connect()
    const found = api.collection('/posts').search('lamp', { fields: { title: 3, body: 1 } })
    expect(idsOf(await found.where({ year: 2021 }).toArray())).toEqual([2, 3])
    expect(idsOf(await found.orderBy('year').toArray())).toEqual([1, 2, 3])
    expect((await found.getOne(4))?.id).toBe(4)
  })
})

test('goes as $search, beside a field named search', async () => {
  const { api, server } = await overHttp()
  const list = api.collection('/posts').where({ search: 'x' })
  await list.search('a&b', { fields: { title: 3, body: 1 } }).page()
  const sent = new URL(`${server.requests[0]?.url}`, server.origin).searchParams
  expect(Object.fromEntries(sent)).toEqual({
    page: '1',
    search: 'x',
    $search: 'a&b',
    $search_fields: 'body:1,title:3',
  })
})

test('a new search replaces the old, and blank text ends it', () => {
  const list = clientOn(memoryAdapter(data)).api.collection('/posts')
  const first = list.search('a', { fields: { title: 1 } })
  expect(first.search(' b ').request).toEqual({ href: '/posts', query: { search: { text: 'b' } } })
  for (const blank of ['', null, undefined])
    expect(first.search(blank).request).toEqual(list.request)
})

test('cursors and a saved walker keep to the ranking', async () => {
  const store = memoryAdapter(data)
  const { api } = clientOn({
    ...store,
    capabilities: () => ({ paging: ['cursor'], search: 'weights' }),
  })
  const found = api.collection('/posts').search('lamp', { fields: { title: 3, body: 1 } })
  const walker = createWalker(found, { perPage: 2 })
  expect(idsOf(await walker.next())).toEqual([2, 3])
  expect(idsOf(await resumeWalker(api, JSON.stringify(walker)).next())).toEqual([1])
})

test.each<[Capabilities['search'], Record<string, number>, string]>([
  [undefined, {}, 'support search'],
  [true, { title: 1 }, 'choice of fields'],
  ['fields', { title: 2, body: 1 }, 'weights'],
])('an adapter whose search is %j refuses %j', async (search, fields, text) => {
  const { api, reads } = clientOn({ get: () => [], capabilities: () => ({ search }) })
  const error = await failureOf(() => api.collection('/posts').search('a', { fields }).page())
  expect(error).toMatchObject({ code: 'unsupported', message: expect.stringContaining(text) })
  expect(reads).toEqual([])
})

test.each([
  [7, {}],
  ['a', ['title']],
  ['a', { title: 0 }],
  ['a', { title: '3' }],
  ['a', { 'a,b': 1 }],
])('refuses %j in %j', async (text, fields) => {
  const list = clientOn(memoryAdapter(data)).api.collection('/posts')
  const error = await failureOf(() => list.search(text as never, { fields: fields as never }))
  expect(error.code).toBe('invalid_argument')
})

test('a bulk write takes no search on trust', async () => {
  const { api } = clientOn(memoryAdapter(data))
  const error = await failureOf(() => removeMany(api, api.collection('/posts').search('lamp')))
  expect(error.code).toBe('unsupported')
  expect(await api.collection('/posts').count()).toBe(4)
})
