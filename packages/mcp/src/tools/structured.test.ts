import { createClient, memoryAdapter } from '@api-bee/core'
import { expect, test } from 'vitest'
import { type Agent, connect } from '../../test/connect.ts'
import { shop } from '../../test/shop.ts'

/** Once it has listed the tools, the official client checks each result against its schema. */
async function structuredBy(agent: Agent) {
  await agent.mcp.listTools()
  return async (name: string, input: object) =>
    JSON.parse((await agent.call(name, input)).whole).structuredContent
}

test('each built-in tool has a title and a closed world, and a schema if it gives data', async () => {
  const { tools } = await (await connect(shop().options)).mcp.listTools()
  expect(new Set(tools.map(({ title }) => title ?? '')).size).toBe(9)
  for (const tool of tools) {
    expect(tool).toMatchObject({ title: expect.any(String), annotations: { openWorldHint: false } })
  }
  expect(tools.filter(({ outputSchema }) => !outputSchema).map(({ name }) => name)).toEqual([
    'list_collections',
    'describe_collection',
    'remove_row',
  ])
})

test('structured answers hold what the fences let through, and a refusal has none', async () => {
  const ask = await structuredBy(await connect(shop().options))
  const collection = 'products'
  expect(
    await ask('query_collection', { collection, fields: ['price'], page: 2, perPage: 2 }),
  ).toEqual({
    rows: [{ href: '/products/p3', price: 30 }],
    page: 2,
    total: 3,
    hasMore: false,
    cursor: null,
    isCut: false,
  })
  expect(await ask('count_rows', { collection })).toEqual({ count: 3 })
  const others = [
    await ask('get_rows', { collection, hrefs: ['theirs', 'p1'] }),
    await ask('update_row', { href: '/products/p1', patch: { price: 1 } }),
    await ask('create_row', { collection, attributes: { title: 'New' } }),
  ]
  expect(others).toMatchObject([
    { rows: [null, { story: 'a long story' }] },
    { row: { price: 1 } },
    { row: { title: 'New' } },
  ])
  expect(JSON.stringify(others)).not.toContain('hidden')
  expect(await ask('count_rows', { collection: 'hiddenStaff' })).toBeUndefined()
})

test.each([500, 777, 3000])('they stay within %i, and their cursor skips no row', async (limit) => {
  const items = Array.from({ length: 40 }, (_, id) => ({ id, text: 'é"'.repeat((id * 37) % 400) }))
  const agent = await connect({
    client: createClient({ adapter: memoryAdapter({ items }) }),
    collections: { i: { href: '/items', fields: ['text'] } },
    maxTextLength: limit,
    rateLimit: Infinity,
  })
  const ask = await structuredBy(agent)
  const hrefs = items.map(({ id }) => `/items/${id}`)
  const answers = [await ask('query_collection', { collection: 'i' })]
  while (answers.at(-1).hasMore) {
    answers.push(await ask('query_collection', { collection: 'i', cursor: answers.at(-1).cursor }))
  }
  expect(answers.flatMap(({ rows }) => rows).map(({ href }) => href)).toEqual(hrefs)

  const byHref = await ask('get_rows', { hrefs: hrefs.slice(10) })
  expect(byHref.isCut).toBe(true)
  for (const answer of [...answers, byHref]) {
    expect(JSON.stringify(answer).length).toBeLessThanOrEqual(limit)
  }
})

test('an action of the read level is served to readers, and marked read-only', async () => {
  const run = () => 'Done'
  const actions = {
    peek: { description: 'Looks', level: 'read', collection: 'products', run },
    poke: { description: 'Changes', run },
  } as const
  const hintsAt = async (level: 'read' | 'write') => {
    const { tools } = await (await connect({ ...shop().options, level, actions })).mcp.listTools()
    return tools.filter(({ name }) => name in actions).map((tool) => tool.annotations?.readOnlyHint)
  }
  expect(await hintsAt('read')).toEqual([true])
  expect(await hintsAt('write')).toEqual([true, false])
  const { call } = await connect({ ...shop().options, level: 'read', actions })
  expect((await call('peek', { href: '/products/p1' })).text).toBe('Done')
  expect((await call('peek', { href: '/products/theirs' })).refused).toBe(true)
})
