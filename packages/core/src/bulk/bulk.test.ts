import {
  ApiBeeError,
  type BulkProgress,
  createClient,
  httpAdapter,
  type Row,
  removeMany,
  updateMany,
} from '@api-bee/core'
import { describe, expect, it, vi } from 'vitest'
import { clientOn, failureOf, gate, idsOf, products, settle, shop } from '../../test/adapters.ts'
import { gate as door, serve } from '../../test/http-server.ts'

const hrefs = (count: number) => products(count).map(({ href }) => href)
const refusal = new ApiBeeError('validation', 'No.')

function gated() {
  const { calls, wait } = gate()
  return { calls, ...clientOn({ get: vi.fn(), update: wait, remove: wait }) }
}

describe('given rows', () => {
  it('writes each once, and reports refusals and progress', async () => {
    const { api, list } = shop(3)
    const progress: BulkProgress[] = []
    const [onStart, onRow] = [vi.fn(), vi.fn()]
    const rows = ['/products/1', '/products/9', { href: '/products/3' }, '/products/1/']
    const options = { onStart, onRow, onProgress: (now: BulkProgress) => progress.push(now) }
    const result = await updateMany(api, rows, { price: 0 }, options)
    expect(result).toMatchObject({
      done: ['/products/1', '/products/3'],
      failed: [{ href: '/products/9', error: { code: 'not_found' } }],
    })
    expect(idsOf(await list.where({ price: 0 }).toArray())).toEqual([1, 3])
    expect(onStart).toHaveBeenCalledExactlyOnceWith(['/products/1', '/products/9', '/products/3'])
    expect(onRow).toHaveBeenCalledWith('/products/9', result.failed[0]?.error)
    expect([progress.length, progress.at(-1)]).toEqual([3, { done: 2, failed: 1, total: 3 }])
  })

  it.each<[unknown, unknown, object?]>([
    ['/products/1', {}],
    [['/products/1', { id: 2 }], {}],
    [['/products/1', undefined], {}],
    [['/products/1'], null],
    [['/products/1'], {}, { concurrency: 0 }],
  ])('refuses %j with %j and %j before any write', async (rows, patch, options) => {
    const { api, calls } = gated()
    const error = await failureOf(() => updateMany(api, rows as never, patch as never, options))
    expect([error.code, calls.length]).toEqual(['invalid_argument', 0])
  })

  it('stops at an abort, and still reports the writes that were in flight', async () => {
    const { api, calls } = gated()
    const controller = new AbortController()
    const [listener, onRow] = [vi.fn(), vi.fn()]
    api.subscribe(listener)
    const removing = removeMany(api, hrefs(9), { concurrency: 2, signal: controller.signal, onRow })
    await settle()
    controller.abort('left')
    await expect(removing).rejects.toBe('left')
    for (const call of calls) call.resolve()
    await settle()
    expect([calls.length, listener.mock.calls.length, onRow.mock.calls.length]).toEqual([2, 2, 2])
  })

  it("keeps to the API's own limit", async () => {
    const { calls, wait } = gate()
    const { api } = clientOn({
      get: vi.fn(),
      remove: wait,
      capabilities: () => ({ concurrency: 2 }),
    })
    void removeMany(api, hrefs(9), { concurrency: 8 })
    await settle()
    expect(calls).toHaveLength(2)
  })

  it('sends nothing after a reset', async () => {
    const { api, calls } = gated()
    const removing = removeMany(api, hrefs(9), { concurrency: 2 })
    await settle()
    api.reset()
    for (const call of calls) call.resolve()
    const { done, failed } = await removing
    expect([calls.length, done.length]).toEqual([2, 2])
    expect(failed).toMatchObject(Array(7).fill({ error: { code: 'conflict' } }))
  })

  it.each([
    [undefined, 4],
    [10, 10],
  ])('with concurrency %s has %i requests in flight', async (concurrency, most) => {
    const { opened, open } = door()
    const server = await serve(() => opened.then(() => ({ status: 204 })))
    const api = createClient({ adapter: httpAdapter(server) })
    const removing = removeMany(api, hrefs(30), { concurrency })
    await vi.waitFor(() => expect(server.requests).toHaveLength(most), 20_000)
    open()
    expect((await removing).done).toHaveLength(30)
  })
})

describe('given a collection', () => {
  it('reads every page before the first write', async () => {
    const { api, list } = shop(50, { perPage: 5 })
    const { done } = await removeMany(api, list.where({ color: 'red' }))
    expect([done.length, await list.count()]).toEqual([25, 25])
  })

  /** A server that returns these rows whatever it is asked. */
  function careless(rows: Row[]) {
    const remove = vi.fn()
    const { api } = clientOn({ get: () => rows, remove, capabilities: () => ({ operators: true }) })
    return { api, remove, list: api.collection('/posts') }
  }

  it.each<[Row, Row, string]>([
    [{ state: 'draft' }, { state: 'live' }, 'bad_response'],
    [{ $not: { state: 'live' } }, { state: 'live' }, 'bad_response'],
    [{ title: { $ne: 'a' } }, { title: { rendered: 'a' } }, 'bad_response'],
    [{ shop: { $ne: 1 } }, { shop: { href: '/shops/1', id: 1 } }, 'bad_response'],
    [{ shop: { $ne: 1 } }, { shop: { href: '/shops/1' } }, 'unsupported'],
    [{ state: { $ne: 'live' } }, {}, 'unsupported'],
    [{ state: null }, {}, 'unsupported'],
    [{ $not: { state: 'live' } }, {}, 'unsupported'],
    [{ 'shop.name': { $nin: ['a'] } }, { shop: { href: '/shops/1' } }, 'unsupported'],
  ])('writes nothing if %j returns %j', async (where, row, code) => {
    const { api, list, remove } = careless([{ id: 1, ...row }])
    const error = await failureOf(() => removeMany(api, list.where(where)))
    expect(error).toMatchObject({
      code,
      message: expect.stringContaining('pass the rows themselves'),
    })
    expect(remove).not.toHaveBeenCalled()
  })

  it.each<[Row, Row]>([
    [{ $or: [{ a: 1 }, { b: 1 }] }, { b: 1 }],
    [{ at: { $lt: new Date(5) } }, { at: new Date(0) }],
    [{ note: null }, { note: null }],
    [{ tags: 'a' }, { tags: ['b', 'a'] }],
    [{ shop: { href: '/shops/1' } }, { shop: { href: '/shops/1', name: 'Hive' } }],
  ])('writes if %j returns %j', async (where, row) => {
    const { api, list } = careless([{ id: 1, ...row }])
    expect((await removeMany(api, list.where(where))).done).toEqual(['/posts/1'])
  })

  it('refuses what no row can be checked against', async () => {
    const { api, list, reads } = shop()
    for (const rows of [list.params({ q: 'a' }), list.skip(2), api.collection('/products?q=a')]) {
      expect((await failureOf(() => removeMany(api, rows))).code).toBe('unsupported')
    }
    expect(reads).toEqual([])
  })
})

describe('on an adapter with batches', () => {
  const base = {
    get: vi.fn(),
    update: vi.fn(),
    remove: vi.fn(),
    capabilities: () => ({ batchSize: 3 }),
  }

  it('sends few requests, and settles each row by itself', async () => {
    const updateBatch = vi.fn((batch: string[]) =>
      batch.map((href) => (href.endsWith('/5') ? refusal : undefined)),
    )
    const { api } = clientOn({ ...base, updateBatch })
    const listener = vi.fn()
    api.subscribe(listener)
    const { failed } = await updateMany(api, hrefs(7), { price: 0 })
    expect(updateBatch.mock.calls.map(([batch]) => batch.length)).toEqual([3, 3, 1])
    expect(failed).toEqual([{ href: '/products/5', error: refusal }])
    expect(listener).toHaveBeenCalledTimes(6)
  })

  it("keeps each row's writes in order", async () => {
    const { calls, wait } = gate()
    const removeBatch = vi.fn((batch: string[]) => batch.map(() => undefined))
    const { api } = clientOn({ ...base, update: wait, removeBatch })
    void api.resource('/products/2').update({ price: 1 })
    const removing = removeMany(api, hrefs(3))
    await settle()
    calls[0]?.resolve()
    await removing
    expect(removeBatch.mock.calls.map(([batch]) => batch)).toEqual([
      ['/products/1', '/products/3'],
      ['/products/2'],
    ])
  })

  it('takes no row for written if the answer leaves some out', async () => {
    const { api } = clientOn({ ...base, removeBatch: () => [] })
    const { failed } = await removeMany(api, hrefs(2))
    expect(failed).toMatchObject(Array(2).fill({ error: { code: 'bad_response' } }))
  })
})
