import { type ClientEvent, createClient, httpAdapter, type PushedChange } from '@api-bee/core'
import { expect, it } from 'vitest'
import { failureOf } from '../../test/adapters.ts'

function eventsOf(change: unknown): ClientEvent[] {
  const api = createClient({ adapter: httpAdapter({ baseUrl: 'https://shop.test/api' }) })
  const events: ClientEvent[] = []
  api.subscribe((event) => events.push(event))
  api.receive(change as PushedChange)
  return events
}

const href = '/orders/7'
const fields = { id: 7, state: 'paid' }
const row = { href, ...fields }

it.each<[PushedChange, ClientEvent]>([
  [
    { type: 'update', row: { ...row, href: `https://shop.test/api${href}` } },
    { type: 'update', href, row, fields },
  ],
  [
    { type: 'update', href, row: fields },
    { type: 'update', href, row, fields },
  ],
  [
    { type: 'update', href: '/orders/6', row },
    { type: 'update', href: '/orders/6', row, fields },
  ],
  [
    { type: 'create', href: '/api/orders', row: fields },
    { type: 'create', href: '/orders', row, fields },
  ],
  [
    { type: 'remove', href: `/api${href}` },
    { type: 'remove', href },
  ],
])('reports %j as a write', (change, event) => {
  expect(eventsOf(change)).toEqual([event])
})

it.each<[unknown, string]>([
  ['{"type":"remove"}', 'parsed'],
  [{ type: 'delete', href }, '"delete"'],
  [{ type: 'update', row: fields }, 'href'],
  [{ type: 'update', href }, 'row'],
  [{ type: 'create', row }, 'collection'],
  [{ type: 'create', href: '/orders', row: { state: 'paid' } }, 'an id'],
  [{ type: 'remove', href: 7 }, 'href'],
])('says what is wrong with %j', async (change, word) => {
  const error = await failureOf(() => eventsOf(change))
  expect(error).toMatchObject({ code: 'invalid_argument', message: expect.stringContaining(word) })
})
