import type { Row } from '@api-bee/core'
import { useCollection, useInfiniteCollection, useResource, useUpdate } from '@api-bee/react'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { mount, step } from '../../test/mount.tsx'
import { gatedServer, products } from '../../test/servers.ts'

/** Lists cut `description`, params add a half to prices, and each order has a price of its own. */
function shop() {
  const orders = [1, 2].map((id) => ({ id }))
  const server = gatedServer({ products: products(3), orders }, { present })
  const rowsOf = (json: unknown) => (json as { entries: Row[] }).entries
  function present(json: Row, href: string): unknown {
    const params = server.calls.at(-1)?.request.params
    if (href === '/orders') {
      const { title } = server.store.get('/products/1', {}) as Row
      const lineOf = (order: Row) => ({ href: '/products/1', title, price: -Number(order.id) })
      return { ...json, entries: rowsOf(json).map((order) => ({ ...order, line: lineOf(order) })) }
    }
    if (href !== '/products') return json
    const cut = (row: Row) => ({
      ...row,
      description: 'About…',
      price: params ? Number(row.price) + 0.5 : row.price,
    })
    return { ...json, entries: rowsOf(json).map(cut) }
  }
  return server
}

function useScreen() {
  const views = [
    useCollection('/products', { perPage: 3 }),
    useCollection('/products', { perPage: 3, params: { color: 'red' } }),
    useInfiniteCollection('/products', { perPage: 5, orderBy: ['price', 'id'] }),
    useCollection('/orders'),
  ]
  const row = useResource('/products/1')
  return {
    refetches: [...views, row].map((view) => view.refetch),
    shown: [
      ...views.map((view) => view.entries as Row[]),
      row.isPartial || !row.data ? [] : [row.data],
    ],
    update: useUpdate().mutate,
  }
}

const acts = fc.constantFrom('retitle', 'reprice', 'refetch', 'answer', 'answer', 'apply', 'fail')
const scripts = fc.array(fc.tuple(acts, fc.nat(11)), { maxLength: 16, size: 'max' })

it('every view keeps its own values throughout, and ends equal to a fresh read', async () => {
  await fc.assert(fc.asyncProperty(scripts, fc.boolean(), play), { seed: 14, numRuns: 40 })
}, 300_000)

async function play(script: [string, number][], hasWrites: boolean) {
  const server = shop()
  const view = mount(server.api, useScreen)
  await step(undefined, 12)
  const start = view.now.shown
  const from = view.commits.length
  const applied = new Set()
  server.hold()
  for (const [turn, [act, pick]] of script.entries()) {
    const call = server.waiting[pick % server.waiting.length]
    const update = (patch: Row) => hasWrites && view.now.update({ href: '/products/1', patch })
    const actions: Record<string, () => unknown> = {
      retitle: () => update({ title: `T${turn}` }),
      reprice: () => update({ price: 100 + turn }),
      refetch: () => view.now.refetches[pick % 5]?.(),
      answer: () => call?.answer(),
      apply: () => applied.add(call) && call?.apply(),
      fail: () => call?.method === 'update' && !applied.has(call) && call.fail(),
    }
    await step(actions[act], 2)
  }
  await step(server.release)
  while (view.queryClient.isFetching() + view.queryClient.isMutating()) await step()

  for (const { shown } of view.commits.slice(from)) {
    const [page = [], tailored = [], feed = [], orders = [], opened = []] = shown
    if (!hasWrites) expect(shown).toEqual(start)
    for (const row of [...page, ...tailored, ...feed]) expect(row.description).toBe('About…')
    for (const row of [...page, ...feed, ...opened]) expect(Number(row.price) % 1).toBe(0)
    for (const row of tailored) expect(Number(row.price) % 1).toBe(0.5)
    expect(orders.map(({ line }) => (line as Row).price)).toEqual([-1, -2])
    expect(opened[0]?.description).toBe('About P1')
  }
  const fresh = mount(server.api, useScreen)
  await step()
  expect(view.now.shown).toEqual(fresh.now.shown)
  for (const each of [view, fresh]) {
    each.unmount()
    each.queryClient.clear()
  }
}
