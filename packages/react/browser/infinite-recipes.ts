// Runs the docs' samples and the examples as they are written, against a server that can be made to wait.
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.ts'

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8')

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Recipes</title>
<style>${read('../styles.css')} body { font: 16px/30px system-ui } * { overflow-anchor: none }</style>
<h1>Posts</h1><main></main><script type="module" src="/page.js"></script>`

const ENTRY = `
import { createClient, httpAdapter } from '@api-bee/core'
import { ApiBeeProvider } from '@api-bee/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
const Recipe = recipes[location.pathname.slice(1)]
window.api = createClient({ adapter: httpAdapter({ baseUrl: '/api', retry: 0 }) })
createRoot(document.querySelector('main')).render(
  <StrictMode><ApiBeeProvider client={api}><Recipe /></ApiBeeProvider></StrictMode>,
)`

async function bundle(): Promise<string> {
  const docs = read('../../../docs/long-lists.md') + read('../../../docs/virtual-lists.md')
  const samples = [
    ...[...docs.matchAll(/^```tsx\n([\s\S]*?)^```/gm)].map(([, code]) => code),
    ...readdirSync(join(import.meta.dirname, '../example')).map((name) =>
      read(`../example/${name}`),
    ),
  ]
  const imports = samples.map((_, at) => `import * as sample${at} from 'sample:${at}'`)
  const recipes = `const recipes = { ${samples.map((_, at) => `...sample${at}`)} }`
  const source = { loader: 'tsx', resolveDir: import.meta.dirname } as const
  const { outputFiles } = await build({
    stdin: { ...source, contents: [...imports, recipes, ENTRY].join('\n') },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['@api-bee/source'],
    plugins: [
      {
        name: 'samples',
        setup({ onResolve, onLoad }) {
          const namespace = 'sample'
          onResolve({ filter: /^sample:/ }, ({ path }) => ({ path: path.slice(7), namespace }))
          onLoad({ filter: /./, namespace }, ({ path }) => ({
            ...source,
            contents: samples[+path],
          }))
        },
      },
    ],
  })
  return outputFiles[0]?.text ?? ''
}

interface Api {
  ids: number[]
  /** The pages asked for. */
  asked: number[]
  /** Answers wait for it. */
  gate?: Promise<void>
}

async function serve(script: string, api: Api): Promise<string> {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://127.0.0.1')
    if (!pathname.startsWith('/api/')) {
      response.setHeader('content-type', pathname === '/page.js' ? 'text/javascript' : 'text/html')
      return response.end(pathname === '/page.js' ? script : HTML)
    }
    const page = Number(searchParams.get('page') ?? 1)
    const size = Number(searchParams.get('per_page') ?? 25)
    api.asked.push(page)
    await api.gate
    const entries = api.ids.slice((page - 1) * size, page * size).map(rowOf)
    response.setHeader('content-type', 'application/json')
    return response.end(
      JSON.stringify({ entries, page, per_page: size, total_entries: api.ids.length }),
    )
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** Messages wrap, and so differ in height, on a phone. */
function rowOf(id: number) {
  return { id, title: `Post ${id}`, text: `Post ${id} ${'and so on '.repeat((id % 3) * 4)}` }
}

/** Gives a function that opens the component which a sample exports, such as `Chat`. */
export function serveRecipes() {
  let browser: Browser
  let script: string
  beforeAll(async () => {
    ;[script, browser] = await Promise.all([bundle(), launchChromium()])
  })
  afterAll(() => browser?.close())

  return async (path: string, width: number, ids: number[]) => {
    const api: Api = { ids, asked: [] }
    const origin = await serve(script, api)
    const page = await browser.newPage({ viewport: { width, height: 600 } })
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })

    /** Waits until rows are there, and nothing has been loading for some frames. */
    const rest = () =>
      page.evaluate(async () => {
        for (let quiet = 0; quiet < 6; ) {
          await new Promise(requestAnimationFrame)
          const text = document.querySelector('main')?.textContent ?? ''
          quiet = /Post \d/.test(text) && !text.includes('…') ? quiet + 1 : 0
        }
      })
    /** Holds answers back until the function returned is called. */
    function hold(): () => Promise<void> {
      let open = () => {}
      api.gate = new Promise((resolve) => {
        open = resolve
      })
      return () => {
        open()
        return rest()
      }
    }
    const rows = page.locator('main :is(li, td, article)')
    return {
      api,
      page,
      rows,
      rest,
      hold,
      go: () => page.goto(`${origin}/${path}`),
      ids: async () => (await rows.allTextContents()).map((text) => Number(text.split(' ')[1])),
      boxOf: (id: number) => rows.filter({ hasText: new RegExp(`^Post ${id}\\b`) }).boundingBox(),
      scroll: (selector: string, top: number) =>
        page.locator(selector).evaluate((box, top) => box.scrollTo({ top }), top),
    }
  }
}
