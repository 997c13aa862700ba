// The gallery's "Orders admin" story, unchanged but for its client, on Django REST framework.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'esbuild'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../../../scripts/chromium.ts'
import { customers, orders } from '../../../demo/src/admin/data.ts'
import { startDjangoApp } from '../servers/django.ts'
import { serverForTests } from './support.ts'

const ENTRY = `
  import { createClient, httpAdapter } from '@api-bee/core'
  import { django } from '@api-bee/core/dialects'
  import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
  import { createRoot } from 'react-dom/client'
  import OrdersAdmin from './src/stories/30-orders-admin.tsx'

  async function counted(url, init) {
    window.inFlight++
    return fetch(url, init).finally(() => window.inFlight--)
  }
  window.inFlight = 0
  const adapter = httpAdapter({ baseUrl: '/api', dialect: django(), fetch: counted })
  // On a slow machine the visit outlasts the usual 30 seconds, and the counts would vary.
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: 600_000 } } })
  createRoot(document.querySelector('main')).render(
    <QueryClientProvider client={queryClient}>
      <OrdersAdmin client={createClient({ adapter })} />
    </QueryClientProvider>,
  )
`

const server = serverForTests(() => startDjangoApp('orders.py', { customers, orders }))
const newestFirst = [...orders].reverse()
const crashes: Error[] = []
let sent: string[] = []
let browser: Browser
let page: Page

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: ENTRY,
      loader: 'tsx',
      resolveDir: join(import.meta.dirname, '../../../demo'),
    },
    bundle: true,
    write: false,
    jsx: 'automatic',
    conditions: ['@api-bee/source'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  browser = await launchChromium()
  page = await browser.newPage()
  await page.route('**/app.js', (route) => route.fulfill({ body: `${outputFiles[0]?.text}` }))
  page.on('pageerror', (error) => crashes.push(error))
  page.on('request', (request) => {
    const [, name] = /\/api\/(\w+)/.exec(request.url()) ?? []
    if (name) sent.push(`${request.method()} ${name}`)
  })
})

afterAll(() => browser?.close())

const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
const cells = (column: string) => page.locator(`td[data-column="${column}"]`).allTextContents()
const idsOf = (rows: typeof orders) => rows.slice(0, 10).map(({ id }) => `#${id}`)
const showsOrders = (rows: typeof orders) => expect.poll(() => cells('id')).toEqual(idsOf(rows))
const countOf = (status: string) => orders.filter((order) => order.status === status).length

/** The requests since the last call, by kind, once the page has been quiet for a while. */
async function requests(): Promise<Record<string, number>> {
  await page.evaluate(async () => {
    for (let quiet = 0; quiet < 8; ) {
      await new Promise((resolve) => setTimeout(resolve, 50))
      quiet = Reflect.get(globalThis, 'inFlight') > 0 ? 0 : quiet + 1
    }
  })
  const counts: Record<string, number> = {}
  for (const kind of sent) counts[kind] = (counts[kind] ?? 0) + 1
  sent = []
  expect(crashes).toEqual([])
  return counts
}

async function stored(path: string) {
  return (await fetch(`${server.url}${path}`)).json()
}

// The tests are the steps of one visit.
test('opens with names and counts', async () => {
  await page.goto(new URL('/', server.url).href)
  const names = newestFirst.slice(0, 10).map((order) => customers[order.customer - 1]?.name)
  await expect.poll(() => cells('customer')).toEqual(names)
  await button(`open ${countOf('open')}`).waitFor()
  expect.soft(await requests()).toEqual({ 'GET orders': 2, 'GET customers': 1 })
})

test('turns the page, and goes back', async () => {
  await page.getByRole('button', { name: /next/i }).click()
  await showsOrders(newestFirst.slice(10))
  expect.soft(await requests()).toEqual({ 'GET orders': 1, 'GET customers': 1 })
  await page.goBack()
  await showsOrders(newestFirst)
  expect.soft(await requests()).toEqual({})
})

test('cancels an order, and the counts follow', async () => {
  await button('Cancel order 1240').click()
  await button(`cancelled ${countOf('cancelled') + 1}`).waitFor()
  expect((await cells('status'))[0]).toBe('cancelled')
  expect.soft(await requests()).toEqual({ 'POST orders': 1, 'GET orders': 2 })
})

test('shows Django’s errors beside the fields', async () => {
  await button('Edit order 1239').click()
  await page.getByLabel('Total', { exact: true }).fill('0')
  await page.getByLabel('Note').fill('x'.repeat(81))
  await button('Save').click()
  await expect.poll(() => page.textContent('#order-Total-errors')).toMatch(/or equal to 1/)
  expect(await page.textContent('#order-Note-errors')).toMatch(/no more than 80/)
  expect.soft(await requests()).toEqual({ 'PATCH orders': 1 })
})

test('saves the form with an upload', async () => {
  await page.getByLabel('Total', { exact: true }).fill('77')
  await page.getByLabel('Note').fill('@Zoë')
  const invoice = { name: 'bill.txt', mimeType: 'text/plain', buffer: Buffer.from('Due') }
  await page.getByLabel('Invoice').setInputFiles(invoice)
  await button('Save').click()
  await expect.poll(async () => (await cells('item'))[1]).toMatch(/Invoice@Zoë$/)
  expect(await stored('/orders/1239/')).toMatchObject({
    total: 77,
    invoice: expect.stringMatching(/bill\.txt$/),
  })
  expect.soft(await requests()).toEqual({ 'PATCH orders': 1, 'GET orders': 2 })
})

test('exports every page, with formulas as text', async () => {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button('Export CSV').click(),
  ])
  const [head, ...lines] = (await readFile(await download.path(), 'utf8')).split('\r\n')
  expect(head).toBe('\uFEFFid,customer,item,note,status,total')
  expect(lines.map((line) => Number.parseInt(line, 10))).toEqual(newestFirst.map(({ id }) => id))
  expect(lines[0]).toContain(`,"'=1+1",cancelled,`)
  expect(lines[1]).toContain(`,"'@Zoë",`)
  expect.soft(await requests()).toEqual({ 'GET orders': 3 })
})

test('sorts', async () => {
  await button('Order').click()
  await showsOrders(orders)
  expect.soft(await requests()).toEqual({ 'GET orders': 2, 'GET customers': 1 })
})

test('filters', async () => {
  await button(/^paid/).click()
  await showsOrders(orders.filter((order) => order.status === 'paid'))
  expect(new URL(page.url()).search).toBe('?status=paid&sort=id')
  expect.soft(await requests()).toEqual({ 'GET orders': 2, 'GET customers': 1 })
  await page.goBack()
  await showsOrders(orders)
  await requests()
})

const lamps = orders.filter((order) => order.item.includes('lamp'))
const shippedLamps = lamps.filter((order) => order.status === 'shipped')

test('searches once for a word', async () => {
  await page.getByLabel('Search orders').focus()
  await Promise.all([...'lamp'].map((letter) => page.keyboard.insertText(letter)))
  await showsOrders(lamps)
  expect.soft(await requests()).toEqual({ 'GET orders': 2, 'GET customers': 1 })
})

test('selects the matches of all pages and deletes them, and refused rows come back', async () => {
  await button(`Select all ${lamps.length}`).click()
  await page.getByText(`${lamps.length} selected`, { exact: true }).waitFor()
  expect.soft(await requests()).toEqual({ 'GET orders': 1 })

  await button('Delete').click()
  await button('Yes, delete').click()
  await page
    .getByText(`${shippedLamps.length} not deleted. A shipped order must be kept.`)
    .waitFor()
  await showsOrders(shippedLamps)
  expect(await stored('/orders/')).toMatchObject({
    count: orders.length - lamps.length + shippedLamps.length,
  })
  const counts = await requests()
  expect(counts).toMatchObject({ 'DELETE orders': lamps.length, 'GET customers': 1 })
  // A long burst of writes is refreshed every two seconds, so a slow machine reads more often.
  expect(counts['GET orders']).toBeLessThan(10)
})
