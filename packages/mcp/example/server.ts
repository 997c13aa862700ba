// A shop's products for an agent and a widget. It serves stdio, or with `--http PORT` HTTP.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { createClient, memoryAdapter } from '@api-bee/core'
import { createMcpServer } from '@api-bee/mcp'
import {
  localhostHostValidation,
  localhostOriginValidation,
  toNodeHandler,
} from '@modelcontextprotocol/node'
import { createMcpHandler } from '@modelcontextprotocol/server'
import { serveStdio } from '@modelcontextprotocol/server/stdio'
import { build } from 'esbuild'

const products = Array.from({ length: 120 }, (_, index) => ({
  id: index + 1,
  title: `${['Clover', 'Heather', 'Linden'][index % 3]} honey no. ${index + 1}`,
  price: 5 + (index % 20),
  cost: 3,
  published: index % 10 !== 9,
  story: 'Gathered in June, and neither heated nor blended.',
}))
const client = createClient({ adapter: memoryAdapter({ products }) })

function shop() {
  return createMcpServer({
    client,
    collections: {
      products: {
        href: '/products',
        description: 'Honey for sale',
        fields: { title: 'Its name', price: 'Euros a jar', story: 'Where it comes from' },
        large: ['story'],
        where: { published: true },
      },
    },
    widget: { html: widgetHtml },
  })
}

const { http: port } = parseArgs({ options: { http: { type: 'string' } } }).values
if (port === undefined) serveStdio(shop)
else {
  const guards = [localhostHostValidation(), localhostOriginValidation()]
  const handle = toNodeHandler(createMcpHandler(shop))
  const http = createServer((request, response) => {
    if (guards.every((allows) => allows(request, response))) handle(request, response)
  })
  http.listen(Number(port), '127.0.0.1', () => {
    console.log(`http://127.0.0.1:${(http.address() as AddressInfo).port}/mcp`)
  })
}

// An app would do this once, when it is built.
async function widgetHtml(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('widget.tsx', import.meta.url))],
    conditions: ['@api-bee/source'],
    jsx: 'automatic',
    bundle: true,
    minify: true,
    format: 'esm',
    outdir: '.',
    write: false,
  })
  const [script, style] = outputFiles.map(({ text }) => text)
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Products</title>
<style>body { font-family: system-ui } ${style}</style>
<main></main><script type="module">${script}</script>`
}
