import {
  ApiBeeError,
  type ClientEvent,
  createClient,
  isApiBeeError,
  memoryAdapter,
} from '@api-bee/core'
import { describe, expect, it, vi } from 'vitest'
import { clientOn, failureOf, idsOf, products, shop } from '../../test/adapters.ts'

describe('createClient', () => {
  it('takes an object with only get as an adapter', async () => {
    const adapter = { get: () => ({ entries: products(2), total_entries: 2 }) }
    const api = createClient({ adapter })
    expect(idsOf(await api.collection('/products').toArray())).toEqual([1, 2])
    expect(api.adapter).toBe(adapter)
  })

  it('calls the methods of a class on their instance', async () => {
    class Shelf {
      #rows = products(1)
      get = () => this.#rows
      resolve(href: string) {
        return this.#rows && href
      }
      capabilities() {
        return { orderBy: this.#rows.length > 0 }
      }
      create() {
        return this.#rows[0]
      }
    }
    const list = createClient({ adapter: new Shelf() }).collection('/products')
    expect(await list.orderBy('id').first()).toMatchObject({ id: 1 })
    expect(await list.create({})).toMatchObject({ id: 1 })
  })

  it.each([[undefined], [{}], [{ adapter: {} }], [{ adapter: { get: 1 } }]])(
    'says that it needs an adapter with get when given %j',
    async (options) => {
      const error = await failureOf(() => createClient(options as never))
      expect(error.code).toBe('config')
      expect(error.message).toMatch(/adapter/)
    },
  )

  it('is named "default" unless told otherwise', () => {
    expect(shop().api.name).toBe('default')
    expect(shop(1, { name: 'shop' }).api.name).toBe('shop')
  })

  it('asks for its perPage where a read gives none', async () => {
    const { list } = shop(7, { perPage: 3 })
    expect((await list.page()).entries).toHaveLength(3)
    expect((await list.page(1, { perPage: 2 })).entries).toHaveLength(2)
  })

  it('leaves the size to the server when none is given', async () => {
    const { list, reads } = shop()
    await list.page()
    expect(reads[0]?.perPage).toBeUndefined()
  })

  it.each([0, 1.5, '20'])('refuses a perPage of %j', async (perPage) => {
    expect((await failureOf(() => shop(1, { perPage } as never))).message).toMatch(/perPage/)
  })

  it('sends nothing when handles are made and refined', () => {
    const { api, list, reads } = shop()
    list.where({ id: 1 }).orderBy('id').fields('id').include('shop').params({ a: 1 }).skip(1)
    api.resource('/products/1')
    api.get('/products')
    expect(reads).toEqual([])
  })

  it.each([[undefined], [null], [''], [7]])('refuses %j as a source', async (source) => {
    const { api } = shop()
    for (const open of [api.collection, api.resource, api.get]) {
      expect((await failureOf(() => open(source as never))).code).toBe('invalid_argument')
    }
  })
})

describe('expose', () => {
  const adapter = {
    base: '/api',
    get: () => null,
    collection: () => null,
    post(path: string) {
      return this.base + path
    },
  }

  it('puts the named methods on the client, and tells no subscriber of their calls', () => {
    const api = createClient({ adapter, expose: ['post'] })
    const listener = vi.fn()
    api.subscribe(listener)
    expect(api.post('/login')).toBe('/api/login')
    expect(listener).not.toHaveBeenCalled()
    expect(createClient({ adapter })).not.toHaveProperty('post')
  })

  it("lets an adapter's own receive take the place of the client's", () => {
    const socket = { get: () => null, receive: (text: string) => `got ${text}` }
    expect(createClient({ adapter: socket, expose: ['receive'] }).receive('ping')).toBe('got ping')
  })

  it.each(['put', 'base', 'get', 'collection', '__proto__'])('refuses %s', async (name) => {
    const error = await failureOf(() => createClient({ adapter, expose: [name as never] }))
    expect(error.code).toBe('config')
    expect(error.message).toContain(name)
  })
})

describe('api.get', () => {
  it('reads a collection with first and for await', async () => {
    const { api } = shop(150)
    expect(await api.get('/products').first()).toMatchObject({ id: 1 })
    const rows = []
    for await (const row of api.get('/products')) rows.push(row)
    expect(rows).toHaveLength(150)
  })

  it('reads a resource with get, once', async () => {
    const { api, reads } = shop()
    const link = api.get('/products/2')
    expect([await link.get('title'), await link.get('price')]).toEqual(['Product 2', 20])
    expect(reads).toHaveLength(1)
  })

  it('resolves to a collection whose first page is already there', async () => {
    const { api, reads } = shop()
    const found = await api.get('/products').resolve()
    expect(found.kind === 'collection' && (await found.page()).totalEntries).toBe(7)
    expect(reads).toHaveLength(1)
  })

  it('resolves to a resource that is already loaded', async () => {
    const { api, reads } = shop()
    const found = await api.get('/products/2').resolve()
    expect(found.kind === 'resource' && (await found.load())).toMatchObject({ id: 2 })
    expect(reads).toHaveLength(1)
  })

  it('resolves a bare array to a collection', async () => {
    expect(
      (
        await clientOn(() => products(2))
          .api.get('/x')
          .resolve()
      ).kind,
    ).toBe('collection')
  })

  it('reports what is not there, and finds it once it is', async () => {
    const { api, store } = shop(0)
    const link = api.get('/products/1')
    expect((await failureOf(() => link.resolve())).code).toBe('not_found')
    store.create('/products', { id: 1 })
    expect((await link.resolve()).kind).toBe('resource')
  })

  it('can be returned from an async function without a request', async () => {
    const { api, reads } = shop()
    await Promise.all([api.get('/products'), api.resource('/products/1'), api.collection('/p')])
    expect(reads).toEqual([])
  })
})

describe('subscribe', () => {
  it('reports writes, invalidate and reset until it is stopped', async () => {
    const { api, list } = shop(1)
    const events: ClientEvent[] = []
    const stop = api.subscribe((event) => events.push(event))
    const row = await list.create({ title: 'Lamp' })
    await api.resource(row).update({ title: 'Desk' })
    await api.resource(row).remove()
    api.invalidate('/products')
    api.reset()
    stop()
    api.invalidate('/products')
    expect(events).toMatchObject([
      { type: 'create', href: '/products', row: { href: row.href }, fields: { title: 'Lamp' } },
      { type: 'update', href: row.href, row: { title: 'Desk' }, fields: { title: 'Desk' } },
      { type: 'remove', href: row.href },
      { type: 'invalidate', href: '/products' },
      { type: 'reset' },
    ])
  })

  it('reports neither reads nor failed writes', async () => {
    const { api, list } = shop()
    const listener = vi.fn()
    api.subscribe(listener)
    await list.page()
    await failureOf(() => api.resource('/products/99').update({ price: 1 }))
    expect(listener).not.toHaveBeenCalled()
  })

  it('keeps two clients on one adapter apart', () => {
    const adapter = memoryAdapter({})
    const listener = vi.fn()
    createClient({ adapter }).subscribe(listener)
    createClient({ adapter }).invalidate('/products')
    expect(listener).not.toHaveBeenCalled()
  })
})

describe('errors', () => {
  it('are told from other errors, and by code', () => {
    const error = new ApiBeeError('http', 'No.', { href: '/a', status: 500, body: 1, cause: 2 })
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject({ code: 'http', href: '/a', status: 500, body: 1, cause: 2 })
    expect([isApiBeeError(error), isApiBeeError(error, 'http')]).toEqual([true, true])
    expect(isApiBeeError(error, 'timeout')).toBe(false)
    expect([null, undefined, 'x', new Error()].some((other) => isApiBeeError(other))).toBe(false)
  })

  it("include a custom adapter's own failure, as the cause", async () => {
    const cause = new Error('The disk is gone')
    const { api } = clientOn(() => Promise.reject(cause))
    const error = await failureOf(() => api.collection('/products').page())
    expect(error).toMatchObject({ href: '/products', cause })
    expect(error.message).toContain('The disk is gone')
  })

  it("give way to the signal's reason on an abort, which reaches the adapter", async () => {
    const { api, reads } = clientOn(
      (_, { signal }) =>
        new Promise((_, reject) => signal?.addEventListener('abort', () => reject(new Error()))),
    )
    const controller = new AbortController()
    const { signal } = controller
    const outcomes = Promise.allSettled([
      api.collection('/products').page(1, { signal }),
      api.collection('/products').getOne(1, { signal }),
      api.resource('/products/1').reload({ signal }),
    ])
    await vi.waitFor(() => expect(reads).toHaveLength(3))
    controller.abort('left')
    expect(await outcomes).toEqual(Array(3).fill({ status: 'rejected', reason: 'left' }))
    expect(reads.every((read) => read.signal?.aborted)).toBe(true)
  })

  it('sends nothing for a signal that is already aborted', async () => {
    const { api, list, reads, store } = shop(1)
    const signal = AbortSignal.abort('left')
    await expect(list.page(1, { signal })).rejects.toBe('left')
    await expect(api.resource('/products/1').load({ signal })).rejects.toBe('left')
    await expect(api.resource('/products/1').remove({ signal })).rejects.toBe('left')
    expect(reads).toEqual([])
    expect(store.get('/products/1', {})).toMatchObject({ id: 1 })
  })
})
