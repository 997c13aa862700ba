import { type ClientEvent, createClient, httpAdapter, memoryAdapter } from '@api-bee/core'
import { expect, it, vi } from 'vitest'
import { clientOn, failureOf, gate, settle } from '../../test/adapters.ts'
import { type Reply, serve } from '../../test/http-server.ts'

async function act(href: string, reply: Reply, name = 'cancel') {
  const server = await serve(reply)
  const api = createClient({ adapter: httpAdapter(server) })
  const events: ClientEvent[] = []
  api.subscribe((event) => events.push(event))
  return { ...server, events, result: await api.resource(href).action(name, { reason: 'late' }) }
}

it('posts under the row, and reports the row that it is answered with', async () => {
  const { requests, events, result } = await act('/orders/7', { body: { id: 7, state: 'off' } })
  const row = { href: '/orders/7', id: 7, state: 'off' }
  expect(requests).toMatchObject([
    { method: 'POST', url: '/api/orders/7/cancel', body: '{"reason":"late"}' },
  ])
  expect(result).toEqual(row)
  expect(events).toEqual([
    { type: 'update', href: '/orders/7', row, fields: {} },
    { type: 'invalidate', href: '/orders/7' },
  ])
})

it.each<Reply>([
  { status: 204 },
  { body: { id: 8, href: '/orders/8' } },
  { body: { id: 7, href: '/refunds/7' } },
  { body: { id: 31, order_id: 7 } },
  { status: 202, body: { id: 7 } },
])('only invalidates the row after %j', async (reply) => {
  const { events, result } = await act('/orders/7', reply)
  expect(result).toEqual(reply.body)
  expect(events).toEqual([{ type: 'invalidate', href: '/orders/7' }])
})

it.each([
  ['/orders/7/', 'cancel', '/api/orders/7/cancel/'],
  ['/orders/7?shop=1', 'a b?#', '/api/orders/7/a%20b%3F%23?shop=1'],
  ['/orders/7', 'actions/stop', '/api/orders/7/actions/stop'],
])('at %s named %s goes to %s', async (href, name, url) => {
  expect((await act(href, {}, name)).requests[0]?.url).toBe(url)
})

it.each(['', '../8/cancel', '/cancel', 7])('refuses the name %j', async (name) => {
  const error = await failureOf(() => act('/orders/7', {}, name as string))
  expect(error.code).toBe('invalid_argument')
})

it("waits for the row's earlier writes", async () => {
  const { calls, wait } = gate()
  const row = clientOn({ get: vi.fn(), update: wait, action: wait }).api.resource('/orders/7')
  void row.update({ note: 'a' })
  void row.action('cancel')
  await settle()
  expect(calls).toHaveLength(1)
  calls[0]?.resolve()
  await settle()
  expect(calls[1]?.args[1]).toBe('cancel')
})

it("runs memoryAdapter's actions, and names one that it lacks", async () => {
  const actions = { cancel: (_row: object, body: object) => ({ state: 'off', ...body }) }
  const api = createClient({ adapter: memoryAdapter({ orders: [{ id: 7 }] }, { actions }) })
  await api.resource('/orders/7').action('cancel', { proof: new File(['ab'], 'a.txt') })
  expect(await api.collection('/orders').where({ state: 'off' }).first()).toMatchObject({
    proof: { name: 'a.txt', size: 2 },
  })
  const error = await failureOf(() => api.resource('/orders/7').action('toString'))
  expect(error).toMatchObject({ code: 'unsupported', message: expect.stringContaining('toString') })
})
