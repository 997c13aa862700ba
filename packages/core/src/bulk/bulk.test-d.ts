import { createClient, type Entry, httpAdapter, removeMany, updateMany } from '@api-bee/core'

interface Product {
  title: string
  price: number
}

const api = createClient({ adapter: httpAdapter({ baseUrl: '/api' }), expose: ['post'] })
const products = api.collection<Product>('/products')
declare const rows: Entry<Product>[]

void updateMany(api, products.fields('title'), { price: 1 })
void updateMany(api, rows, { price: 1 })
void updateMany(api, new Set(['/products/1']), { anything: 1 })
void removeMany(api, [...rows, '/products/1'])
// @ts-expect-error: a price is a number
void updateMany(api, products, { price: 'low' })
// @ts-expect-error: a price is a number
void updateMany(api, rows, { price: 'low' })
// @ts-expect-error: one href is no list of them
void removeMany(api, '/products/1')
