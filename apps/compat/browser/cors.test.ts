import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { build } from 'esbuild'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.ts'
import { products } from '../src/conformance/products.ts'
import { listen, type Running } from '../src/servers/listen.ts'

const rows = products(7)
let browser: Browser
let page: Page
// Three origins: the app's, its API's, and one that the API redirects to.
let site: Running
let api: Running
let foreign: Running
let exposed: string
let apiRequests: IncomingMessage[]
let foreignRequests: IncomingMessage[]

function serveApi(request: IncomingMessage, response: ServerResponse): unknown {
  response.setHeader('access-control-expose-headers', exposed)
  if (allowCors(request, response)) return
  apiRequests.push(request)
  const { pathname, searchParams } = new URL(request.url ?? '', api.url)
  if (pathname === '/away') return response.writeHead(302, { location: foreign.url }).end()
  if (pathname === '/moved') return response.writeHead(302, { location: '/products' }).end()
  if (request.method === 'POST') return response.writeHead(201, { location: '/products/1' }).end()
  if (pathname === '/products/1') {
    return response.writeHead(200, { etag: '"v1"' }).end(JSON.stringify(rows[0]))
  }
  const number = Number(searchParams.get('page') ?? 1)
  response.setHeader('x-total-count', rows.length).setHeader('x-wp-total', rows.length)
  if (number < 3) response.setHeader('link', `</products?page=${number + 1}>; rel="next"`)
  return response.end(JSON.stringify(rows.slice((number - 1) * 3, number * 3)))
}

/** Lets any page in, and says whether that was all that the request asked. */
function allowCors(request: IncomingMessage, response: ServerResponse): boolean {
  for (const what of ['origin', 'headers', 'methods']) {
    response.setHeader(`access-control-allow-${what}`, '*')
  }
  response.setHeader('content-type', 'application/json').setHeader('cache-control', 'no-store')
  return request.method === 'OPTIONS' && !!response.end()
}

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'cors-page.ts')],
    bundle: true,
    write: false,
    conditions: ['@api-bee/source'],
  })
  site = await listen((_, response) => {
    response.setHeader('content-type', 'text/html').end('<!doctype html><title>App</title>')
  })
  api = await listen(serveApi)
  foreign = await listen((request, response) => {
    foreignRequests.push(request)
    if (!allowCors(request, response)) response.end('[{"id":"planted"}]')
  })
  browser = await launchChromium()
  page = await browser.newPage()
  await page.goto(site.url)
  await page.addScriptTag({ content: outputFiles[0]?.text ?? '' })
})

afterAll(async () => {
  await browser?.close()
  await Promise.all([site, api, foreign].map((server) => server?.stop()))
})

beforeEach(() => {
  exposed = 'date'
  apiRequests = []
  foreignRequests = []
})

type Name = 'auto' | 'linkHeader' | 'pageNumber' | 'wordpress'

/** The first page's total and the ids of a walk, or the error. */
function read(name: Name, options = {}, href = '/products', more = {}) {
  return page.evaluate(
    async (given) => {
      const dialect = bee[given.name](given.options)
      const adapter = bee.httpAdapter({ baseUrl: given.baseUrl, dialect, retry: 0, ...given.more })
      const collection = bee.createClient({ adapter }).collection(given.href)
      try {
        const { totalEntries: total } = await collection.page(1)
        return { total, ids: (await collection.toArray()).map(({ id }) => id) }
      } catch (error) {
        return { code: (error as { code: string }).code, message: `${error}` }
      }
    },
    { name, options, href, more, baseUrl: api.url },
  )
}

describe('headers that CORS hides', () => {
  const ids = rows.map(({ id }) => id)

  test.each<Name>(['pageNumber', 'wordpress'])('%s has no total, and all rows', async (name) => {
    expect(await read(name)).toEqual({ total: null, ids })
    exposed = '*'
    expect(await read(name)).toEqual({ total: 7, ids })
  })

  test.each<Name>(['linkHeader', 'auto'])('%s needs only Link', async (name) => {
    exposed = 'link'
    expect(await read(name)).toEqual({ total: null, ids })
  })

  test('if only the total shows, linkHeader says so and auto finds the page parameter', async () => {
    exposed = 'x-total-count'
    const message = expect.stringContaining('Access-Control-Expose-Headers')
    expect(await read('linkHeader')).toEqual({ code: 'bad_response', message })
    expect(await read('auto')).toEqual({ total: 7, ids })
  })

  test('with neither, one page looks like the whole, unless pageParam is named', async () => {
    expect(await read('linkHeader')).toEqual({ total: 3, ids: [1, 2, 3] })
    expect(await read('linkHeader', { pageParam: 'page' })).toEqual({ total: null, ids })
  })

  test.each([
    ['date', undefined, undefined],
    ['etag, location', '"v1"', '/products/1'],
  ])('exposing %s gives If-Match %s and a new href %s', async (headers, ifMatch, href) => {
    exposed = headers
    const created = await page.evaluate(async (baseUrl) => {
      const dialect = bee.pageNumber()
      const client = bee.createClient({
        adapter: bee.httpAdapter({ baseUrl, dialect, conditionalWrites: true }),
      })
      await client.resource('/products/1').load()
      await client.resource('/products/1').update({ price: 1 })
      return client.collection('/products').create({ title: 'Lamp' })
    }, api.url)
    expect(apiRequests.find(({ method }) => method === 'PATCH')?.headers['if-match']).toBe(ifMatch)
    expect(created.href).toBe(href)
  })
})

describe('redirects', () => {
  test("one on the API's origin is followed", async () => {
    expect(await read('linkHeader', {}, '/moved')).toMatchObject({ ids: [1, 2, 3] })
  })

  test('an answer from a foreign origin is refused, though the browser fetched it', async () => {
    expect(await read('pageNumber', {}, '/away')).toMatchObject({ code: 'foreign_origin' })
    expect(foreignRequests).toHaveLength(1)
  })

  test('an origin that is listed is accepted', async () => {
    const more = { origins: [foreign.url] }
    expect(await read('linkHeader', {}, '/away', more)).toMatchObject({ ids: ['planted'] })
  })

  test("with redirect: 'error' nothing reaches the foreign origin", async () => {
    const more = { redirect: 'error', headers: { 'x-api-key': 'made-up' } }
    expect(await read('pageNumber', {}, '/away', more)).toHaveProperty('code')
    expect(apiRequests).toHaveLength(1)
    expect(foreignRequests).toEqual([])
  })
})
