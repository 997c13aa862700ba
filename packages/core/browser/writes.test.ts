import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.ts'
import { type Received, type Reply, serve } from '../test/http-server.ts'

declare const core: typeof import('@api-bee/core')

let browser: Browser
let script: string

beforeAll(async () => {
  const entryPoints = [fileURLToPath(new URL('../src/index.ts', import.meta.url))]
  const built = await build({ entryPoints, bundle: true, globalName: 'core', write: false })
  script = built.outputFiles.map((file) => file.text).join('')
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** A page whose own origin answers under /api. */
async function open(api: (request: Received) => Reply | Promise<Reply>) {
  const html = { headers: { 'content-type': 'text/html' }, body: '<title>Notes</title>' }
  const site = await serve((request) => (request.url.startsWith('/api/') ? api(request) : html))
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(site.origin)
  await page.addScriptTag({ content: script })
  return page
}

test.each<[string, (version: string) => Record<string, string>]>([
  ['nothing', () => ({})],
  ['an ETag', (version) => ({ etag: `"${version}"` })],
  ['a date', () => ({ 'last-modified': new Date(1e12).toUTCString() })],
])(
  'a list cached with %s undoes no write, and is not the next user’s',
  async (_name, validators) => {
    let count = 1
    const page = await open(({ method, headers }) => {
      if (method === 'POST') return { status: 201, body: { id: ++count } }
      const version = `${headers.authorization} ${count}`
      const sent = { 'cache-control': 'private, max-age=300', ...validators(version) }
      const isSame = headers['if-modified-since'] || headers['if-none-match'] === `"${version}"`
      return isSame ? { status: 304, headers: sent } : { headers: sent, body: [{ version }] }
    })
    const seen = await page.evaluate(async () => {
      let authorization = 'ann'
      const adapter = core.httpAdapter({ baseUrl: '/api', headers: () => ({ authorization }) })
      const api = core.createClient({ adapter })
      const read = async () => (await api.collection('/notes').page(1)).entries[0]?.version
      const versions = [await read(), await read()]
      await api.collection('/notes').create({})
      versions.push(await read())
      authorization = 'bob'
      api.reset()
      return [...versions, await read()]
    })
    expect(seen).toEqual(['ann 1', 'ann 1', 'ann 2', 'bob 2'])
  },
)

test('a second read of another origin is revalidated, with no preflight', async () => {
  const headers = {
    'access-control-allow-origin': '*',
    'cache-control': 'max-age=300',
    etag: '"1"',
  }
  const { baseUrl, requests } = await serve(
    { headers, body: [{ id: 1 }] },
    { status: 304, headers },
  )
  const page = await open(() => ({}))
  const rows = await page.evaluate(async (baseUrl) => {
    const notes = core.createClient({ adapter: core.httpAdapter({ baseUrl }) }).collection('/notes')
    await notes.toArray()
    return notes.toArray()
  }, baseUrl)
  expect(rows).toHaveLength(1)
  expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET'])
  expect(requests[1]?.headers['if-none-match']).toBe('"1"')
})

test('a burst that outlasts the timeout loses no write, and a read passes it', async () => {
  let written = 0
  const page = await open(async ({ method }) => {
    if (method === 'GET') return { body: { written } }
    await new Promise((resolve) => setTimeout(resolve, 250))
    written++
    return { status: 204 }
  })
  const { failures, writtenAtRead } = await page.evaluate(async () => {
    const api = core.createClient({ adapter: core.httpAdapter({ baseUrl: '/api', timeout: 5000 }) })
    const writes = Array.from({ length: 200 }, (_, id) => api.resource(`/notes/${id}`).update({}))
    await writes[0]
    const writtenAtRead = await api.resource('/status').get('written')
    const failures = (await Promise.allSettled(writes)).filter(
      ({ status }) => status === 'rejected',
    )
    return { failures: failures.length, writtenAtRead }
  })
  expect([failures, written]).toEqual([0, 200])
  expect(writtenAtRead).toBeLessThan(100)
})

test.each([
  [301, { code: 'bad_response', message: expect.stringContaining('redirected to /api/notes/') }],
  [307, { href: '/notes/9' }],
])('a create that meets a %i gives %j', async (status, outcome) => {
  const page = await open(({ method, url }) => {
    if (!url.endsWith('/')) return { status, headers: { location: `${url}/` } }
    return { body: method === 'POST' ? { id: 9, title: 'New' } : { count: 0, results: [] } }
  })
  const result = await page.evaluate(() =>
    core
      .createClient({ adapter: core.httpAdapter({ baseUrl: '/api' }) })
      .collection('/notes')
      .create({ title: 'New' })
      .catch(({ code, message }) => ({ code, message })),
  )
  expect(result).toMatchObject(outcome)
})

test('a file goes as multipart, with its name and bytes', async () => {
  const page = await open(({ headers, body }) => ({
    body: { id: 1, type: headers['content-type'], body },
  }))
  const row = await page.evaluate(() =>
    core
      .createClient({ adapter: core.httpAdapter({ baseUrl: '/api' }) })
      .collection('/notes')
      .create({ scan: new File(['pixels'], 'a.png') }),
  )
  expect(row.type).toMatch(/^multipart\/form-data; boundary=/)
  expect(row.body).toMatch(/name="scan"; filename="a.png".*pixels/s)
})
