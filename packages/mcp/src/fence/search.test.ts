import { type Adapter, type Capabilities, createClient } from '@api-bee/core'
import { createMcpServer, type McpCollection } from '@api-bee/mcp'
import { mcpAdapter } from '@api-bee/mcp/client'
import { expect, test } from 'vitest'
import { connect } from '../../test/connect.ts'
import { shop } from '../../test/shop.ts'

function optionsWith(can: Capabilities, search?: McpCollection['search']) {
  const { options } = shop((memory) => ({
    capabilities: (href) => ({ ...memory.capabilities?.(href), ...can }),
  }))
  const products = { ...(options.collections.products as McpCollection), search }
  return { ...options, collections: { ...options.collections, products } }
}

async function searcher(can: Capabilities = {}, search?: McpCollection['search']) {
  const agent = await connect(optionsWith(can, search))
  const find = (text: string, more?: object) =>
    agent.call('query_collection', { collection: 'products', search: text, ...more })
  return { ...agent, find }
}

test('finds visible text, large fields included, and its cursor keeps the search', async () => {
  const { find, call } = await searcher()
  expect((await find('P2')).lines).toMatchObject([{ href: '/products/p2' }])
  const first = await find('story', { perPage: 2 })
  const rest = await call('query_collection', { collection: 'products', cursor: first.cursor })
  expect(rest.lines).toMatchObject([{ href: '/products/p3' }])
  expect((await find('p2', { cursor: first.cursor })).text).toContain('for another search')
  expect((await call('count_rows', { collection: 'products', search: 'p2' })).text).toContain(
    '1 row',
  )
})

test.each(['hidden', 'buyer', 'maker', 'north', 'theirs', 'draft'])(
  '"%s", which only hidden fields and rows have, is answered as a word that none has',
  async (word) => {
    const { find } = await searcher()
    const none = await find('zebra')
    expect(none.page.totalEntries).toBe(0)
    expect((await find(word)).whole).toBe(none.whole)
  },
)

test.each<[Capabilities, McpCollection['search'], number | 'off']>([
  [{ search: true }, undefined, 'off'],
  [{ search: 'fields', searchStrays: true }, undefined, 'off'],
  [{ search: false }, true, 'off'],
  [{ search: true }, ['title'], 'off'],
  [{}, false, 'off'],
  [{ search: true }, true, 3],
  [{ search: 'fields', searchStrays: true }, ['story'], 3],
  [{}, ['title'], 0],
])('on an API with %j and search: %j, it gives %s', async (can, search, expected) => {
  const { find, call } = await searcher(can, search)
  const { refused, page } = await find('story')
  expect(refused ? 'off' : page.totalEntries).toBe(expected)
  const described = await call('describe_collection', { collection: 'products' })
  expect(described.text.includes('"search":true')).toBe(!refused)
  expect((await find('  ')).page.totalEntries).toBe(3)
})

test.each(['hiddenCost', 'maker'])('the operator cannot list %s to be searched', (field) => {
  expect(() => createMcpServer(optionsWith({}, [field]))).toThrow(`search names "${field}"`)
})

test("a page's meta never leaves the server", async () => {
  const withFacets = (memory: Adapter): Partial<Adapter> => ({
    async get(href, request) {
      const page = (await memory.get(href, request)) as object
      return { ...page, facets: { hidden: 2 }, meta: { took: 'hidden' } }
    },
  })
  const { options } = shop(withFacets)
  expect((await options.client.collection('/products').page()).meta).toHaveProperty('facets')
  const { call } = await connect(options)
  const { page, whole } = await call('query_collection', { collection: 'products', search: 'p1' })
  expect(page).not.toHaveProperty('meta')
  expect(whole).not.toContain('hidden')
})

test('a widget searches, and reads many rows by id in one call', async () => {
  const { mcp } = await searcher()
  const called: string[] = []
  const adapter = mcpAdapter({
    callTool(params, options) {
      called.push(params.name)
      return mcp.callTool(params, options)
    },
  })
  const products = createClient({ adapter }).collection('/products')
  expect(await products.search('p3').toArray()).toMatchObject([{ href: '/products/p3' }])
  called.length = 0
  const rows = await products.getMany(['p2', 'theirs', 'p1', 'a/b'])
  expect(rows).toMatchObject([{ price: 20 }, null, { price: 10 }, null])
  expect(called).toEqual(['get_rows'])
  expect(await products.getMany(['p1', '%2f'])).toMatchObject([{ price: 10 }, null])
})
