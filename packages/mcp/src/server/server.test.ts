import { createMcpServer, type McpServerOptions } from '@api-bee/mcp'
import { describe, expect, test } from 'vitest'
import { connect } from '../../test/connect.ts'
import { numbers, shop } from '../../test/shop.ts'

const READ = [
  'list_collections',
  'describe_collection',
  'query_collection',
  'count_rows',
  'aggregate_rows',
  'get_rows',
]
const WRITE = [...READ, 'create_row', 'update_row', 'remove_row', 'publish']

const actions: McpServerOptions['actions'] = {
  publish: { description: 'Publishes', collection: 'products', run: () => 'Published.' },
  reindex: { description: 'Reindexes', level: 'admin', run: () => {} },
}

test.each([
  [undefined, READ],
  ['write', WRITE],
  ['admin', [...WRITE, 'reindex']],
] as const)('at level %s only its tools exist', async (level, names) => {
  const { mcp, server } = await connect({ ...shop().options, level, actions })
  const { tools } = await mcp.listTools()

  expect(tools.map(({ name }) => name)).toEqual(names)
  expect(tools.filter((tool) => tool.annotations?.readOnlyHint).map(({ name }) => name)).toEqual(
    READ,
  )
  expect(server.describe().tools).toEqual(names)
})

test('wouldPermit agrees with real calls, reason and all', async () => {
  const rows = { products: '/products/p1', tags: '/tags/t1', nothing: '/nothing/1' }
  const callers = [{ tenant: 'north' }, {}, { tenant: 'north', level: 'read' as const }]
  const verdicts = new Set<string>()

  for (const [collection, href] of Object.entries(rows)) {
    for (const caller of callers.map((more) => ({ id: 'ann', ...more }))) {
      const { call, server } = await connect({ ...shop().options, identify: () => caller })
      const inputs = {
        describe_collection: {},
        query_collection: {},
        count_rows: {},
        get_rows: { hrefs: [href] },
        create_row: { attributes: { title: 'New' } },
        update_row: { href, patch: { title: 'Newer' } },
        remove_row: { href },
      }
      for (const [tool, input] of Object.entries(inputs)) {
        const { permitted, reason } = server.wouldPermit(tool, collection, caller)
        const { refused, text } = await call(tool, { collection, ...input })
        expect(refused ? text : true).toBe(permitted || reason)
        verdicts.add(permitted ? 'yes' : reason.replace(/^\w+ /, '').slice(0, 10))
      }
    }
  }
  expect(verdicts.size).toBe(5)
})

test('wouldPermit explains tools that do not exist, and no caller can raise the level', () => {
  const server = createMcpServer({ ...shop().options, actions })
  const caller = { id: 'ann', tenant: 'north', level: 'admin' } as const

  expect(server.wouldPermit('reindex', undefined, caller)).toEqual({
    permitted: false,
    reason: 'reindex needs the admin level. This server has write.',
  })
  expect(server.wouldPermit('publish', 'tags', caller).reason).toMatch(/only on products/)
  expect(server.wouldPermit('describe').reason).toMatch(/no tool named/)
})

test('describe shows the operator the fences that the model does not see', () => {
  expect(createMcpServer(shop().options).describe()).toMatchObject({
    level: 'write',
    limits: { rateLimit: 60, maxPerPage: 100, maxTextLength: 8000, timeout: 30_000 },
    collections: { products: { where: { status: 'live' }, tenant: 'org' } },
    relations: { length: 3 },
  })
})

test("a widget is the query tool's UI resource", async () => {
  const widget = { html: async () => '<p>Hi</p>', ui: { prefersBorder: true } }
  const { mcp } = await connect({ ...numbers(1), widget })
  const uri = 'ui://api-bee/widget.html'

  expect((await mcp.listTools()).tools.filter((tool) => tool._meta?.ui)).toMatchObject([
    { name: 'query_collection', _meta: { ui: { resourceUri: uri } } },
  ])
  expect((await mcp.readResource({ uri })).contents).toEqual([
    { uri, mimeType: 'text/html;profile=mcp-app', text: '<p>Hi</p>', _meta: { ui: widget.ui } },
  ])
})

describe('options that would weaken a fence are an error', () => {
  const items = (more: object) => ({
    collections: { items: { href: '/items', fields: ['n'], ...more } },
  })

  test.each([
    [{ client: undefined }, /client: Expected the result of createClient/],
    [{ level: 'root' }, /level: /],
    [{ maxPerPage: 1001 }, /maxPerPage: .*1000/],
    [{ rateLimit: 0 }, /rateLimit: /],
    [{ cursorSecret: 'short' }, /cursorSecret: .*32/],
    [items({ fields: undefined }), /items\.fields: Expected the visible fields/],
    [items({ tenent: 'org' }), /"tenent"/],
    [items({ tenant: 'org' }), /tenant needs identify/],
    [items({ href: '/items?status=live' }), /Move it to where/],
    [items({ where: { org: undefined } }), /would test nothing/],
    [items({ where: { $or: [{ org: {} }] } }), /would test nothing/],
    [items({ where: { org: { $is: 1 } } }), /where is no filter/],
    [items({ large: ['secret'] }), /"secret", which is not in fields/],
    [items({ fields: ['n', 'n.big'], large: ['n.big'] }), /shown whole/],
    [items({ writable: ['secret'] }), /"secret"/],
    [items({ links: { owner: 'users' } }), /"users", which is not declared/],
    [items({ fields: ['up.secret'], links: { up: 'items' } }), /reaches into the link/],
    [{ actions: { get_rows: actions?.reindex } }, /built-in tool/],
    [{ actions }, /publish\.collection/],
  ])('%j', (change, message) => {
    expect(() => createMcpServer({ ...numbers(1), ...change } as McpServerOptions)).toThrow(
      expect.objectContaining({ code: 'config', message: expect.stringMatching(message) }),
    )
  })
})
