import { auto, payload } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { readConformance } from '../conformance/reads.ts'
import { startPayload } from '../servers/payload.ts'
import { filterConformance } from './filters.ts'
import { clientOf, SHOP, serverForTests, writeConformance } from './support.ts'

const server = serverForTests(startPayload)

describe('payload()', () => {
  const connect = () => clientOf(server, payload()).api
  readConformance(() => ({ ...SHOP, connect }))
  writeConformance(connect, '/products')
  filterConformance(connect, '/products')

  test('selects fields', async () => {
    const row = await connect().collection('/products').fields('title').first()
    expect(row).toEqual({ href: '/products/1', id: 1, title: 'Product 001' })
  })

  test('gives every row once in an order that is full of ties', async () => {
    const rows = await connect().collection('/products').orderBy('color').toArray({ perPage: 5 })
    expect(new Set(rows.map(({ id }) => id)).size).toBe(53)
  })

  test('empty text is a value like any other', async () => {
    const rows = connect().collection('/products')
    expect(await rows.where({ color: '' }).count()).toBe(0)
    expect(await rows.where({ color: { $ne: '' } }).count()).toBe(53)
  })

  test('uploads a file, and replaces it', async () => {
    const api = connect()
    const file = (text: string) => new File([text], `${text}.txt`, { type: 'text/plain' })
    const row = await api
      .collection('/media')
      .create({ title: 'Manual', price: 3, file: file('a') })
    expect(row).toMatchObject({ title: 'Manual', price: 3, filename: 'a.txt' })
    expect((await api.resource(row).update({ file: file('b') })).filename).toBe('b.txt')
  })
})

describe('auto()', () => {
  const connect = () => clientOf(server, auto()).api
  readConformance(() => ({ ...SHOP, query: null, connect }))
  writeConformance(connect, '/products')
})
