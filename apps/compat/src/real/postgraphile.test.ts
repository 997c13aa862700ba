import { byPath, cursor, graphql } from '@api-bee/core/dialects'
import { expect, test } from 'vitest'
import { products } from '../conformance/products.ts'
import { readConformance } from '../conformance/reads.ts'
import { startPostGraphile } from '../servers/postgraphile.ts'
import { clientOf, SHOP, serverForTests, writeConformance } from './support.ts'

const server = serverForTests(startPostGraphile)

const ROW = 'id title color price description'
const PAGE = 'totalCount edges { node { id title price } } pageInfo { endCursor hasNextPage }'
const query = `query ($first: Int, $after: Cursor, $color: String, $order: [ProductsOrderBy!] = ID_ASC) {
  allProducts(first: $first, after: $after, condition: { color: $color }, orderBy: $order) { ${PAGE} }
}`
const create = `mutation ($input: ProductInput!) {
  createProduct(input: { product: $input }) { product { ${ROW} } }
}`

const dialect = byPath({
  '/products': graphql({
    query,
    getOne: `query ($id: Int!) { productById(id: $id) { ${ROW} } }`,
    create,
    update: `mutation ($id: Int!, $patch: ProductPatch!) {
      updateProductById(input: { id: $id, productPatch: $patch }) { product { ${ROW} } }
    }`,
    remove: 'mutation ($id: Int!) { deleteProductById(input: { id: $id }) { deletedProductId } }',
    where: { $eq: '{field}' },
    orderBy: (keys) => ({
      order: keys.map((key) =>
        (key[0] === '-' ? `${key.slice(1)}_desc` : `${key}_asc`).toUpperCase(),
      ),
    }),
  }),
  '/dear': graphql({
    query: `query ($size: Int, $from: Cursor, $minimum: Int) {
      productsFrom(minimum: $minimum, first: $size, after: $from) { ${PAGE} }
    }`,
  }),
  '/nothing': graphql({
    query: `query ($first: Int, $after: Cursor) { allNothings(first: $first, after: $after) { ${PAGE} } }`,
  }),
})
const connect = () => clientOf(server, dialect).api

const redByPrice = products()
  .filter(({ color }) => color === 'red')
  .sort((a, b) => b.price - a.price)
  .map(({ title }) => title)

readConformance(() => ({
  ...SHOP,
  query: { where: { color: 'red' }, orderBy: ['-price'], expected: redByPrice },
  connect,
}))
writeConformance(connect, '/products')

test('params are variables, even as text from a URL', async () => {
  const expected = products().filter(({ price }) => price >= 190).length
  expect(await connect().collection('/dear').params({ minimum: '190' }).toArray()).toHaveLength(
    expected,
  )
})

test("a bad query fails with the server's message", async () => {
  const { api } = clientOf(server, graphql({ query: query.replace('title', 'titel') }))
  await expect(api.collection('/products').first()).rejects.toThrow(/Cannot query field "titel"/)
})

test('a list that is read through cursor() claims no write and no missing row', async () => {
  const recipe = cursor({
    method: 'POST',
    cursorParam: 'after',
    sizeParam: 'first',
    body: (variables) => ({ query, variables }),
    writeBody: (input) => ({ query: create, variables: { input } }),
    entries: 'data.allProducts.edges',
  })
  const rows = clientOf({ url: new URL(server.url).origin }, recipe).api.collection('/graphql')
  await expect(rows.create({ title: '', price: -1 })).rejects.toMatchObject({ code: 'validation' })
  await expect(rows.getOne(7)).rejects.toMatchObject({ code: 'unsupported' })
})
