import type { Browser, Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import type { OrdersServer } from './orders-server.ts'

export interface Site {
  browser: Browser
  origin: string
  api: OrdersServer
  /** A selector that matches once the page responds to input. */
  ready: string
}

/** What must hold for the docs' list, whatever keeps its URL. */
export function testList(site: () => Site): void {
  test('goes Back and Forward through filters, orders and pages', async () => {
    const page = await open(site(), '/orders?tab=a&page=2#top')
    await shows(page, 'Zoë 11', '?tab=a&page=2')
    await page.getByLabel('Status').selectOption('paid')
    await shows(page, 'Bob 2', '?tab=a&status=paid')
    await page.getByText('Largest first').click()
    await shows(page, 'Bob 94', '?tab=a&status=paid&sort=-total')
    await page.getByRole('link', { name: 'Next' }).click()
    await shows(page, 'Bob 74', '?tab=a&status=paid&sort=-total&page=2')

    await page.evaluate(() => history.go(-3))
    await shows(page, 'Zoë 11', '?tab=a&page=2')
    expect(await page.getByLabel('Status').inputValue()).toBe('')
    await page.goForward()
    await shows(page, 'Bob 2', '?tab=a&status=paid')
    expect(await page.getByLabel('Status').inputValue()).toBe('paid')
  })

  test('makes one request and no history for what is typed', async () => {
    const page = await open(site(), '/orders?page=3')
    await shows(page, 'Zoë 21', '?page=3')
    const entries = await page.evaluate(() => history.length)
    await typeWithoutPause(page, 'Search', 'Bob 4')
    await shows(page, 'Bob 4', '?search=Bob 4')
    expect(site().api.reads.flatMap(({ params }) => params.getAll('$search'))).toEqual(['Bob 4'])

    await typeWithoutPause(page, 'Least total', '41.50')
    await shows(page, 'Bob 42', '?total[gte]=41.5&search=Bob 4')
    expect(await page.getByLabel('Least total').inputValue()).toBe('41.50')
    expect(await page.evaluate(() => history.length)).toBe(entries)
  })

  test('shows the search of each history entry', async () => {
    const page = await open(site(), '/orders?search=Bob')
    await page.getByText('Largest first').click()
    await shows(page, 'Bob 94', '?search=Bob&sort=-total')
    await page.getByLabel('Search').fill('Zoë')
    await shows(page, 'Zoë 95', '?search=Zoë&sort=-total')
    await page.goBack()
    await shows(page, 'Bob 2', '?search=Bob')
    expect(await page.getByLabel('Search').inputValue()).toBe('Bob')
  })

  test.each(['1.50', '"red lamp"', 'a&b=c #%+'])('keeps %s as text', async (text) => {
    const page = await open(site(), '/orders')
    await page.getByLabel('Search').fill(text)
    await expect.poll(() => new URL(page.url()).searchParams.get('search')).toBe(text)
    await page.reload()
    await page.locator(site().ready).waitFor({ state: 'attached' })
    expect(await page.getByLabel('Search').inputValue()).toBe(text)
  })

  test('sends only what is declared and whole', async () => {
    const query = 'owner=7&total[gte]=x&sort=secret&per_page=9999&status[in]=open&status[in]=paid'
    const page = await open(site(), `/orders?${query}`)
    await expect.poll(() => page.locator('p').count()).toBe(95)
    expect(site().api.reads.map(({ params }) => decodeURIComponent(String(params)))).toEqual([
      'page=1&per_page=100&status[in]=open&status[in]=paid',
    ])
  })

  test('leaves a page past the end with no history, and keeps the fragment', async () => {
    const page = await open(site(), '/orders?page=99#top')
    await shows(page, 'Zoë 91', '?page=10')
    // The blank tab and this page.
    expect(await page.evaluate(() => history.length)).toBe(2)
    expect(new URL(page.url()).hash).toBe('#top')
  })
}

/** Opens a tab. The test fails if it logs an error, as it does for a hydration mismatch. */
export async function open({ browser, origin, api, ready }: Site, path: string): Promise<Page> {
  api.reset()
  const page = await browser.newPage()
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  await page.goto(origin + path)
  await page.locator(ready).waitFor({ state: 'attached' })
  return page
}

/** Waits until this is the first row and this the decoded query string. */
export async function shows(page: Page, firstRow: string, search: string): Promise<void> {
  const read = async () => [
    (await page.locator('p, td').allTextContents())[0],
    decodeURIComponent(new URL(page.url()).search.replaceAll('+', ' ')),
  ]
  await expect.poll(read).toEqual([firstRow, search])
}

/** The page's clock stands still meanwhile, so that a busy machine adds no pause between keys. */
async function typeWithoutPause(page: Page, label: string, text: string): Promise<void> {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 10_000)
  await page.getByLabel(label).pressSequentially(text)
  expect(await page.getByLabel(label).inputValue()).toBe(text)
  await page.clock.resume()
}
