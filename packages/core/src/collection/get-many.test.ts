import {
  type Adapter,
  ApiBeeError,
  createClient,
  httpAdapter,
  memoryAdapter,
  type ReadRequest,
} from '@api-bee/core'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { clientOn, failureOf, products, shop } from '../../test/adapters.ts'
import { serve } from '../../test/http-server.ts'

const idsOf = (rows: (Record<string, unknown> | null)[]) => rows.map((row) => row?.id ?? null)
const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1)
const askedIn = ({ query }: ReadRequest) => (query?.where?.id as { $in?: number[] })?.$in

/** A shop whose server does something else with each request. Single rows are in its log too. */
function oddShop(change: (request: ReadRequest) => ReadRequest, more?: Partial<Adapter>) {
  const { getOne: _, ...store } = memoryAdapter({ products: products(300) })
  const get: Adapter['get'] = (href, request) => store.get(href, change(request))
  const { api, reads } = clientOn({ ...store, get, ...more })
  return { list: api.collection('/products'), reads }
}

test('gives rows in the order asked and null for a missing one, in one request', async () => {
  const { list, reads } = oddShop((request) => request)
  expect(idsOf(await list.getMany([3, 999, 9, '3']))).toEqual([3, null, 9, 3])
  expect(idsOf(await list.getMany(new Set([998, 4])))).toEqual([null, 4])
  expect(await list.getMany([])).toEqual([])
  expect(reads).toHaveLength(2)
})

test('keeps the shape and schema of its collection, but no filter, search or skip', async () => {
  const schema = z.object({ price: z.number().transform(String) })
  const list = shop().api.collection('/products', { schema }).fields('price')
  const rows = await list.where({ price: '0' }).search('nothing').skip(5).getMany([2, 1])
  expect(rows).toEqual([
    { href: '/products/2', price: '20' },
    { href: '/products/1', price: '10' },
  ])
})

test('keeps each URL short, however many and long the ids are', async () => {
  const rows = range(300).map((n) => ({ id: `${'é'.repeat(20)}${n}` }))
  const store = memoryAdapter({ rows })
  const server = await serve(({ url }) => ({ body: store.get(url.slice('/api'.length)) }))
  const api = createClient({ adapter: httpAdapter({ baseUrl: server.baseUrl }) })
  const ids = rows.map(({ id }) => id)
  expect(idsOf(await api.collection('/rows').getMany(ids))).toEqual(ids)
  expect(Math.max(...server.requests.map(({ url }) => url.length))).toBeLessThan(2000)
  expect(server.requests.length).toBeLessThan(30)
})

test('reads on where the server caps its pages', async () => {
  const { list, reads } = oddShop((request) => ({ ...request, perPage: 10 }))
  expect(idsOf(await list.getMany(range(25)))).toEqual(range(25))
  expect(reads).toHaveLength(3)
})

test('reads singly once the filter was ignored, and neither tries it again nor warns', async () => {
  const warn = vi.spyOn(console, 'warn')
  const { list, reads } = oddShop((request) => ({ ...request, query: {} }))
  expect(idsOf(await list.getMany([1, 200, 999]))).toEqual([1, 200, null])
  expect(idsOf(await list.getMany([5, 6]))).toEqual([5, 6])
  expect(reads.filter(askedIn)).toHaveLength(1)
  expect(warn).not.toHaveBeenCalled()
  warn.mockRestore()
})

test.each<[string, (ids: number[]) => number[]]>([
  ['heeds only the last id', (ids) => ids.slice(-1)],
  ['finds nothing by it', () => []],
  ['refuses it', () => raise(400)],
  ['forbids the list', () => raise(403)],
])('finds every row where the server %s', async (_, heed) => {
  const { list } = oddShop((request) => {
    const ids = askedIn(request)
    return ids ? { ...request, query: { where: { id: { $in: heed(ids) } } } } : request
  })
  expect(idsOf(await list.getMany([3, 9, 999, 4]))).toEqual([3, 9, null, 4])
})

test('halves a list that is too long for the server', async () => {
  const { list, reads } = oddShop((request) =>
    (askedIn(request)?.length ?? 0) > 20 ? raise(414) : request,
  )
  expect(idsOf(await list.getMany(range(40)))).toEqual(range(40))
  expect(reads.map((read) => askedIn(read)?.length)).toEqual([40, 20, 20])
})

test('reads singly where there is no $in', async () => {
  const { list, reads } = oddShop((request) => request, { capabilities: () => ({}) })
  expect(idsOf(await list.getMany([3, 999, 3]))).toEqual([3, null, 3])
  expect(reads.map(({ href }) => href)).toEqual(['/products/3', '/products/999'])
})

test('finds a row that params hide from the list', async () => {
  const rows = await shop().list.params({ color: 'red' }).getMany([1, 2, 3])
  expect(idsOf(rows)).toEqual([1, 2, 3])
})

test('agrees with getOne where rows are not at their id', async () => {
  const issues = range(3).map((id) => ({ id, href: `/issues/${4 - id}` }))
  const { api } = clientOn({
    get: (href) => issues.find((row) => row.href === href) ?? issues,
    capabilities: () => ({ operators: true }),
  })
  expect(idsOf(await api.collection('/issues').getMany([1, 2, 3]))).toEqual([3, 2, 1])
})

test("filters by the adapter's id field", async () => {
  const store = memoryAdapter({ rows: [{ sku: 'a' }, { sku: 'b' }] }, { idField: 'sku' })
  const { api, reads } = clientOn(store)
  expect(await api.collection('/rows').getMany(['b', 'a'])).toMatchObject([
    { sku: 'b' },
    { sku: 'a' },
  ])
  expect(reads.map(({ query }) => query)).toEqual([{ where: { sku: { $in: ['b', 'a'] } } }])
})

test('a failure is no missing row, and stops the other reads', async () => {
  const { list, reads } = oddShop(() => raise(500), { capabilities: () => ({}) })
  expect((await failureOf(() => list.getMany(range(100)))).status).toBe(500)
  expect(reads.length).toBeLessThanOrEqual(6)
  const batched = oddShop(() => raise(500))
  expect((await failureOf(() => batched.list.getMany([1, 2]))).status).toBe(500)
  expect(batched.reads).toHaveLength(1)
})

test.each([[[1, null]], [[1.5]], ['12'], [undefined]])('refuses the ids %j', async (ids) => {
  const { list, reads } = shop()
  expect((await failureOf(() => list.getMany(ids as never))).code).toBe('invalid_argument')
  expect(reads).toEqual([])
})

test('rejects with the reason of its signal', async () => {
  const controller = new AbortController()
  const rows = shop().list.getMany([1, 2], { signal: controller.signal })
  controller.abort('left')
  await expect(rows).rejects.toBe('left')
})

function raise(status: number): never {
  throw new ApiBeeError('http', 'Refused.', { status })
}
