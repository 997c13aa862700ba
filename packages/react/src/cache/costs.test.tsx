import { useCollection, useRemove } from '@api-bee/react'
import { broadcastQueryClient } from '@tanstack/query-broadcast-client-experimental'
import { experimental_createQueryPersister } from '@tanstack/query-persist-client-core'
import { QueryClient } from '@tanstack/react-query'
import { act, waitFor } from '@testing-library/react'
import { expect, it, onTestFinished } from 'vitest'
import { idsOf, upTo } from '../../test/feed.tsx'
import { mount, step, titles } from '../../test/mount.tsx'
import { renderFeed, settle } from '../../test/render-feed.tsx'
import { gatedServer, products } from '../../test/servers.ts'

it('a burst of 25 removals costs a page and the next one read each', async () => {
  const server = gatedServer({ products: products(100) })
  const view = mount(server.api, () => ({
    list: useCollection('/products', { perPage: 30 }),
    remove: useRemove().mutate,
  }))
  await step()
  server.calls.length = 0
  server.hold(({ method }) => method === 'remove')
  await step(() => upTo(25).map((id) => view.now.remove(`/products/${id}`)))
  while (server.waiting.length > 0) await step(server.waiting[0]?.answer, 2)
  await step()
  expect(server.reads()).toEqual(['/products#1', '/products#2'])
  expect([view.now.list.entries.length, view.now.list.totalEntries]).toEqual([30, 75])
})

it.each(['page', 'offset', 'cursor'] as const)(
  'removals cost a feed no read and no new objects, and it goes on unbroken (%s)',
  async (paging) => {
    const { list, result, run, ids, posts, requests } = await renderFeed(4, { paging })
    const before = new Set(list().entries)
    requests.length = 0
    act(() => void [2, 17, 38, 39, 40].map((id) => result.current.remove(`/posts/${id}`)))
    await settle()
    expect(requests).toEqual([])
    expect(list().entries.filter((row) => before.has(row))).toEqual(list().entries)
    while (list().hasNextPage) await run('fetchNextPage')
    expect([ids().length, ids()]).toEqual([95, idsOf(posts)])
  },
)

it('a storm of pushed changes shares refreshes', async () => {
  const server = gatedServer()
  const view = mount(server.api, () =>
    useCollection('/products', { orderBy: '-price', prefetch: false }),
  )
  await step()
  server.calls.length = 0
  for (const price of upTo(200, 101)) {
    server.store.update('/products/1', { price })
    server.api.receive({ type: 'update', row: { href: '/products/1', price } })
    await Promise.resolve()
  }
  await waitFor(() => expect(view.now.entries[0]?.price).toBe(200), { timeout: 4000 })
  expect(server.reads().length).toBeLessThanOrEqual(4)
})

it('a row that has only moved is the same object', async () => {
  const { api, store } = gatedServer()
  const view = mount(api, () => useCollection('/products', { perPage: 5 }))
  await step()
  const before = view.now.entries
  store.create('/products', { title: 'New' }, { at: 0 })
  await step(view.now.refetch)
  expect(view.now.entries.map((row) => before.indexOf(row))).toEqual([-1, 0, 1, 2, 3])
})

it('a write reaches another tab', async () => {
  const [here, there] = [gatedServer(), gatedServer()].map(({ api }) => {
    const queryClient = new QueryClient()
    const options = { type: 'simulate' } as const
    onTestFinished(broadcastQueryClient({ queryClient: queryClient as never, options }))
    return { api, view: mount(api, () => titles(useCollection('/products')), { queryClient }) }
  })
  await step(undefined, 40)
  await step(() => here?.api.resource('/products/1').update({ title: 'New' }))
  await waitFor(() => expect(there?.view.now).toBe('New P2'))
})

it('a write reaches a per-query persister', async () => {
  const stored = new Map<string, string>()
  const storage = {
    getItem: (key: string) => stored.get(key),
    setItem: (key: string, value: string) => stored.set(key, value),
    removeItem: (key: string) => void stored.delete(key),
  }
  const persister = experimental_createQueryPersister({ storage }).persisterFn as never
  const open = () => {
    const { api } = gatedServer()
    const queryClient = new QueryClient({ defaultOptions: { queries: { persister } } })
    return { api, view: mount(api, () => titles(useCollection('/products')), { queryClient }) }
  }
  const { api } = open()
  await step()
  await step(() => api.resource('/products/1').update({ title: 'New' }))
  const { view } = open()
  await step()
  expect(view.now).toBe('New P2')
})
