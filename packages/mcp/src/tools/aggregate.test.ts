import { type Adapter, aggregate, createClient, distinct, memoryAdapter } from '@api-bee/core'
import { mcpAdapter } from '@api-bee/mcp/client'
import { describe, expect, test, vi } from 'vitest'
import { type Agent, connect } from '../../test/connect.ts'
import { numbers, shop } from '../../test/shop.ts'

const ask = (agent: Agent, input: object) =>
  agent.call('aggregate_rows', { collection: 'products', ...input })
const found = async (agent: Agent, input: object) => {
  const { meta, whole } = await ask(agent, input)
  expect(whole).not.toMatch(/hidden/i)
  return meta['api-bee/aggregate']
}
const ignoringFilters = (memory: Adapter): Partial<Adapter> => ({
  get: (href, request) => memory.get(href, { ...request, query: {} }),
})

describe('inside the fences', () => {
  test("measures the caller's rows alone, and never asks the adapter to group", async () => {
    const groupRows = vi.fn(() => [])
    const agent = await connect(shop(() => ({ groupRows })).options)
    expect((await ask(agent, { of: 'price' })).text).toBe(
      'products: 3 rows scanned. Number of groups: 1.\n{"key":null,"count":3,"sum":60,"average":20,"min":10,"max":30}\nEnd.',
    )
    const dear = {
      of: 'size.width',
      by: 'status',
      where: { price: { $gt: 10 } },
      search: 'product',
    }
    expect(await found(agent, dear)).toMatchObject({ groups: [{ key: 'live', count: 2, sum: 6 }] })
    expect(await found(agent, { distinct: 'price' })).toEqual({ values: [10, 20, 30], total: 3 })
    expect(groupRows).not.toHaveBeenCalled()
  })

  test('a key shows no more of a nested row than a query does', async () => {
    const agent = await connect(shop().options)
    expect((await found(agent, { by: 'maker' })).groups).toMatchObject([
      { key: { href: '/makers/m1', name: 'Ash' }, count: 2 },
      { key: null, count: 1 },
    ])
    expect((await found(agent, { distinct: 'buyer' })).values).toEqual([])
    expect((await found(agent, { distinct: 'tags' })).values).toEqual([
      { href: '/tags/t1', label: 'new' },
    ])
  })

  test.each(['of', 'by', 'distinct'])('%s takes a hidden field for a missing one', async (name) => {
    const { options, reads } = shop()
    const agent = await connect(options)
    const missing = await ask(agent, { [name]: 'nothing' })
    expect(missing.refused).toBe(true)
    for (const path of ['hiddenCost', 'org', 'size', 'size.hiddenDepth', 'maker.hiddenBank']) {
      expect((await ask(agent, { [name]: path })).whole).toBe(missing.whole)
    }
    expect(reads).toEqual([])
  })

  test('one stray row on a late page withholds the answer', async () => {
    const options = numbers(250, ignoringFilters)
    const items = { ...options.collections.items, where: { n: { $lt: 240 } } }
    const agent = await connect({ ...options, collections: { items } })
    expect((await ask(agent, { collection: 'items' })).text).toContain('withheld as unsafe')
  })
})

test('groups by an interval, in the order asked', async () => {
  const days = ['2024-01-31', '2024-01-01', '2024-02-01', '2024-03-05', null]
  const sales = days.map((at, id) => ({ id, at, total: [1, 2, 9, null, 4][id] }))
  const agent = await connect({
    client: createClient({ adapter: memoryAdapter({ sales }) }),
    collections: { products: { href: '/sales', fields: ['at', 'total'] } },
  })
  async function months(orderBy: string) {
    const { groups } = await found(agent, { of: 'total', by: 'at', interval: 'month', orderBy })
    return groups.map(({ key }: { key: string | null }) => key?.slice(5, 7) ?? 'none').join()
  }
  expect(await months('key')).toBe('01,02,03,none')
  expect(await months('-key')).toBe('03,02,01,none')
  expect(await months('-sum')).toBe('02,none,01,03')
  expect(await months('min')).toBe('01,none,02,03')
})

test.each([
  [{ of: 'title' }, 'title of /products/p1 is not a number.'],
  [{ by: 'price', interval: 'day' }, 'price of /products/p1 is not a date.'],
  [{ interval: 'day' }, 'interval needs a date field in by.'],
  [{ distinct: 'title', of: 'price' }, 'distinct does not go with of, by, interval or orderBy.'],
])('%j is refused with the reason', async (input, text) => {
  expect(await ask(await connect(shop().options), input)).toMatchObject({ refused: true, text })
})

test.each([true, false])('scans no more than its stated limit (a total: %s)', async (hasTotal) => {
  let requests = 0
  const options = numbers(1000, (memory) => ({
    async get(href, request) {
      requests += 1
      const page = (await memory.get(href, request)) as object
      return hasTotal ? page : { ...page, total_entries: null, total_pages: null }
    },
  }))
  const agent = await connect({ ...options, maxScanRows: 150 })
  const { tools } = await agent.mcp.listTools()
  expect(tools.find(({ name }) => name === 'aggregate_rows')?.description).toContain('150 rows')

  const refused = await ask(agent, { collection: 'items', of: 'n' })
  expect(refused.meta['api-bee/error'].code).toBe('limit')
  expect(requests).toBe(hasTotal ? 1 : 2)
  expect((await agent.call('count_rows', { collection: 'items' })).refused).toBe(!hasTotal)
  const within = { collection: 'items', of: 'n', where: { n: { $lte: 150 } } }
  expect(await found(agent, within)).toMatchObject({ groups: [{ sum: 11_325 }] })
})

test('skip reaches every group, however short the answers and long the keys', async () => {
  const items = Array.from({ length: 30 }, (_, id) => ({ id, text: `${id}`.padEnd(id * 20, '"') }))
  const agent = await connect({
    client: createClient({ adapter: memoryAdapter({ items }) }),
    collections: { products: { href: '/items', fields: ['id', 'text'] } },
    maxTextLength: 500,
  })
  const sums: number[] = []
  for (let skip: string | undefined = '0'; skip; ) {
    const { text, whole } = await ask(agent, { of: 'id', by: 'text', orderBy: 'sum', skip: +skip })
    const { structuredContent } = JSON.parse(whole)
    expect(JSON.stringify(structuredContent).length).toBeLessThanOrEqual(500)
    sums.push(...structuredContent.groups.map(({ sum }: { sum: number }) => sum))
    skip = /skip: (\d+)$/.exec(text)?.[1]
  }
  expect(sums).toEqual(items.map(({ id }) => id))
})

test("a widget's aggregate takes one call, and walks if the groups do not fit one", async () => {
  const { mcp } = await connect(numbers(250))
  const called: string[] = []
  const adapter = mcpAdapter({
    callTool(params, options) {
      called.push(params.name)
      return mcp.callTool(params, options)
    },
  })
  const items = createClient({ adapter }).collection('/items')
  expect(await aggregate(items, { of: 'n' })).toMatchObject({ sum: 31_375 })
  expect(called).toEqual(['describe_collection', 'aggregate_rows'])
  expect(await distinct(items, 'n')).toHaveLength(250)
})

test('an action that has its name keeps it', async () => {
  const actions = { aggregate_rows: { description: 'Ours', run: () => 'ours' } }
  const agent = await connect({ ...shop().options, actions })
  expect((await agent.call('aggregate_rows')).text).toBe('ours')
})

test('a tool that the app registers under its name takes its place', async () => {
  const { server, call } = await connect(shop().options)
  server.registerTool('aggregate_rows', {}, () => ({ content: [{ type: 'text', text: 'ours' }] }))
  expect((await call('aggregate_rows')).text).toBe('ours')
})
