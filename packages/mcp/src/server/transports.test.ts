import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { describe, expect, test } from 'vitest'
import { agentOf, dial } from '../../test/connect.ts'
import { example, startExample } from '../../test/example.ts'

const transports = {
  async stdio(mode: 'auto' | 'legacy') {
    const mcp = new Client({ name: 'test', version: '1.0.0' }, { versionNegotiation: { mode } })
    await mcp.connect(new StdioClientTransport(example))
    return agentOf(mcp)
  },
  'Streamable HTTP': async (mode: 'auto' | 'legacy') => dial(await startExample(), {}, mode),
}

describe.each(Object.entries(transports))(
  'the example over %s',
  { timeout: 120_000 },
  (_, start) => {
    test.each(['auto', 'legacy'] as const)('answers the official client (%s)', async (mode) => {
      const { mcp, call } = await start(mode)
      const products = { collection: 'products' }

      expect((await mcp.listTools()).tools).toHaveLength(6)
      expect((await call('list_collections')).text).toContain('Honey for sale')
      expect((await call('describe_collection', products)).text).toContain('Euros a jar')
      expect((await call('count_rows', products)).text).toBe('products: 108 rows.')

      const first = await call('query_collection', { ...products, perPage: 100 })
      const second = await call('query_collection', { ...products, cursor: first.cursor })
      expect(new Set([...first.lines, ...second.lines].map(({ href }) => href)).size).toBe(108)

      const { meta } = await call('get_rows', { hrefs: ['/products/9', '/products/10'] })
      expect(meta['api-bee/rows']).toEqual([
        { href: '/products/9', title: 'Linden honey no. 9', price: 13, story: expect.any(String) },
        null,
      ])
      await expect(call('remove_row', { href: '/products/9' })).rejects.toThrow(/not found/)
    })
  },
)
