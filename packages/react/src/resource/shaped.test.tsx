import { resourceOptions, useResource, useSuspenseResource, useUpdate } from '@api-bee/react'
import { describe, expect, it } from 'vitest'
import { mount, step } from '../../test/mount.tsx'
import { gatedServer } from '../../test/servers.ts'

const href = '/products/1'
const inCents = { params: { unit: 'cent' } }

/** Its prices are in cents under any `params`. */
function shop() {
  const server = gatedServer()
  const { adapter } = server.api
  const get = adapter.get.bind(adapter)
  adapter.get = async (at, { params, ...request }) => {
    const row = (await get(at, request)) as { price: number }
    return params ? { ...row, price: row.price * 100 } : row
  }
  return server
}

describe('a row with include or params', () => {
  it('has a key of its own, and a plain row keeps the stored one', () => {
    const { api } = shop()
    const keyOf = (options?: object) => resourceOptions(api, href, options).queryKey
    expect(keyOf()).toEqual(['api-bee', 1, api.name, 'resource', href])
    expect(keyOf({ include: [], params: { unit: undefined } })).toEqual(keyOf())
    expect(keyOf({ params: { a: 1, b: 2 } })).toEqual(keyOf({ params: { b: 2, a: 1 } }))
    expect(keyOf({ include: ['maker'] })).not.toEqual(keyOf())
  })

  it('shows only its own values, through a write too', async () => {
    const server = shop()
    const view = mount(server.api, (opens?: boolean) => ({
      plain: useResource(href).data?.price,
      cents: useResource(opens ? href : null, inCents).data?.price,
      update: useUpdate(),
    }))
    await step()
    await view.show(true)
    await step(() => view.now.update.mutate({ href, patch: { price: 12 } }))
    expect(view.history((now) => now.plain)).toEqual([undefined, 10, 12])
    expect(view.history((now) => now.cents)).toEqual([undefined, 1000, 1200])
  })

  it('follows an optimistic write and a removal', async () => {
    const server = shop()
    const view = mount(server.api, () => ({ ...useResource(href, inCents), update: useUpdate() }))
    await step()
    server.hold()
    await step(() => view.now.update.mutate({ href, patch: { title: 'New' } }))
    expect(view.now.data).toMatchObject({ title: 'New', price: 1000 })
    await step(server.release)
    expect(view.history((now) => now.data?.price)).toEqual([undefined, 1000])
    await step(() => server.api.resource(href).remove())
    expect([view.now.data, view.now.error?.code]).toEqual([undefined, 'not_found'])
  })

  it('takes what a loader read, under Suspense', async () => {
    const server = shop()
    const { queryClient } = mount(server.api, () => null)
    await queryClient.fetchQuery(resourceOptions(server.api, href, inCents))
    const view = mount(server.api, () => useSuspenseResource(href, inCents), { queryClient })
    expect([view.now.data.price, server.reads()]).toEqual([1000, [href]])
  })

  it('includes a related row, and follows a write to that', async () => {
    const { api } = gatedServer({
      makers: [{ id: 1, name: 'Acme' }],
      products: [{ id: 1, maker: { href: '/makers/1' } }],
    })
    const view = mount(api, () => useResource(href, { include: ['maker'] }).data?.maker)
    await step()
    expect(view.now).toMatchObject({ name: 'Acme' })
    await step(() => api.resource('/makers/1').update({ name: 'Apex' }))
    expect(view.now).toMatchObject({ name: 'Apex' })
  })

  it('reports a bad option, and sends nothing', async () => {
    const server = shop()
    const view = mount(server.api, () => useResource(href, { include: 'maker' as never }))
    await step()
    expect([view.now.error?.code, server.reads()]).toEqual(['invalid_argument', []])
  })
})
