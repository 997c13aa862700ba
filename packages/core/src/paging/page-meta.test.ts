import { createWalker, memoryAdapter, type ReadRequest, resumeWalker } from '@api-bee/core'
import { expect, test } from 'vitest'
import { clientOn, products, shop } from '../../test/adapters.ts'

/** A list of seven whose answers name the page that they are. */
function stampedList() {
  const store = memoryAdapter({ products: products(7) })
  const { api } = clientOn((href: string, request: ReadRequest) => ({
    ...(store.get(href, request) as object),
    stamp: `answer ${request.page}`,
  }))
  return { api, list: api.collection('/products') }
}

test.each([
  [
    { facets: { red: 1 }, took: 0 },
    { facets: { red: 1 }, took: 0 },
  ],
  [
    { meta: { facets: [] }, took: 3 },
    { facets: [], took: 3 },
  ],
  [{ links: {}, previous: null, has_more: false, count: 1, note: null }, { note: null }],
  [JSON.parse('{ "__proto__": { "a": 1 } }'), JSON.parse('{ "__proto__": { "a": 1 } }')],
])('an envelope with %j has the meta %j', async (extra, meta) => {
  const answer = { href: '/rows', page: 1, per_page: 5, rows: [{ id: 1 }], ...extra }
  const { api } = clientOn(() => answer, { fieldNames: { entries: 'rows', totalEntries: 'count' } })
  expect(JSON.stringify((await api.collection('/rows').page()).meta)).toBe(JSON.stringify(meta))
})

test('a page has no meta if its answer has none', async () => {
  const { list } = shop()
  expect(await list.page()).not.toHaveProperty('meta')
  for await (const page of list.pages()) expect(page).not.toHaveProperty('meta')
})

test('numbered, skipped, empty and embedded pages have it', async () => {
  const { api, list } = stampedList()
  expect((await list.page(2, { perPage: 2 })).meta).toEqual({ stamp: 'answer 2' })
  expect((await list.skip(2).page(2, { perPage: 2 })).meta).toEqual({ stamp: 'answer 3' })
  expect(await list.page(9, { perPage: 2 })).toMatchObject({ outOfBounds: true, meta: {} })
  const embedded = api.collection({
    href: '/x',
    entries: [{ id: 1 }],
    total_entries: 1,
    meta: { a: 1 },
  })
  expect(embedded.peek()?.meta).toEqual({ a: 1 })
  for await (const page of embedded.pages()) expect(page.meta).toEqual({ a: 1 })
})

test("each of a walk's pages has that of its own answer, whatever is read ahead", async () => {
  const stamps: unknown[] = []
  for await (const page of stampedList().list.pages({ perPage: 2, concurrency: 4 })) {
    stamps.push(page.meta?.stamp)
  }
  expect(stamps).toEqual(['answer 1', 'answer 2', 'answer 3', 'answer 4'])
})

test("a walker has its latest page's, and never saves it", async () => {
  const { api, list } = stampedList()
  const walker = createWalker(list, { perPage: 4 })
  await walker.next()
  expect(walker.meta).toEqual({ stamp: 'answer 1' })
  expect(JSON.stringify(walker)).not.toContain('answer 1')
  expect(resumeWalker(api, walker.toJSON()).meta).toBeUndefined()
  await walker.next()
  await walker.next()
  expect(walker.meta).toEqual({ stamp: 'answer 2' })
  walker.reset()
  expect(walker.meta).toBeUndefined()
})

test('memoryAdapter makes it from all the rows that match, again after a write', async () => {
  const meta = (rows: Record<string, unknown>[], href: string) => ({
    href,
    red: rows.filter(({ color }) => color === 'red').length,
  })
  const { api } = clientOn(memoryAdapter({ products: products(7) }, { meta }))
  const cheap = api.collection('/products').where({ price: { $lte: 50 } })
  expect((await cheap.fields('title').page(2, { perPage: 1 })).meta).toEqual({
    href: '/products',
    red: 3,
  })
  await api.resource('/products/1').remove()
  expect((await cheap.page()).meta?.red).toBe(2)
  const walker = createWalker(cheap.search('nothing'))
  await walker.next()
  expect(walker.meta?.red).toBe(0)
})
