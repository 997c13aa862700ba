import { fieldErrors, memoryAdapter, updateMany } from '@api-bee/core'
import { expect, it } from 'vitest'
import { baseUrl, catalogue, serve } from '../test/serve.ts'

const send = (method: string, body: unknown, headers = {}) => ({
  method,
  headers,
  body: JSON.stringify(body),
})

it('creates, updates and removes through the client', async () => {
  const { api, mock, products } = serve({ data: { products: [] } })
  const row = await products.create({ title: 'Lamp' })
  await api.resource(row).update({ price: 3 })
  expect(mock.rows('/products')).toEqual([{ href: '/products/1', id: 1, title: 'Lamp', price: 3 }])
  await api.resource(row).remove()
  expect(mock.rows('/products')).toEqual([])
  expect(mock.requests.map(({ status }) => status)).toEqual([201, 200, 204])
})

it('says where a new row is, with the ETag that a read gives', async () => {
  const { ask } = serve()
  const { headers } = await ask('/products', send('POST', { id: 'é/1' }))
  expect(headers.get('location')).toBe(`${baseUrl}/products/%C3%A9%2F1`)
  expect(headers.get('etag')).toMatch(/^"\w+"$/)
  expect((await ask('/products/%C3%A9%2F1')).headers.get('etag')).toBe(headers.get('etag'))
})

it('replaces a row on PUT', async () => {
  const response = await serve().ask('/products/1', send('PUT', { title: 'Lamp' }))
  expect(await response.json()).toEqual({ href: '/products/1', id: 1, title: 'Lamp' })
})

it('refuses a stale conditional write, and takes it after a reload', async () => {
  const { api, mock } = serve({}, { conditionalWrites: true })
  const product = api.resource('/products/1')
  await product.load()
  await product.update({ price: 8 })
  mock.store.update('/products/1', { price: 9 })
  await expect(product.update({ price: 10 })).rejects.toMatchObject({
    code: 'conflict',
    status: 412,
  })
  await expect(product.remove()).rejects.toMatchObject({ status: 412 })
  await product.reload()
  await product.update({ price: 11 })
  expect(mock.store.get('/products/1')).toHaveProperty('price', 11)
})

it('lets only one of two writes with the same ETag through', async () => {
  const { ask } = serve({ latency: 5 })
  const headers = { 'if-match': (await ask('/products/1')).headers.get('etag') }
  const writes = [8, 9].map((price) => ask('/products/1', send('PATCH', { price }, headers)))
  expect((await Promise.all(writes)).map(({ status }) => status).sort()).toEqual([200, 412])
})

it('validates the row as the write would leave it', async () => {
  const { api, mock, products } = serve({ validate: (row) => !row.title && { title: 'Required' } })
  await api.resource('/products/1').update({ price: 0 })
  const refusal = { code: 'validation', status: 422, body: { errors: { title: 'Required' } } }
  await expect(api.resource('/products/1').update({ title: '' })).rejects.toMatchObject(refusal)
  await expect(products.create({ price: 1 })).rejects.toMatchObject(refusal)
  mock.configure({ validate: () => 'Closed today.' })
  await expect(products.create({})).rejects.toThrow('Closed today.')
  expect(mock.rows('/products')).toMatchObject(catalogue(7))
})

it.each<[string, RequestInit, number]>([
  ['/products', { method: 'POST', body: 'title=x' }, 400],
  ['/products', send('POST', [{}]), 400],
  ['/products', send('POST', { id: 1 }), 409],
  ['/products', { method: 'DELETE' }, 405],
  ['/products', { method: 'OPTIONS' }, 405],
  ['/products/1', send('POST', {}), 405],
  ['/products/1', send('PATCH', { id: 2 }), 400],
  ['/products/1/title', send('PATCH', {}), 405],
  ['/products/9', send('PATCH', {}), 404],
])('answers %s %j with %i and changes nothing', async (path, init, status) => {
  const { ask, mock } = serve()
  expect((await ask(path, init)).status).toBe(status)
  expect(mock.rows('/products')).toMatchObject(catalogue(7))
})

it('reads a write with a file, and gives each value the type of its field', async () => {
  const data = { products: [{ id: 1, code: '7', price: 5, live: true, sizes: [1] }] }
  const { api, products } = serve({ data })
  const file = new File(['pixels'], 'lamp.png', { type: 'image/png' })
  const stored = { name: 'lamp.png', type: 'image/png', size: 6 }
  const plain = { code: '8', price: 9, live: false, sizes: [2, 3], note: null, tags: [] }
  const row = await products.create({ ...plain, photos: [{ file, caption: null }] })
  expect(row).toEqual({
    href: '/products/2',
    id: 2,
    ...plain,
    photos: [{ file: stored, caption: null }],
  })
  expect(await api.resource(row).update({ price: 1, cover: file })).toMatchObject({
    price: 1,
    cover: stored,
  })
})

it('runs actions, its own or those of a shared adapter', async () => {
  const actions = {
    discount: (_row: object, body: Record<string, unknown>) => ({ price: body.to }),
  }
  const adapter = memoryAdapter(
    { products: catalogue(2) },
    { actions: { hide: () => ({ hidden: true }) } },
  )
  const { api, mock } = serve({ data: undefined, adapter, actions })
  const row = api.resource('/products/2')
  expect(await row.action('discount', { to: 3 })).toMatchObject({ id: 2, price: 3 })
  await row.action('hide')
  expect(mock.rows('/products')[1]).toMatchObject({ price: 3, hidden: true })
  await expect(row.action('explode')).rejects.toMatchObject({ code: 'not_found' })
})

it('refuses rows of a bulk write in a shape that fieldErrors reads', async () => {
  const { api, products } = serve({ validate: (row) => row.id === 2 && { price: 'Too low' } })
  const { done, failed } = await updateMany(api, products, { price: 0 })
  expect(done).toHaveLength(6)
  expect(failed.map(({ error }) => fieldErrors(error).fields)).toEqual([{ price: ['Too low'] }])
})
