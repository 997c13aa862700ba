import { aggregate } from '@api-bee/core'
import { expect, test } from 'vitest'
import { parseForTests, pointer } from '../parse/server.ts'
import { throughMcp } from './through-mcp.ts'

const parse = parseForTests()

test('a tenant that rows point at reads and writes its own rows only', async () => {
  const [north = '', south] = await parse.insert('Shop', [{ name: 'North' }, { name: 'South' }])
  const [, theirs = ''] = await parse.insert('Order', [
    { n: 1, shop: pointer(north) },
    { n: 2, shop: pointer(south) },
  ])
  const api = await throughMcp({
    client: parse.client(),
    level: 'write',
    identify: () => ({ id: 'ann', tenant: { href: north } }),
    collections: { orders: { href: '/classes/Order', fields: ['n'], tenant: 'shop' } },
  })
  const orders = api.collection('/classes/Order')
  const made = await orders.create({ n: 0 })
  await api.resource(made).update({ n: 3 })

  expect(await parse.must('GET', made.href)).toMatchObject({ n: 3, shop: pointer(north) })
  expect(await orders.toArray({ perPage: 1 })).toMatchObject([{ n: 1 }, { n: 3 }])
  await expect(api.resource(theirs).remove()).rejects.toMatchObject({ code: 'not_found' })
})

test('a walk skips no row when one behind it is removed', async () => {
  const numbers = [1, 2, 3, 4, 5, 6, 7]
  const [first = ''] = await parse.insert(
    'Step',
    numbers.map((n) => ({ n })),
  )
  const api = await throughMcp({
    client: parse.client(),
    collections: { steps: { href: '/classes/Step', fields: ['n'] } },
  })
  const seen: unknown[] = []
  for await (const { n } of api.collection('/classes/Step').orderBy('n').entries({ perPage: 3 })) {
    seen.push(n)
    if (n === 3) await parse.must('DELETE', first)
  }

  expect(seen).toEqual(numbers)
})

test("sums and searches keep to a tenant's rows, and a search is off until it is turned on", async () => {
  const [north = '', south] = await parse.insert('Shop', [{}, {}])
  await parse.insert('Sale', [
    { item: 'red lamp', total: 5, shop: pointer(north) },
    { item: 'chair', total: 7, shop: pointer(north) },
    { item: 'blue lamp', total: 100, shop: pointer(south) },
  ])
  async function salesWith(search?: string[]) {
    const sales = { href: '/classes/Sale', fields: ['item', 'total'], tenant: 'shop', search }
    const api = await throughMcp({
      client: parse.client('master'),
      identify: () => ({ id: 'ann', tenant: { href: north } }),
      collections: { sales },
    })
    return api.collection('/classes/Sale')
  }

  const plain = await salesWith()
  expect(await aggregate(plain, { of: 'total' })).toMatchObject({ count: 2, sum: 12 })
  await expect(plain.search('lamp').page()).rejects.toMatchObject({ code: 'unsupported' })
  const lamps = (await salesWith(['item'])).search('lamp')
  expect(await lamps.toArray()).toMatchObject([{ item: 'red lamp' }])
  expect(await aggregate(lamps, { of: 'total' })).toMatchObject({ count: 1, sum: 5 })
})
