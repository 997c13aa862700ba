import type { Entry } from '@api-bee/core'
import { expect, test } from 'vitest'
import { catalogue, serve } from '../test/serve.ts'

const meta = (rows: Entry[]) => ({ free: rows.filter(({ price }) => price === 0).length })

test.each(['wire', 'cursor'] as const)(
  'searches and counts facets in the %s style',
  async (style) => {
    const { products } = serve({
      style,
      meta,
      summary: ['title'],
      data: { products: catalogue(20) },
    })
    const found = products.search('product 1', { fields: { title: 2, description: 1 } })
    const page = await found.page(2, { perPage: 2 })
    expect(page.entries.map(({ title }) => title)).toEqual(['Product 11', 'Product 12'])
    expect(page.meta).toEqual({ free: 3 })
    expect(await found.toArray({ perPage: 4 })).toHaveLength(11)
  },
)

test('meta hears of a collection under one name, with or without its last slash', async () => {
  const { ask } = serve({ meta: (_, href) => ({ of: href }) })
  expect(await (await ask('/products/')).json()).toMatchObject({ meta: { of: '/products' } })
})

test('getMany is one request, on summaries too', async () => {
  const { products, mock } = serve({ summary: ['title'] })
  const rows = await products.getMany([3, 99, 1])
  expect(rows.map((row) => row?.title)).toEqual(['Product 3', undefined, 'Product 1'])
  expect(mock.requests).toHaveLength(1)
})

test('a weight that is no number is a 400', async () => {
  expect((await serve().ask('/products?$search=a&$search_fields=title:x')).status).toBe(400)
})
