import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import {
  axeViolations,
  button,
  demoRoot,
  eventually,
  example,
  requests,
  screens,
  serveGallery,
  setServer,
  settled,
  titles,
} from './gallery.ts'

const open = serveGallery()

it('gives each story an address that Back, Forward and a reload keep', async () => {
  const page = await open('?page=3')
  const heading = () => page.getByRole('main').getByRole('heading', { level: 1 }).textContent()
  await page.getByRole('navigation', { name: 'Stories' }).getByText('Lazy fields').click()
  expect(page.url()).toMatch(/\/any\/sub-path\/\?story=lazy-fields$/)
  await page.reload()
  expect(await heading()).toBe('Lazy fields')
  await page.goBack()
  await example(page).getByText('Page 3 of 375').waitFor({ state: 'attached' })
  await page.goForward()
  await eventually(() => page.title()).toBe('Lazy fields · API Bee')
})

it('names a story that does not exist, as text', async () => {
  const page = await open('?story=<b>nope')
  expect(await page.getByRole('main').textContent()).toContain('no story called “<b>nope”')
})

it('copies the source of the file that runs', async () => {
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] })
  await button(page, 'Copy').click()
  await page.getByText('Copied').waitFor()
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  const file = readFileSync(join(demoRoot, 'src/stories/01-catalogue.tsx'), 'utf8')
  expect(copied).toBe(file.slice(0, file.indexOf('\nexport const story')))
  expect((await page.locator('pre').allTextContents()).join('')).toBe(copied)
  await button(page, 'app.tsx').click()
  expect(await page.locator('.code').textContent()).toContain('createClient(')
})

it('shows a failing server, keeps the layout and recovers', async () => {
  const page = await open('', { expected: /Failed to load resource/ })
  await settled(page)
  const before = await example(page).boundingBox()
  await setServer(page, 'Latency', 0)
  await setServer(page, 'Failure rate', 1)
  await button(page, 'Page 5').click()
  await example(page).getByRole('alert').waitFor()
  expect(await example(page).boundingBox()).toEqual(before)
  expect(await page.locator('.requests .outcome').first().textContent()).toMatch(/^(50.|dropped)$/)
  expect(await axeViolations(page)).toEqual([])

  await setServer(page, 'Failure rate', 0)
  await button(page, 'Try again').click()
  await eventually(() => titles(example(page))).toHaveLength(8)
  await example(page).getByRole('alert').waitFor({ state: 'detached' })
})

it('caps the page size, and restarts with the usual settings', async () => {
  const page = await open('')
  await setServer(page, 'Page-size cap', 4)
  await page.getByRole('radio', { name: '12' }).check()
  await eventually(() => titles(example(page))).toHaveLength(4)
  await button(page, 'Page 750').waitFor()
  await button(page, 'Restart').click()
  await eventually(() => titles(example(page))).toHaveLength(8)
  expect((await requests(page)).join()).not.toContain('per_page=12')
})

it('goes on mocking after the browser has stopped its worker', async () => {
  const page = await open('')
  await settled(page)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('ServiceWorker.enable')
  await devtools.send('ServiceWorker.stopAllWorkers')
  await page.evaluate(
    () =>
      new Promise((resolve) =>
        navigator.serviceWorker.addEventListener('message', ({ data }) => {
          if (data.type === 'MOCKING_ENABLED') resolve(null)
        }),
      ),
  )
  await button(page, 'Page 5').click()
  await settled(page)
  expect(await page.locator('.requests .outcome').allTextContents()).toEqual(Array(4).fill('200'))
})

it('remembers the theme', async () => {
  const page = await open('', { colorScheme: 'light' })
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const light = await background()
  await button(page, 'Switch light and dark').click()
  const dark = await background()
  expect(dark).not.toBe(light)
  await page.reload()
  await settled(page)
  expect(await background()).toBe(dark)
  expect(await axeViolations(page)).toEqual([])
})

it('shows the cache in the devtools', async () => {
  const page = await open('')
  await button(page, 'Devtools').click()
  await page.locator('.devtools').getByText('/products').first().waitFor()
})

it('works by keyboard on a phone', async () => {
  const page = await open('', { viewport: { width: 360, height: 740 } })
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  expect(await page.getByRole('link', { name: 'Suspense' }).isVisible()).toBe(false)
  await press('Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Enter')
  await page.getByRole('heading', { name: 'Paginator variants' }).waitFor()
  expect(await page.evaluate(() => document.activeElement?.tagName)).toBe('MAIN')
  expect(await button(page, 'Stories').getAttribute('aria-expanded')).toBe('false')
})

it('finds stories by their words and by the hooks that they use', async () => {
  const page = await open('')
  const nav = page.getByRole('navigation', { name: 'Stories' })
  const found = () => nav.getByRole('listitem').allTextContents()
  const box = page.getByLabel('Find a story')
  await box.fill('<PaginatorJump>')
  expect(await found()).toContain('Paginator variants')
  expect(await found()).not.toContain('Paged catalogue')
  await box.fill('zebra (*')
  expect([await found(), await nav.getByText(/^0 of \d+ stories$/).count()]).toEqual([[], 1])
  await box.press('Escape')
  expect(await found()).toContain('Paged catalogue')
  await box.fill('FIELDS lazy')
  await box.press('Enter')
  await page.getByRole('heading', { name: 'Lazy fields' }).waitFor()
})

it('shows the install line, the props from the types, and the guide', async () => {
  const page = await open('')
  const install = page.getByRole('region', { name: 'Install' })
  expect(await install.locator('code').textContent()).toMatch(/^npm install .*api-bee-react/)

  const cells = (name: string) =>
    page
      .locator('.props tr', { has: page.getByRole('rowheader', { name }) })
      .locator('td')
      .allTextContents()
  await eventually(() => cells('siblings')).toEqual([expect.stringMatching(/^numberHow many/), '1'])
  expect(await cells('onClick')).toEqual([])
  await button(page, 'useCollection()').click()
  expect(await cells('prefetch')).toEqual([expect.stringMatching(/^boolean/), 'true'])
  expect(await cells('source required')).toHaveLength(2)

  await page.getByRole('link', { name: 'Guide', exact: true }).click()
  await page.reload()
  await page.getByRole('article').getByRole('heading', { level: 1 }).waitFor()
  await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(0)
  expect(await axeViolations(page)).toEqual([])
  await page.getByRole('article').getByRole('link', { name: 'Paged catalogue' }).click()
  await eventually(() => titles(example(page))).toHaveLength(8)
})

it('keeps the controls, the server and a refused write in view on a phone', async () => {
  const page = await open('?story=add-remove', {
    viewport: { width: 360, height: 480 },
    expected: /422/,
  })
  const isInView = async (selector: string) => {
    const box = await page.locator(selector).boundingBox()
    return box !== null && box.y >= 0 && box.y + box.height <= 480
  }
  await setServer(page, 'Latency', 0)
  for (const title of ['No', 'Sweep up']) {
    await page.getByLabel('New task').fill(title)
    await page.keyboard.press('Enter')
  }
  await settled(page)
  await page.locator('.example').evaluate((panel) => panel.scrollIntoView({ block: 'end' }))
  expect(await page.locator('.refusals').textContent()).toContain('422: A title needs three')
  for (const part of ['.control', '.dock', '.refusals'])
    expect(await isInView(part), part).toBe(true)

  await page.setViewportSize(screens.phone)
  await page.getByRole('button', { name: /^Server/ }).click()
  expect(await axeViolations(page, '.example, .inspector')).toEqual([])
  await button(page, 'Hide failed writes').click()
  expect(await page.locator('.refusals').textContent()).toBe('')
})

it('waits while there is no network, and then loads', async () => {
  const page = await open('')
  await settled(page)
  const first = await titles(example(page))
  await page.getByLabel('No network').check()
  await button(page, 'Page 5').click()
  await example(page).getByText('Waiting for the network').waitFor()
  expect(await requests(page)).toHaveLength(2)
  await page.getByLabel('No network').uncheck()
  await eventually(() => titles(example(page))).not.toEqual(first)
})
