import { createClient, memoryAdapter, type Row } from '@api-bee/core'
import {
  isPendingRow,
  rowKey,
  useAction,
  useCollection,
  useCreate,
  useInfiniteCollection,
  useRemoveMany,
  useResource,
  useUpdate,
  useUpdateMany,
} from '@api-bee/react'
import { waitFor } from '@testing-library/react'
import { expect, it } from 'vitest'
import { mount, step, titles } from '../../test/mount.tsx'
import { gatedServer, products } from '../../test/servers.ts'

const hrefs = (...ids: number[]) => ids.map((id) => `/products/${id}`)

async function openShop(count = 4, concurrency?: number) {
  const server = gatedServer({ products: products(count) })
  const view = mount(server.api, () => ({
    list: useCollection('/products', { perPage: 10, prefetch: false }),
    updateMany: useUpdateMany({ concurrency }),
    removeMany: useRemoveMany({ concurrency }),
    update: useUpdate(),
    create: useCreate('/products'),
  }))
  await step()
  server.calls.length = 0
  server.hold(({ method }) => method !== 'get')
  return { server, view, shown: () => titles(view.now.list) }
}

it('shows a bulk update at once, and only a refused row goes back', async () => {
  const { server, view, shown } = await openShop()
  await step(() => view.now.updateMany.mutate({ rows: hrefs(1, 2, 3, 1), patch: { title: 'X' } }))
  expect(view.now.updateMany.progress).toEqual({ done: 0, failed: 0, total: 3 })
  await step(server.waiting[1]?.fail)
  await step(server.release)
  expect(view.history(({ list }) => titles(list)).slice(-2)).toEqual(['X X X P4', 'X P2 X P4'])
  expect(shown()).toBe('X P2 X P4')
  expect(view.now.updateMany.progress).toEqual({ done: 2, failed: 1, total: 3 })
  expect(view.now.updateMany.data).toMatchObject({
    done: hrefs(1, 3),
    failed: [{ href: '/products/2', error: { status: 403 } }],
  })
  expect(server.reads()).toEqual([])
})

it('removes the rows of a Collection, with the total', async () => {
  const { server, view, shown } = await openShop()
  const red = server.api.collection('/products').where({ color: 'red' })
  await step(() => view.now.removeMany.mutate(red))
  expect([shown(), view.now.list.totalEntries]).toEqual(['P2 P4', 2])
  await step(server.waiting[0]?.fail)
  await step(server.release)
  expect([shown(), view.now.list.totalEntries]).toEqual(['P1 P2 P4', 3])
})

it.each([['/products/1'], [[{ title: 'No href' }]], [undefined]])(
  'refuses %j as rows, and writes nothing',
  async (rows) => {
    const { server, view } = await openShop()
    await step(() => view.now.removeMany.mutate(rows as never))
    expect([view.now.removeMany.error?.code, server.calls]).toEqual(['invalid_argument', []])
  },
)

it('after an abort the unsent rows come back, and those in flight are reported', async () => {
  const { server, view, shown } = await openShop(5, 2)
  await step(() => view.now.removeMany.mutate(view.now.list.entries))
  expect(server.waiting).toHaveLength(2)
  await step(view.now.removeMany.abort)
  await waitFor(() => expect(shown()).toBe('P3 P4 P5'))
  await step(server.release)
  await waitFor(() => expect(view.now.removeMany.data?.done).toEqual(hrefs(1, 2)))
  expect(view.now.removeMany.data?.failed.map(({ href }) => href)).toEqual(hrefs(3, 4, 5))
  expect(server.calls.filter(({ method }) => method === 'remove')).toHaveLength(2)
})

it('sends no more rows after a reset', async () => {
  const { server, view } = await openShop(5, 1)
  await step(() => view.now.removeMany.mutate(hrefs(1, 2, 3)))
  await step(server.api.reset)
  await step(server.release)
  expect(server.calls.filter(({ method }) => method === 'remove')).toHaveLength(1)
  expect(view.now.removeMany.progress).toBeUndefined()
})

it('keeps its place among the other writes to a row, pending rows too', async () => {
  const { server, view } = await openShop(1)
  await step(() => view.now.create.mutate({ title: 'New' }))
  await step(() => {
    view.now.updateMany.mutate({ rows: view.now.list.entries, patch: { title: 'Bulk' } })
    view.now.update.mutate({ href: '/products/1', patch: { title: 'Last' } })
  })
  await step(server.release, 16)
  expect(titles(server.store.get('/products', {}) as never)).toBe('Last Bulk')
})

it('an action updates the row everywhere, and the lists that it leaves', async () => {
  const actions = { cancel: (_: Row, body: unknown) => ({ status: 'cancelled', ...(body as Row) }) }
  const orders = [1, 2].map((id) => ({ id, status: 'open' }))
  const api = createClient({ adapter: memoryAdapter({ orders }, { actions }) })
  const view = mount(api, () => ({
    open: useCollection('/orders', { where: { status: 'open' } }).entries,
    order: useResource('/orders/1').data,
    cancel: useAction('cancel'),
  }))
  await step()
  await step(() => view.now.cancel.mutate({ href: '/orders/1', body: { reason: 'late' } }), 16)
  expect(view.now.cancel.data).toMatchObject({ status: 'cancelled' })
  expect(view.now.order).toMatchObject({ status: 'cancelled', reason: 'late' })
  expect(view.now.open.map(({ id }) => id)).toEqual([2])
})

it('sends files, and shows the other fields meanwhile', async () => {
  const { server, view } = await openShop(1)
  const photo = new File(['bytes'], 'lamp.png')
  await step(() => view.now.create.mutate({ title: 'Lamp', photo }))
  await step(() => view.now.update.mutate({ href: '/products/1', patch: { title: 'B', photo } }))
  expect(server.waiting.map(({ body }) => body?.photo === photo)).toEqual([true, true])
  expect(titles(view.now.list)).toBe('Lamp B')
  expect(view.now.list.entries.some((row) => 'photo' in row)).toBe(false)
})

it.each([false, true])(
  'a created row keeps its key (read before the answer: %s)',
  async (isRead) => {
    const server = gatedServer({ products: products(1) })
    const view = mount(server.api, () => ({
      page: useCollection('/products', { perPage: 5 }),
      feed: useInfiniteCollection('/products', { perPage: 5 }),
      create: useCreate('/products').mutate,
      update: useUpdate().mutate,
    }))
    await step()
    server.hold(({ method }) => method !== 'get')
    await step(() => view.now.create({ title: 'New' }))
    if (isRead) await step(() => [server.waiting[0]?.apply(), view.now.page.refetch()])
    await step(server.waiting[0]?.answer)
    await step(() => view.now.update({ href: '/products/2', patch: { price: 1 } }))
    await step(server.release)

    const rows = view.commits.flatMap(({ page, feed }) => [...page.entries, ...feed.entries])
    const created = rows.filter(({ title }) => title === 'New')
    expect(new Set(created.map(isPendingRow)).size).toBe(2)
    expect(new Set(created.map(rowKey)).size).toBe(1)
    expect(rowKey({ href: '/products/1' })).toBe('/products/1')
  },
)
