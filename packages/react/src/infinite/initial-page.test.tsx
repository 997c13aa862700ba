import { createClient, httpAdapter } from '@api-bee/core'
import { github, linkHeader } from '@api-bee/core/dialects'
import { infiniteCollectionOptions, useInfiniteCollection } from '@api-bee/react'
import { renderHook, waitFor } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { createFeed, type FeedOptions, idsOf, type Post, upTo } from '../../test/feed.tsx'
import { mount, step } from '../../test/mount.tsx'
import { renderFeed } from '../../test/render-feed.tsx'
import { httpServer, products } from '../../test/servers.ts'

const AT_40 = { initialPage: 40, perPage: 10 }
const SERVERS: FeedOptions[] = [
  { paging: 'page' },
  { paging: 'page', total: false },
  { paging: 'offset' },
  { paging: 'offset', total: false },
  { paging: 'cursor' },
]

type Feed = Awaited<ReturnType<typeof renderFeed>>

async function loadAll({ list, run }: Feed): Promise<void> {
  while (list().hasPreviousPage && !list().error) await run('fetchPreviousPage')
  while (list().hasNextPage && !list().error) await run('fetchNextPage')
  expect(list().error).toBeNull()
}

describe.each(SERVERS)('%o', (server) => {
  test.each([10, undefined])(
    'it opens at its page and grows both ways (perPage %s)',
    async (perPage) => {
      const feed = await renderFeed(1, { ...server, rows: 73 }, { initialPage: 4, perPage })
      expect(feed.ids()).toEqual(upTo(40, 31))
      expect(feed.list()).toMatchObject({ offset: 30, hasPreviousPage: true, hasNextPage: true })
      await loadAll(feed)
      expect(feed.ids()).toEqual(upTo(73))
      expect(feed.list()).toMatchObject({ offset: 0, totalEntries: 73 })
    },
  )

  // This server's cursors are ids, and cannot lead to a new row.
  const inserts = server.paging === 'cursor' ? [] : [3, 25]
  test.each([
    ...inserts.map((count) => [`${count} inserts`, (feed: Feed) => feed.insert(count)] as const),
    ['3 deletes', (feed: Feed) => feed.posts.splice(2, 3)],
    ['15 deletes', (feed: Feed) => feed.posts.splice(2, 15)],
    ['35 deletes', (feed: Feed) => feed.posts.splice(2, 35)],
  ])('%s above it neither skip nor repeat a row', async (_, change) => {
    const feed = await renderFeed(1, { ...server, rows: 90 }, { initialPage: 6, perPage: 10 })
    change(feed)
    await feed.run('fetchNextPage')
    await loadAll(feed)
    expect(feed.ids()).toEqual(idsOf(feed.posts))
  })
})

test('by page number, opening and each page above cost one request', async () => {
  const { requests, run, ids, list } = await renderFeed(1, { rows: 1000 }, AT_40)
  expect(list().totalEntries).toBe(1000)
  // StrictMode asks for the first page twice.
  expect(new Set(requests.splice(0).map(({ page }) => page))).toEqual(new Set([40]))
  for (const _ of upTo(3)) await run('fetchPreviousPage')
  await run('fetchNextPage')
  expect(requests.map(({ page }) => page)).toEqual([39, 38, 37, 41])
  expect(ids()).toEqual(upTo(410, 361))
})

test.each(['page', 'cursor'] as const)(
  'a page past the end means the last (%s)',
  async (paging) => {
    const { ids, list } = await renderFeed(1, { rows: 25, paging }, AT_40)
    expect(ids()).toEqual(upTo(25, 21))
    expect(list()).toMatchObject({ hasNextPage: false, hasPreviousPage: true })
  },
)

test.each(['abc', -1, null, 1.5])('%s means the top', async (initialPage) => {
  expect((await renderFeed(1, {}, { initialPage })).ids()).toEqual(upTo(10))
})

test('a refresh stays in the middle, and reset goes to the top', async () => {
  const { ids, run, list } = await renderFeed(2, { rows: 1000 }, AT_40)
  await run('refetch')
  expect(ids()).toEqual(upTo(410, 391))
  await run('reset')
  expect(ids()).toEqual(upTo(10))
  expect(list().hasPreviousPage).toBe(false)
})

test('maxPages bounds it, and the dropped pages come back', async () => {
  const { ids, run } = await renderFeed(4, { rows: 1000 }, { ...AT_40, maxPages: 2 })
  expect(ids()).toEqual(upTo(430, 411))
  for (const _ of upTo(4)) await run('fetchPreviousPage')
  expect(ids()).toEqual(upTo(390, 371))
})

test('it is read once, and a new filter opens at the top unless it comes with a page', async () => {
  const { ids, rerender } = await renderFeed(1, { rows: 1000 }, AT_40)
  rerender({ ...AT_40, initialPage: 41 })
  expect(ids()).toEqual(upTo(400, 391))
  rerender({ ...AT_40, initialPage: 41, where: { id: { $gt: 100 } } })
  await waitFor(() => expect(ids()).toEqual(upTo(110, 101)))
  rerender({ ...AT_40, initialPage: 3, where: { id: { $gt: 200 } } })
  await waitFor(() => expect(ids()).toEqual(upTo(230, 221)))
})

test('a prefetch serves it, and not a list that opens at the top', async () => {
  const { api, queryClient, wrapper } = createFeed({ rows: 1000 })
  await queryClient.prefetchQuery(infiniteCollectionOptions(api, '/posts', AT_40))
  const { result } = renderHook(
    () => [AT_40, { perPage: 10 }].map((each) => useInfiniteCollection<Post>('/posts', each)),
    { wrapper },
  )
  expect(result.current.map(({ entries }) => idsOf(entries))).toEqual([upTo(400, 391), []])
})

test.each([
  ['caps the page size', { maxPerPage: 5 }, undefined, 20],
  ['pages by Link header', { style: 'link' }, linkHeader(), 5],
  ['prefers links to page numbers', { style: 'link' }, github(), 5],
] as const)('it jumps on a server that %s', async (_, options, dialect, perPage) => {
  const { asked } = httpServer({ data: { products: products(900) }, ...options })
  const api = createClient({ adapter: httpAdapter({ baseUrl: 'http://127.0.0.1/api', dialect }) })
  const view = mount(api, () =>
    useInfiniteCollection<Post>('/products', { initialPage: 40, perPage }),
  )
  const ids = () => step().then(() => idsOf(view.now.entries))
  await expect.poll(ids, { timeout: 30_000 }).toEqual(upTo(200, 196))
  expect(asked().length).toBeLessThanOrEqual(4)
  await step(() => view.now.fetchPreviousPage())
  await expect.poll(ids, { timeout: 30_000 }).toEqual(upTo(200, 191))
})
