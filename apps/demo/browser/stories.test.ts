import type { Locator } from 'playwright-core'
import { expect, it } from 'vitest'
import {
  axeViolations,
  button,
  eventually,
  example,
  requests,
  serveGallery,
  setServer,
  settled,
  titles,
} from './gallery.ts'

const open = serveGallery()

const current = (within: Locator) => within.locator('[aria-current="page"]').allTextContents()

it('pages through the catalogue and opens a product', async () => {
  const page = await open('')
  await settled(page)
  const first = await titles(example(page))
  const box = await example(page).boundingBox()
  expect(await requests(page)).toEqual([1, 2].map((n) => `GET /api/products?page=${n}&per_page=8`))

  await setServer(page, 'Latency', 3000)
  await button(page, 'Next').click()
  const second = await titles(example(page))
  expect(new Set([...first, ...second]).size).toBe(16)
  expect(page.url()).toMatch(/\?page=2$/)
  expect(await example(page).boundingBox()).toEqual(box)
  await page.goBack()
  await eventually(() => titles(example(page))).toEqual(first)
  expect((await requests(page)).filter((line) => /\?page=[12]&/.test(line))).toHaveLength(2)

  await button(page, `${first[0]}`).click()
  const dialog = page.getByRole('dialog')
  expect(await dialog.getByRole('heading').textContent()).toBe(first[0])
  await dialog.getByText('Casts a low, warm light').waitFor()
  expect(await axeViolations(page)).toEqual([])
  await page.keyboard.press('Escape')
  await dialog.waitFor({ state: 'detached' })
  expect(await page.evaluate(() => document.activeElement?.textContent)).toBe(first[0])
})

it('moves from a page past the end to the last, whose paginator fits one line of a phone', async () => {
  const page = await open('?page=9999', { viewport: { width: 360, height: 740 } })
  await page.waitForURL(/\?page=375$/)
  await eventually(() => titles(example(page))).toHaveLength(8)
  const top = async (name: string) => (await button(page, name).boundingBox())?.y
  expect(await top('Next')).toBe(await top('Previous'))
})

it('moves the paginator variants together', async () => {
  const page = await open('?story=paginators')
  const nav = (name: string) => page.getByRole('navigation', { name })
  await nav('Links').getByRole('link', { name: 'Page 4' }).click()
  await nav('Composed').getByText('61–80 of 3,000').waitFor()
  await button(nav('Unknown total'), 'Next').click()
  await eventually(() => current(example(page))).toEqual(['4', '4', '٤', '2'])
  await eventually(() => nav('Unknown total').textContent()).toContain('123…')
  await page.getByLabel('Per page').selectOption('50')
  await nav('Composed').getByText('1–50 of 3,000').waitFor()
  await page.getByLabel('Go to page').fill('60')
  await button(page, 'Go').click()
  await nav('Composed').getByText('2,951–3,000 of 3,000').waitFor()
})

it('searches and sorts the table, and aborts what nobody wants', async () => {
  const page = await open('?story=table')
  const column = (n: number) => example(page).locator(`tbody td:nth-child(${n})`).allTextContents()
  await button(page, 'Page 3').click()
  await settled(page)
  const box = await example(page).boundingBox()
  await setServer(page, 'Latency', 3000)
  await page.getByRole('searchbox').pressSequentially('elm')
  await page.locator('.requests').getByText('aborted').first().waitFor()
  await setServer(page, 'Latency', 0)
  await page.getByRole('searchbox').fill('elm lamp')
  await eventually(() => column(1)).toEqual(Array(8).fill(expect.stringMatching(/^Elm\w+ lamp$/)))
  expect(await current(example(page))).toEqual(['1'])

  await button(page, 'price').click()
  await button(page, 'price').click()
  await settled(page)
  const prices = (await column(4)).map((text) => Number(text.slice(1)))
  expect(prices).toEqual(prices.toSorted((a, b) => b - a))
  expect(prices[0]).toBeGreaterThan(Number(prices[7]))

  await page.getByRole('searchbox').fill('<zebra> & "co"')
  await example(page).getByText('Nothing here').waitFor()
  expect(await example(page).boundingBox()).toEqual(box)
})

it('suspends, and reaches the error boundary', async () => {
  const page = await open('?story=suspense', { expected: /Failed to load resource|ApiBeeError/ })
  await settled(page)
  const first = await titles(example(page))
  await setServer(page, 'Latency', 3000)
  await button(page, 'Page 5').click()
  await page.locator('.cards[aria-busy="true"]').waitFor()
  expect(await example(page).getByRole('img', { name: 'Loading' }).count()).toBe(0)
  await eventually(() => titles(example(page))).not.toEqual(first)

  await page.getByRole('radio', { name: 'chair' }).check()
  await example(page).getByRole('img', { name: 'Loading' }).waitFor()
  await setServer(page, 'Latency', 0)
  await setServer(page, 'Failure rate', 1)
  await page.getByRole('radio', { name: 'planter' }).check()
  await example(page).getByRole('alert').waitFor()
  await setServer(page, 'Failure rate', 0)
  await button(page, 'Try again').click()
  await eventually(() => titles(example(page))).toHaveLength(8)
})

it('fetches a row only for a field that the list lacks', async () => {
  const page = await open('?story=lazy-fields')
  await settled(page)
  const [, second, third] = await titles(example(page))
  const sheet = page.getByRole('article')
  await button(page, `${second}`).click()
  await sheet.getByText('Holds a long coffee').waitFor()
  const sent = await requests(page)
  expect(sent.at(-1)).toBe('GET /api/products/2999')

  await page.getByRole('radio', { name: 'price' }).check()
  await button(page, `${third}`).click()
  await settled(page)
  expect(await sheet.getByRole('heading').textContent()).toBe(third)
  expect(await requests(page)).toEqual(sent)
})

it('shows embedded collections at no cost, and pages each by itself', async () => {
  const page = await open('?story=nested')
  await settled(page)
  const before = await titles(example(page))
  expect([before.length, (await requests(page)).length]).toEqual([8, 1])
  await button(page.getByRole('navigation', { name: 'Kiln & Keel' }), 'Next').click()
  await settled(page)
  const after = await titles(example(page))
  expect(after.map((title) => before.includes(title)).join()).toBe(
    'true,true,true,true,false,false,false,false',
  )
  expect((await requests(page)).at(-1)).toMatch(/^GET \/api\/makers\/2\/products\?page=2/)
})

it('edits a row in two lists at once, and undoes a refused change', async () => {
  const page = await open('?story=editing', { expected: /status of 422/ })
  await settled(page)
  const [title] = await titles(page.getByRole('region', { name: 'Best rated' }))
  const copies = example(page).getByRole('listitem').filter({ hasText: title })
  const prices = () => copies.locator('.price').allTextContents()
  const raised = `$${Number((await prices())[0]?.slice(1)) + 5}`
  await setServer(page, 'Latency', 2000)
  await button(copies.first(), '+$5').click()
  await eventually(prices).toEqual([raised, raised])
  await settled(page)

  await button(copies.last(), 'Free').click()
  await eventually(prices).toEqual(['$0', '$0'])
  await example(page).getByText('Not saved.').waitFor()
  await eventually(prices).toEqual([raised, raised])
  expect((await requests(page)).map((line) => line.split(' ')[0]).join()).toBe(
    'GET,GET,PATCH,PATCH',
  )
})

it('shows the same second page through three dialects', async () => {
  const page = await open('?story=dialects')
  await settled(page)
  const first = await titles(example(page))
  for (const next of await button(page, 'Next').all()) await next.click()
  await settled(page)
  const second = await titles(example(page))
  expect(second).toEqual(Array(3).fill(second.slice(0, 4)).flat())
  expect(new Set([...first, ...second]).size).toBe(8)
  expect(await requests(page)).toContainEqual(expect.stringMatching(/cursor-api.*cursor=\w/))
})

it('follows hrefs from a row to a row to a collection', async () => {
  const page = await open('?story=explorer')
  const follow = (name: RegExp) => page.locator('.json').getByRole('button', { name }).click()
  await follow(/^\/makers\/\d+$/)
  await follow(/^\/makers\/\d+\/products$/)
  await button(page, 'Next').click()
  await settled(page)
  expect(await current(example(page))).toEqual(['2'])
  expect(await requests(page)).toHaveLength(4)
  await button(page.getByRole('navigation', { name: 'Trail' }), '/products/3000').click()
  await example(page).getByText('Casts a low, warm light').waitFor()
})

it('keeps filters in the URL through a reload and Back', async () => {
  const page = await open('?story=url-state')
  await page.getByLabel('Kind').selectOption('lamp')
  await button(page, 'Cheapest first').click()
  expect(page.url()).toMatch(/\?story=url-state&kind=lamp&sort=price$/)
  await page.reload()
  await eventually(() => titles(example(page))).toEqual(
    Array(8).fill(expect.stringMatching(/lamp$/)),
  )
  await page.goBack()
  await eventually(() => button(page, 'Cheapest first').getAttribute('aria-pressed')).toBe('false')
})

it('loads a row on hover, so that choosing it sends nothing', async () => {
  const page = await open('?story=hover')
  await settled(page)
  const [, second] = await titles(example(page))
  await button(page, `${second}`).hover()
  await eventually(() => requests(page)).toContain('GET /api/products/2999')
  await settled(page)
  const sent = await requests(page)
  await button(page, `${second}`).click()
  await page.getByRole('article').getByText('Holds a long coffee').waitFor()
  expect(await requests(page)).toEqual(sent)
})

it('refreshes behind the old rows, and forgets them on a reset', async () => {
  const page = await open('?story=refresh')
  const price = () => example(page).locator('.price').first().textContent()
  await settled(page)
  const first = await price()
  await eventually(async () => {
    await button(page, 'Refresh').click()
    expect(await titles(example(page))).toHaveLength(5)
    await settled(page)
    return price()
  }).not.toBe(first)
  await setServer(page, 'Latency', 3000)
  await button(page, 'Sign out and in').click()
  await eventually(() => titles(example(page))).toEqual([])
})

it('adds and removes tasks, and keeps a refusal after a later write succeeds', async () => {
  const page = await open('?story=add-remove', { expected: /status of 422/ })
  const tasks = () => page.locator('.tasks li > :first-child').allTextContents()
  await button(page, 'Remove Glaze the teapots').click()
  for (const title of ['No', '<b>Sweep']) {
    await page.getByLabel('New task').fill(title)
    await page.keyboard.press('Enter')
  }
  await example(page).getByText('“No” was not added').waitFor()
  await settled(page)
  await eventually(tasks).toEqual([
    'Order more linen',
    'Photograph the lamps',
    'Oil the stools',
    '<b>Sweep',
  ])
  expect(await example(page).getByRole('alert').textContent()).toContain('was not added')
})
