import { auto, laravel } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { products } from '../conformance/products.ts'
import { readConformance } from '../conformance/reads.ts'
import { titlesOf } from '../conformance/subject.ts'
import { startLaravel } from '../servers/laravel.ts'
import { clientOf, SHOP, serverForTests, writeConformance } from './support.ts'

const server = serverForTests(startLaravel)

const cases = ['page', 'simple', 'cursor'].flatMap((pager) =>
  [pager, `${pager}-resource`].flatMap((root) => [
    { root, name: 'laravel()', dialect: laravel() },
    { root, name: 'auto()', dialect: auto() },
    ...(pager === 'cursor'
      ? [{ root, name: 'cursor', dialect: laravel({ paging: 'cursor' }) }]
      : []),
  ]),
)

describe.each(cases)('/$root with $name', ({ root, dialect }) => {
  const href = `/${root}/products`
  const connect = () => clientOf(server, dialect).api
  const facts = { href, emptyHref: `/${root}/nothing`, hasTotal: root.startsWith('page') }
  readConformance(() => ({ ...SHOP, ...facts, query: null, connect }))
  writeConformance(connect, href)

  test('keeps a parameter and the size, which the links drop', async () => {
    const { api, sent } = clientOf(server, dialect)
    const expected = titlesOf(products().filter(({ price }) => price <= 100))
    const cheap = await api.collection(href).params({ max: 100 }).toArray({ perPage: 10 })
    expect(titlesOf(cheap)).toEqual(expected)
    expect(sent.length).toBeLessThanOrEqual(Math.ceil(expected.length / 10) + 2)
  })
})

test('takes a file in a create, and in an update, which PHP parses only as a POST', async () => {
  const { api } = clientOf(server, laravel())
  const fields = { title: 'Hive', price: 5, sale: false, tags: ['a', 'b'] }
  const manual = new File(['First'], 'manual.txt')
  const row = api.resource(await api.collection('/page/products').create({ ...fields, manual }))
  expect(await row.reload()).toMatchObject({ ...fields, manual: 'First' })
  await row.update({ sale: true, manual: new Blob(['Second']) })
  expect(await row.reload()).toMatchObject({ ...fields, sale: true, manual: 'Second' })
  await row.remove()
})
