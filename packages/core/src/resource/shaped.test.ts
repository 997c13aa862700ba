import { createClient, httpAdapter, memoryAdapter } from '@api-bee/core'
import { expect, test } from 'vitest'
import { clientOn, failureOf } from '../../test/adapters.ts'
import { serve } from '../../test/http-server.ts'

const data = {
  products: [{ id: 1, title: 'Lamp', shop: { href: '/shops/s' } }],
  shops: [{ id: 's', name: 'North' }],
}

test('include fills in a link that the entry has only as a reference', async () => {
  const { api } = clientOn(memoryAdapter(data))
  const entry = await api.resource('/products/1').load()
  const product = api.resource(entry, { include: ['shop'] })
  expect(product.request).toEqual({ href: '/products/1', query: { include: ['shop'] } })
  expect(await product.get('shop')).toMatchObject({ name: 'North' })
})

test('params go with reads alone, and no other answer takes their place', async () => {
  const server = await serve(({ url, method }) => ({
    body: { id: 1, title: method === 'GET' ? 'Lamp' : 'New', price: url.includes('EUR') ? 9 : 10 },
  }))
  const api = createClient({ adapter: httpAdapter({ baseUrl: server.baseUrl }) })
  const inEuros = api.resource('/products/1', { params: { currency: 'EUR' } })
  const rows = await Promise.all([api.resource('/products/1').load(), inEuros.load()])
  expect(rows.map(({ price }) => price)).toEqual([10, 9])
  expect(await inEuros.update({ title: 'New' })).toMatchObject({ title: 'New', price: 9 })
  await inEuros.load()
  expect(server.log().slice(2)).toEqual([
    'PATCH /api/products/1',
    'GET /api/products/1?currency=EUR',
  ])
})

test('an include that the adapter lacks, or that is no list, is refused', async () => {
  const { api, reads } = clientOn(() => ({ id: 1 }))
  const load = (include: unknown) => api.resource('/a/1', { include: include as never }).load()
  expect((await failureOf(() => load(['shop']))).code).toBe('unsupported')
  expect((await failureOf(() => load('shop'))).code).toBe('invalid_argument')
  expect(reads).toEqual([])
})
