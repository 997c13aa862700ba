import { auto, odata } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { readConformance } from '../conformance/reads.ts'
import { startCap } from '../servers/cap.ts'
import { filterConformance } from './filters.ts'
import { clientOf, SHOP, serverForTests, writeConformance } from './support.ts'

const server = serverForTests(startCap)

describe.each([
  ['odata()', odata()],
  ['auto()', auto()],
])('%s', (_, dialect) => {
  const connect = () => clientOf(server, dialect).api
  const facts = { ...SHOP, emptyHref: '/Nothing', connect }
  readConformance(() => ({ ...facts, href: '/Products' }))
  describe('with a page limit', () =>
    readConformance(() => ({ ...facts, href: '/Capped', cap: 20 })))
  writeConformance(connect, '/Products', { ID: 100 })
  // CAP hands `not` to SQL, which leaves out rows whose field is null.
  const keyAt = (index: number) => ({ ID: 200 + index })
  filterConformance(connect, '/Products', { keyAt, without: ['$not'] })

  test('a projection keeps its hrefs', async () => {
    const row = await connect().collection('/Products').fields('title').first()
    expect(row).toMatchObject({ href: '/Products(1)', title: 'Product 001' })
    expect(row).not.toHaveProperty('price')
  })

  test("a listed row's weak ETag guards its writes", async () => {
    const [ours, theirs] = [0, 1].map(
      () => clientOf(server, dialect, { conditionalWrites: true }).api,
    )
    for (const api of [ours, theirs]) await api?.collection('/Books').toArray()
    await theirs?.resource('/Books(1)').update({ title: 'Theirs' })
    const book = ours?.resource('/Books(1)')
    await expect(book?.update({ title: 'Ours' })).rejects.toMatchObject({ code: 'conflict' })
    expect((await book?.reload())?.title).toBe('Theirs')
    expect((await book?.update({ title: 'Ours' }))?.title).toBe('Ours')
  })
})

test('a day is compared as a day', async () => {
  const rows = clientOf(server, odata()).api.collection('/Products')
  expect((await rows.where({ added: { $gte: '2024-01-28' } }).first())?.added).toBe('2024-01-28')
})

test('a key of another name is given as idField', async () => {
  const countries = clientOf(server, odata({ idField: 'code' })).api.collection('/Countries')
  expect((await countries.fields('name').first())?.href).toBe("/Countries('NO')")
  expect((await countries.getOne('NO'))?.name).toBe('Norway')
})

test('runs a bound action', async () => {
  const row = clientOf(server, odata()).api.resource('/Products(2)')
  await row.action('Shop.discount', { by: 4 })
  expect(row.data).toMatchObject({ href: '/Products(2)', price: 70 })
})
