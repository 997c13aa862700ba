import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { build } from 'esbuild'
import type { Page } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.ts'

const HTML = '<!doctype html><body><script type="module" src="/page.js"></script>'

async function serveNotes() {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'writes-page.tsx')],
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['@api-bee/source'],
  })
  const notes = new Map([1, 2, 3, 4].map((id) => [id, { id, title: `N${id}` }]))
  const writes: string[] = []
  const uploads: string[] = []

  function answer(method: string, path: string, body: string): object | undefined {
    if (method === 'GET') return { entries: [...notes.values()], total_entries: notes.size }
    writes.push(`${method} ${path}`)
    const id = Number(path.split('/')[3] ?? 5)
    if (method === 'DELETE') notes.delete(id)
    if (method === 'PATCH') notes.set(id, { id, ...JSON.parse(body) })
    if (method === 'POST') {
      uploads.push(body)
      notes.set(id, { id, title: 'New' })
    }
    return notes.get(id)
  }

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://127.0.0.1')
    if (!pathname.startsWith('/api/')) {
      response.setHeader('content-type', pathname === '/page.js' ? 'text/javascript' : 'text/html')
      return response.end(pathname === '/page.js' ? outputFiles[0]?.text : HTML)
    }
    const json = answer(request.method ?? '', pathname, await text(request))
    response.writeHead(json ? 200 : 204, { 'content-type': 'application/json' })
    return response.end(JSON.stringify(json))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, writes, uploads }
}

const shown = (tab: Page) => expect.poll(() => tab.locator('p').allTextContents())

it('writes made offline survive a reload, file and all, and two tabs send them once', async () => {
  const { origin, writes, uploads } = await serveNotes()
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const context = await browser.newContext()
  const errors: string[] = []
  context.on('weberror', (error) => errors.push(error.error().message))
  const first = await context.newPage()
  await first.goto(origin)
  await shown(first).toEqual(['N1', 'N2', 'N3', 'N4'])

  await context.setOffline(true)
  await first.waitForFunction(() => !navigator.onLine)
  await first.getByRole('button').click()
  await expect.poll(() => first.title()).toBe('4 stored')
  await first.close()
  await context.setOffline(false)

  const tabs = [await context.newPage(), await context.newPage()]
  for (const tab of tabs) {
    await tab.goto(`${origin}/?offline`)
    await shown(tab).toEqual(['New', 'Edited', 'N4'])
  }
  expect(writes).toEqual([])

  await Promise.all(tabs.map((tab) => tab.evaluate(() => dispatchEvent(new Event('online')))))
  for (const tab of tabs) await shown(tab).toEqual(['Edited', 'N4', 'New'])
  expect(writes).toEqual([
    'PATCH /api/notes/1',
    'DELETE /api/notes/2',
    'POST /api/notes',
    'DELETE /api/notes/3',
  ])
  expect(uploads).toEqual([expect.stringMatching(/filename="scan.txt".*\r\n\r\nink\r\n/s)])
  expect(errors).toEqual([])
})

it('sends no write that IndexedDB has a claim of stored format 1 for', async () => {
  const { origin, writes } = await serveNotes()
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const tab = await browser.newPage()
  await tab.goto(origin)
  await shown(tab).toEqual(['N1', 'N2', 'N3', 'N4'])
  await tab.evaluate(() => dispatchEvent(new Event('offline')))
  await tab.getByRole('button').click()
  await expect.poll(() => tab.title()).toBe('4 stored')

  // Claims expire, so these are dated today. The last of the four writes has none.
  const at = Date.now()
  await tab.evaluate(storeClaims, [
    { state: 'sent', at, done: ['/notes/1'], failed: [] },
    { state: 'dropped', at },
    { state: 'failed', at },
  ])
  await tab.reload()

  await expect.poll(() => writes).toEqual(['DELETE /api/notes/3'])
  await shown(tab).toEqual(['N1', 'N2', 'N4'])
})

/** In the page: gives the first stored writes these claims, in a database as format 1 has it. */
async function storeClaims(claims: object[]): Promise<void> {
  const resultOf = <Result>(request: IDBRequest<Result>) =>
    new Promise<Result>((resolve) => {
      request.onsuccess = () => resolve(request.result)
    })
  const app = await resultOf(indexedDB.open('app'))
  const cache = await resultOf(app.transaction('cache').objectStore('cache').get('cache'))

  const opening = indexedDB.open('api-bee-claims-1', 1)
  opening.onupgradeneeded = () => {
    const table = opening.result.createObjectStore('claims')
    table.createIndex('at', 'at')
    for (const [index, claim] of claims.entries()) {
      table.put(claim, cache.clientState.mutations[index].state.apiBee.id)
    }
  }
  const database = await resultOf(opening)
  database.close()
}
