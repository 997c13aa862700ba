import { createClient, memoryAdapter, type Row } from '@api-bee/core'
import { useCollection, useSuspenseCollection } from '@api-bee/react'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { mount, step, titles } from '../../test/mount.tsx'
import { products } from '../../test/servers.ts'

interface Facets {
  red: number
  took: number
}

function shop() {
  let took = 0
  const memory = memoryAdapter(
    { products: products(7), makers: [{ id: 1, name: 'Acme' }] },
    { meta: (rows) => ({ red: rows.filter((row) => row.color === 'red').length }) },
  )
  const get = vi.fn<typeof memory.get>((href, request) => {
    const answer = memory.get(href, request) as { meta?: object }
    return answer.meta ? { ...answer, meta: { ...answer.meta, took: ++took } } : answer
  })
  const adapter = { ...memory, get }
  return { api: createClient({ adapter }), reads: () => get.mock.calls.length }
}

const options = { perPage: 2, prefetch: false }

describe.each([
  ['useCollection', useCollection],
  ['useSuspenseCollection', useSuspenseCollection],
])('meta of %s', (_, useList) => {
  it('follows a write to a row that is on another page', async () => {
    const { api, reads } = shop()
    const view = mount(api, () => useList<Row, string, Facets>('/products', options).meta?.red)
    await step()
    await step(() => api.resource('/products/7').update({ color: 'blue' }))
    await vi.waitFor(() => expect(view.history((red) => red).filter(Boolean)).toEqual([4, 3]))
    await step(() => api.resource('/makers/1').update({ name: 'Apex' }))
    expect(reads()).toBe(2)
  })

  it('renders only the components that read it', async () => {
    const { api } = shop()
    const rowsOnly = mount(api, () => titles(useList<Row, string, Facets>('/products', options)))
    const { queryClient } = rowsOnly
    const reader = mount(api, () => useList<Row, string, Facets>('/products', options).meta?.took, {
      queryClient,
    })
    const dataReader = mount(
      api,
      () => useList<Row, string, Facets>('/products', options).data?.meta?.took,
      { queryClient },
    )
    await vi.waitFor(() => expect([rowsOnly.now, reader.now]).toEqual(['P1 P2', 1]))
    await step()
    const commits = rowsOnly.commits.length
    await step(() => queryClient.refetchQueries())
    expect([reader.now, dataReader.now]).toEqual([2, 2])
    expect(rowsOnly.commits).toHaveLength(commits)
  })

  it('costs no read until it is shown, and then catches up', async () => {
    const { api, reads } = shop()
    const view = mount(api, (shows?: boolean) => {
      const list = useList<Row, string, Facets>('/products', options)
      return shows && list.meta?.red
    })
    await step()
    await step(() => api.resource('/products/1').update({ color: 'blue' }))
    expect(reads()).toBe(1)
    await view.show(true)
    await vi.waitFor(() => expect(view.now).toBe(3))
  })
})

describe('search', () => {
  it('goes to page 1, and gains a row that a write makes match', async () => {
    const { api } = shop()
    const view = mount(api, (search?: string) => useCollection('/products', { ...options, search }))
    await step()
    await step(() => view.now.setPage(2))
    await view.show('P7')
    expect([view.now.page, titles(view.now)]).toEqual([1, 'P7'])
    await step(() => api.resource('/products/2').update({ title: 'P7 too' }))
    expect(titles(view.now)).toContain('P7 too')
  })

  it('of a Collection holds unless the option replaces it', async () => {
    const { api } = shop()
    const source = api.collection('/products').search('P3')
    const view = mount(api, (search?: string) => titles(useCollection(source, { search })))
    await step()
    expect(view.now).toBe('P3')
    await view.show('P4')
    expect(view.now).toBe('P4')
  })
})

describe('toArray', () => {
  it('reads every page of the list as it is filtered, sorted and checked', async () => {
    const schema = z.object({ title: z.string().toLowerCase() })
    const view = mount(shop().api, () =>
      useCollection('/products', { ...options, page: 2, search: 'red', orderBy: '-title', schema }),
    )
    await step()
    const onProgress = vi.fn()
    const entries = await view.now.toArray({ perPage: 3, onProgress })
    expect(titles({ entries })).toBe('p7 p5 p3 p1')
    expect(onProgress).toHaveBeenLastCalledWith({ rows: 4, pages: 2, total: 4 })
  })

  it('rejects if the list has a bad filter or no source', async () => {
    const view = mount(shop().api, () => ({
      bad: useCollection('/products', { where: { price: Number.NaN } }),
      waiting: useCollection(null),
    }))
    await expect(view.now.bad.toArray()).rejects.toThrow(/price/)
    await expect(view.now.waiting.toArray()).rejects.toThrow(/no source/)
  })
})
