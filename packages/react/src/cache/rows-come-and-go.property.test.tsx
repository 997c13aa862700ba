import type { Row } from '@api-bee/core'
import {
  rowKey,
  useCollection,
  useCreate,
  useInfiniteCollection,
  useRemove,
  useRemoveMany,
  useUpdate,
} from '@api-bee/react'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { mount, step } from '../../test/mount.tsx'
import { gatedServer, products } from '../../test/servers.ts'

function useScreen() {
  return {
    lists: [
      useCollection('/products', { perPage: 3, prefetch: false }),
      useCollection('/products', { perPage: 30, where: { color: 'red' } }),
      useInfiniteCollection('/products', { perPage: 30, orderBy: ['price', 'id'] }),
    ],
    create: useCreate('/products', { at: 'end' }).mutate,
    update: useUpdate().mutate,
    remove: useRemove().mutate,
    removeMany: useRemoveMany().mutate,
  }
}

const WRITES = ['create', 'remove', 'removeMany', 'reprice']
const acts = fc.constantFrom(...WRITES, 'refetch', 'answer', 'answer', 'apply', 'fail')
const scripts = fc.array(fc.tuple(acts, fc.nat(11)), { maxLength: 14, size: 'max' })

it('as rows come and go, no list has one twice, and each ends equal to a fresh read', async () => {
  await fc.assert(fc.asyncProperty(scripts, play), { seed: 15, numRuns: 40 })
}, 300_000)

async function play(script: [string, number][]) {
  const server = gatedServer({ products: products(5) })
  const view = mount(server.api, useScreen)
  await step()
  const applied = new Set()
  server.hold()
  for (const [turn, [act, pick]] of script.entries()) {
    const call = server.waiting[pick % server.waiting.length]
    const rows = view.now.lists[2]?.entries ?? []
    const row = rows[pick % rows.length]
    const actions: Record<string, () => unknown> = {
      create: () => view.now.create({ title: `N${turn}`, color: 'red', price: pick * 7 }),
      remove: () => row && view.now.remove(row.href),
      removeMany: () => view.now.removeMany(rows.slice(pick % 4, (pick % 4) + 2)),
      reprice: () => row && view.now.update({ href: row.href, patch: { price: 100 + turn } }),
      refetch: () => view.now.lists[pick % 3]?.refetch(),
      answer: () => call?.answer(),
      apply: () => applied.add(call) && call?.apply(),
      fail: () => call?.method !== 'get' && !applied.has(call) && call?.fail(),
    }
    await step(actions[act], 2)
  }
  await step(server.release)
  while (view.queryClient.isFetching() + view.queryClient.isMutating()) await step()

  for (const { entries } of view.commits.flatMap(({ lists }) => lists)) {
    expect(new Set(entries.map(rowKey)).size).toBe(entries.length)
    expect(new Set(entries.map((row: Row) => row.title)).size).toBe(entries.length)
  }
  const fresh = mount(server.api, useScreen)
  await step()
  const shownBy = ({ now }: typeof view) =>
    now.lists.map((list) => [list.entries, list.totalEntries])
  expect(shownBy(view)).toEqual(shownBy(fresh))
  for (const each of [view, fresh]) {
    each.unmount()
    each.queryClient.clear()
  }
}
