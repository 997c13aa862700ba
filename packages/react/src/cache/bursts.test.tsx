import { type Client, type Row, removeMany } from '@api-bee/core'
import {
  useCollection,
  useCreate,
  useInfiniteCollection,
  useRemove,
  useRemoveMany,
  useUpdate,
  useUpdateMany,
} from '@api-bee/react'
import { act } from '@testing-library/react'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { upTo } from '../../test/feed.tsx'
import { mount, titles } from '../../test/mount.tsx'
import { gatedServer, products } from '../../test/servers.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

async function pass(ms: number, action?: () => unknown): Promise<void> {
  await act(async () => {
    action?.()
    await vi.advanceTimersByTimeAsync(0)
  })
  await act(() => vi.advanceTimersByTimeAsync(ms))
}

const hrefs = (count: number) => upTo(count).map((id) => `/products/${id}`)

function useScreen() {
  return {
    list: useCollection('/products', { perPage: 30, orderBy: ['price', 'id'] }),
    create: useCreate('/products').mutate,
    remove: useRemove().mutate,
    updateMany: useUpdateMany().mutate,
    removeMany: useRemoveMany().mutate,
  }
}

type Burst = (screen: ReturnType<typeof useScreen>, api: Client, size: number) => unknown

const BURSTS: Record<string, Burst> = {
  useRemove: ({ remove }, _, size) => hrefs(size).map((href) => remove(href)),
  useCreate: ({ create }, _, size) => upTo(Math.min(size, 40)).map((price) => create({ price })),
  useRemoveMany: (screen, _, size) => screen.removeMany(hrefs(size)),
  useUpdateMany: (screen, _, size) =>
    screen.updateMany({ rows: hrefs(size), patch: { price: 1e6 } }),
  removeMany: (_, api, size) => removeMany(api, hrefs(size)),
  'a loop': async (_, api, size) => {
    for (const href of hrefs(Math.min(size, 40))) await api.resource(href).remove()
  },
}

const CASES = Object.keys(BURSTS).flatMap((name) => [
  { name, size: 498, gap: 20 },
  { name, size: 6, gap: 500 },
  { name, size: 6, gap: 5000 },
])

it.each(CASES)(
  '$name, $size rows, $gap ms apart: at most 4 reads',
  async ({ name, size, gap }) => {
    const server = gatedServer({ products: products(600) })
    const view = mount(server.api, useScreen)
    await pass(100)
    server.calls.length = 0
    server.hold(({ method }) => method !== 'get')
    await pass(gap, () => BURSTS[name]?.(view.now, server.api, size))
    while (server.waiting.length > 0) {
      for (const call of server.waiting.slice(0, gap > 100 ? 1 : 20)) call.answer()
      await pass(gap)
    }
    await pass(10_000)
    expect(server.reads().length).toBeLessThanOrEqual(4)
    const fresh = mount(server.api, useScreen)
    await pass(100)
    expect(view.now.list.entries).toHaveLength(30)
    expect(view.now.list.entries).toEqual(fresh.now.list.entries)
    expect(view.now.list.totalEntries).toBe(fresh.now.list.totalEntries)
  },
  60_000,
)

it("a feed's creates share one refresh", async () => {
  const server = gatedServer({ products: products(100) })
  const view = mount(server.api, () => ({
    feed: useInfiniteCollection('/products', { perPage: 10 }),
    create: useCreate('/products').mutate,
  }))
  await pass(50)
  for (const _ of upTo(3)) await pass(50, () => view.now.feed.fetchNextPage())
  async function readsFor(count: number) {
    await pass(10_000)
    server.calls.length = 0
    server.hold(({ method }) => method !== 'get')
    await pass(50, () => upTo(count).map((price) => view.now.create({ price })))
    for (const _ of upTo(count)) await pass(400, () => server.waiting[0]?.answer())
    await pass(10_000)
    return server.reads().length
  }
  const forOne = await readsFor(1)
  expect(await readsFor(8)).toBe(forOne)
  expect(view.now.feed.totalEntries).toBe(109)
})

async function openLive(present?: (json: Row) => unknown) {
  const server = gatedServer({ products: products(3) }, present && { present })
  const view = mount(server.api, () => ({
    list: useCollection('/products', { perPage: 5, orderBy: 'price' }),
    create: useCreate('/products').mutate,
    update: useUpdate().mutate,
    remove: useRemove().mutate,
  }))
  await pass(100)
  const rowAt = (id: number) => structuredClone(server.store.get(`/products/${id}`, {}) as Row)
  return { server, view, rowAt }
}

it('echoes of our own writes change nothing, even of one that a later write replaced', async () => {
  const { server, view, rowAt } = await openLive()
  const rows: Row[] = []
  for (const price of [99, 1]) {
    view.now.update({ href: '/products/1', patch: { price } })
    await pass(100)
    rows.push(rowAt(1))
  }
  view.now.create({ title: 'New', price: 50 })
  view.now.remove('/products/2')
  await pass(100)
  const [commits, reads] = [view.commits.length, server.reads().length]
  for (const row of rows) await pass(100, () => server.api.receive({ type: 'update', row }))
  server.api.receive({ type: 'create', href: '/products', row: rowAt(4) })
  server.api.receive({ type: 'remove', href: '/products/2' })
  await pass(10_000)
  expect([view.commits.length, server.reads().length]).toEqual([commits, reads])
})

it('another user who puts back our earlier value is not taken for an echo for long', async () => {
  const { server, view, rowAt } = await openLive()
  for (const title of ['A', 'B']) {
    view.now.update({ href: '/products/1', patch: { title } })
    await pass(100)
  }
  server.store.update('/products/1', { title: 'A' })
  server.api.receive({ type: 'update', row: rowAt(1) })
  await pass(4000)
  expect(titles(view.now.list)).toBe('A P2 P3')
})

it('a whole row that is pushed costs no read, and leaves an excerpt as it is', async () => {
  const cut = (row: Row) => ({ ...row, description: 'About…' })
  const { server, view, rowAt } = await openLive((json) => ({
    ...json,
    entries: (json.entries as Row[]).map(cut),
  }))
  server.calls.length = 0
  server.store.update('/products/1', { title: 'Pushed' })
  server.api.receive({ type: 'update', row: rowAt(1) })
  await pass(10_000)
  expect(view.now.list.entries[0]).toMatchObject({ title: 'Pushed', description: 'About…' })
  expect(server.reads()).toEqual([])
})

it('removing the last 498 rows from the last page costs at most 4 reads', async () => {
  const server = gatedServer({ products: products(600) })
  const view = mount(server.api, () => ({
    list: useCollection('/products', { perPage: 30 }),
    removeMany: useRemoveMany().mutate,
  }))
  await pass(100)
  await pass(100, () => view.now.list.setPage(20))
  server.calls.length = 0
  server.hold(({ method }) => method !== 'get')
  await pass(20, () => view.now.removeMany(hrefs(600).slice(102)))
  while (server.waiting.length > 0)
    await pass(20, () => [...server.waiting].map((call) => call.answer()))
  await pass(10_000)
  const { page, entries, totalEntries } = view.now.list
  expect([page, entries.length, totalEntries]).toEqual([4, 12, 102])
  expect(server.reads().length, server.reads().join()).toBeLessThanOrEqual(4)
}, 60_000)
