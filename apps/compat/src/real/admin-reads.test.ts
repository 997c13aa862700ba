import { auto, django, feathers, jsonServer, odata, wordpress } from '@api-bee/core/dialects'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { products } from '../conformance/products.ts'
import { startCap } from '../servers/cap.ts'
import { startDjango } from '../servers/django.ts'
import { startFeathers } from '../servers/feathers.ts'
import { startJsonServer } from '../servers/json-server.ts'
import { startWordPress } from '../servers/wordpress.ts'
import { clientOf, serverForTests } from './support.ts'

/** WordPress has a title as `{ rendered }`. */
const parseJson = (text: string) => JSON.parse(text, (_, value) => value?.rendered ?? value)
const titlesOf = (rows: (Record<string, unknown> | null)[]) => rows.map((row) => row?.title ?? null)
const THIRTY = products(30)
const FORTIES = titlesOf(products().slice(39, 49) as never)
const SOME = ['Product 009', null, 'Product 003', 'Product 009']

function spyOnWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return warn
}

describe('Django REST framework', () => {
  const server = serverForTests(startDjango)

  describe.each([
    ['django()', django],
    ['auto()', auto],
  ])('%s', (_, dialect) => {
    const connect = () => clientOf(server, dialect())

    test.each(['page', 'offset', 'cursor'])('searches a list that pages by %s', async (kind) => {
      const list = connect().api.collection(`/${kind}/products/`)
      const found = await list.search('ABOUT 04').toArray({ perPage: 4 })
      expect(titlesOf(found)).toEqual(['Product 004', ...FORTIES])
    })

    test('gives the facets of a query on each page, and on an only or empty one', async () => {
      const list = () => connect().api.collection('/admin/products/')
      const page = await list().search('04').page(2, { perPage: 4 })
      expect(page.meta).toEqual({ facets: { red: 5, green: 3, 'blue & café': 3 } })
      expect((await list().search('007').page()).meta).toEqual({ facets: { red: 1 } })
      expect((await list().search('none').page()).meta).toEqual({ facets: {} })
      expect(await connect().api.collection('/products/').page()).not.toHaveProperty('meta')
    })

    test('gets many in one request, or singly where the view has no such filter', async () => {
      const { api, sent } = connect()
      const admin = api.collection('/admin/products/')
      await admin.page()
      sent.length = 0
      expect(titlesOf(await admin.getMany([9, 999, 3, 9]))).toEqual(SOME)
      expect(sent).toHaveLength(1)
      for (const href of ['/admin/products/', '/products/']) {
        expect(titlesOf(await connect().api.collection(href).getMany([9, 999, 3, 9]))).toEqual(SOME)
      }
    })

    test('warns of a filter that the view lacks', async () => {
      const warn = spyOnWarnings()
      const list = connect().api.collection('/offset/products/')
      await list.where({ price: { $gt: 100 } }).toArray()
      expect(warn).not.toHaveBeenCalled()
      expect(await list.where({ id: { $gt: 50 } }).toArray()).toHaveLength(53)
      expect(warn).toHaveBeenCalledOnce()
    })
  })
})

describe('WordPress', () => {
  const server = serverForTests(startWordPress)

  test.each([wordpress(), auto()])('searches, gets many and warns', async (dialect) => {
    const warn = spyOnWarnings()
    const { api, sent } = clientOf(server, dialect, { parseJson })
    const posts = api.collection('/posts')
    const found = posts.search('"Product 04"').orderBy('title')
    expect(titlesOf(await found.toArray({ perPage: 4 }))).toEqual(FORTIES)
    expect(await found.page()).not.toHaveProperty('meta')
    sent.length = 0
    expect(titlesOf(await posts.getMany([109, 999, 103, 109]))).toEqual(SOME)
    expect(sent).toHaveLength(1)
    expect(warn).not.toHaveBeenCalled()
    expect(await posts.where({ title: 'Product 007' }).count()).toBe(53)
    expect(warn).toHaveBeenCalledOnce()
  })
})

describe('json-server', () => {
  const server = serverForTests(startJsonServer)

  test('searches, and gets many in one request', async () => {
    const { api, sent } = clientOf(server, jsonServer())
    const list = api.collection('/products')
    expect(titlesOf(await list.search('product 04').toArray({ perPage: 4 }))).toEqual(FORTIES)
    expect(await list.search('& café').count()).toBe(17)
    expect(await list.page()).not.toHaveProperty('meta')
    sent.length = 0
    expect(titlesOf(await list.getMany([9, 999, 3, 9]))).toEqual(SOME)
    expect(sent).toHaveLength(1)
  })

  test('auto() searches its whole list on the client', async () => {
    const list = clientOf(server, auto()).api.collection('/products')
    expect(titlesOf(await list.search('product 04').toArray())).toEqual(FORTIES)
    expect(titlesOf(await list.getMany([9, 999, 3, 9]))).toEqual(SOME)
  })
})

describe('Feathers', () => {
  const server = serverForTests(startFeathers)

  test('gets many in lists that its parser takes', async () => {
    const { api, sent } = clientOf(server, feathers())
    const rows = await api.collection('/products').getMany(THIRTY.map(({ id }) => id))
    expect(titlesOf(rows)).toEqual(THIRTY.map(({ title }) => title))
    expect(sent).toHaveLength(2)
  })
})

describe('SAP CAP', () => {
  const server = serverForTests(startCap)

  test('searches for words, and gets many by the key that it has seen', async () => {
    const { api, sent } = clientOf(server, odata())
    const list = api.collection('/Products')
    expect(titlesOf(await list.getMany([9, 999, 3, 9]))).toEqual(SOME)
    expect(titlesOf(await list.search('007').toArray())).toEqual(['Product 007'])
    expect(await list.search('"007\\').count()).toBe(0)
    expect(await list.search('café').page()).not.toHaveProperty('meta')
    sent.length = 0
    expect(titlesOf(await list.getMany([9, 999, 3, 9]))).toEqual(SOME)
    expect(sent).toHaveLength(1)
  })
})
