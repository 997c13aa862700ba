import {
  type UseResourcesResult,
  useCollection,
  useRemove,
  useResource,
  useResources,
  useUpdate,
} from '@api-bee/react'
import { dehydrate, hydrate, QueryClient } from '@tanstack/react-query'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { mount, step } from '../../test/mount.tsx'
import { gatedServer, products } from '../../test/servers.ts'

type Ids = (string | number | null)[]

const shown = ({ byId }: UseResourcesResult) => [...byId].map(([id, row]) => `${id}=${row.title}`)

function shop(count = 7) {
  const server = gatedServer({ products: products(count) })
  const idsAsked = () =>
    server.calls.flatMap(({ request }) => {
      const test = request?.query?.where?.id as { $in: Ids } | undefined
      return test ? [test.$in] : []
    })
  return { ...server, idsAsked }
}

const useProducts = (ids: Ids) => ({ ...useResources('/products', ids) })

describe('useResources', () => {
  it('reads a page of foreign keys in one request, keyed as they were passed', async () => {
    const { api, idsAsked, calls } = shop()
    const view = mount(api, useProducts, { props: [5, 3, null, 5, '3', 99], strict: true })
    expect(view.now.isPending).toBe(true)
    await step()
    expect([...view.now.byId.keys()]).toEqual([5, 3, '3'])
    expect(shown(view.now)).toEqual(['5=P5', '3=P3', '3=P3'])
    expect(idsAsked().at(-1)).toEqual(['3', 5, 99])
    const { byId } = view.now
    const before = calls.length
    await view.show([5, 3, null, 5, '3', 99])
    expect(view.now.byId).toBe(byId)
    expect(calls).toHaveLength(before)
  })

  it('asks only for the rows that the last page lacked, and shows the others at once', async () => {
    const { api, idsAsked } = shop()
    const view = mount(api, useProducts, { props: [1, 2, 3] })
    await step()
    const from = view.commits.length
    await view.show([2, 3, 4, 5])
    expect(view.history(shown, from)).toEqual([
      ['2=P2', '3=P3'],
      ['2=P2', '3=P3', '4=P4', '5=P5'],
    ])
    expect(idsAsked()).toEqual([
      [1, 2, 3],
      [4, 5],
    ])
  })

  it('holds each row once while its ids grow, as beside a feed', async () => {
    const { api, idsAsked } = shop()
    const view = mount(api, useProducts, { props: [1, 2] })
    await step()
    const first = view.now.byId.get(1)
    await view.show([1, 2, 3, 4])
    await view.show([1, 2, 3, 4, 5, 6])
    expect(view.queryClient.getQueryCache().getAll()).toHaveLength(1)
    await view.show([1, 2])
    expect(view.now.byId.get(1)).toBe(first)
    expect(idsAsked().join(' ')).toBe('1,2 3,4 5,6')
  })

  it('makes no request for no ids, or for rows of a list or opened ones', async () => {
    const { api, reads } = shop()
    const view = mount(
      api,
      (ids: Ids) => {
        useCollection('/products', { prefetch: false })
        useResource('/products/6')
        return useProducts(ids)
      },
      { props: [] },
    )
    await step()
    await view.show([6, 1])
    expect(shown(view.now)).toEqual(['6=P6', '1=P1'])
    expect(view.history((now) => now.isPending)).toEqual([false])
    expect(reads().sort()).toEqual(['/products#1', '/products/6'])
  })

  it('takes no row from a list of another shape', async () => {
    const { api, idsAsked } = shop()
    const view = mount(
      api,
      (ids: Ids) => {
        useCollection('/products', { fields: ['price'] })
        return useProducts(ids)
      },
      { props: [] },
    )
    await step()
    await view.show([1, 2])
    expect([shown(view.now), idsAsked()]).toEqual([['1=P1', '2=P2'], [[1, 2]]])
  })

  it('does not keep a row fresh by passing it from page to page', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => void vi.useRealTimers())
    const { api, idsAsked } = shop()
    const view = mount(api, useProducts, { props: [1, 2] })
    await step()
    vi.advanceTimersByTime(20_000)
    await view.show([1, 3, 4])
    vi.advanceTimersByTime(20_000)
    await view.show([1, 3, 5])
    expect(idsAsked().at(-1)).toEqual([1, 5])
  })

  it('follows optimistic writes, their refusal, and a row that comes to exist', async () => {
    const server = shop()
    const view = mount(server.api, () => ({
      rows: shown(useResources('/products', [1, 2, 8])),
      update: useUpdate(),
      remove: useRemove(),
    }))
    await step()
    await step(() => view.now.update.mutate({ href: '/products/1', patch: { title: 'New' } }))
    expect([view.now.rows, server.reads().length]).toEqual([['1=New', '2=P2'], 1])
    server.hold()
    await step(() => view.now.remove.mutate('/products/2'))
    expect(view.now.rows).toEqual(['1=New'])
    await step(() => server.waiting[0]?.fail())
    await step(server.release)
    await step(() => server.api.collection('/products').create({ id: 8, title: 'P8' }))
    await vi.waitFor(() => expect(view.now.rows).toEqual(['1=New', '2=P2', '8=P8']))
  })

  it('asks for every row on a refetch, and is empty after a reset', async () => {
    const server = shop()
    const view = mount(server.api, useProducts, { props: [1, 2] })
    await step()
    await view.show([1, 2, 3])
    server.store.update('/products/1', { title: 'Theirs' })
    await step(view.now.refetch)
    expect(shown(view.now)).toEqual(['1=Theirs', '2=P2', '3=P3'])
    server.hold()
    await step(server.api.reset)
    expect(shown(view.now)).toEqual([])
  })

  it('opens from a stored cache', async () => {
    const { api, reads } = shop()
    const first = mount(api, useProducts, { props: [1, 2] })
    await step()
    const queryClient = new QueryClient()
    hydrate(queryClient, JSON.parse(JSON.stringify(dehydrate(first.queryClient))))
    const view = mount(api, useProducts, { props: [2, 1], queryClient })
    await step()
    expect([view.history(shown), reads().length]).toEqual([[['2=P2', '1=P1']], 1])
  })

  it('keeps thousands of rows in one query, and gives each its schema’s shape', async () => {
    const { api, calls } = shop(2000)
    const schema = z.object({ title: z.string().toLowerCase() })
    const ids = products(2000).map(({ id }) => id)
    const view = mount(api, () => useResources('/products', ids, { schema }).byId)
    await vi.waitFor(() => expect(view.now.size).toBe(2000), 20_000)
    expect(view.now.get(2000)?.title).toBe('p2000')
    expect([calls.length, view.queryClient.getQueryCache().getAll().length]).toEqual([20, 1])
    expect(view.commits.length).toBeLessThan(4)
  }, 30_000)

  it.each([[[{ id: 1 }]], ['12'], [['..']]])('reports the ids %j in `error`', async (ids) => {
    const { api, calls } = shop()
    const view = mount(api, useProducts, { props: ids as never })
    await step()
    expect([view.now.error?.code, calls]).toEqual(['invalid_argument', []])
  })
})
