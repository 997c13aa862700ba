import { readFile } from 'node:fs/promises'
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

it('loads the feed as it is scrolled, retries a failed page and ends', async () => {
  const page = await open('?story=feed', { expected: /Failed to load resource/ })
  const feed = page.locator('.scroller')
  const scrollDown = () => feed.evaluate((box) => box.scrollTo(0, box.scrollHeight))
  await settled(page)
  await setServer(page, 'Latency', 0)
  expect(await titles(feed)).toHaveLength(12)
  await setServer(page, 'Failure rate', 1)
  await scrollDown()
  await feed.getByRole('alert').waitFor()
  expect(await titles(feed)).toHaveLength(12)
  await setServer(page, 'Failure rate', 0)
  await button(feed, 'Try again').click()
  await eventually(async () => new Set(await titles(feed)).size).toBe(24)

  await page.getByRole('radio', { name: '14' }).check()
  await eventually(() => scrollDown().then(() => feed.textContent())).toContain(
    'That is everything',
  )
  await page.getByRole('radio', { name: '5', exact: true }).check()
  await feed.getByText('Nothing costs so little').waitFor()
})

it('jumps and scrolls through a million rows with few requests and few elements', async () => {
  const page = await open('?story=million')
  const list = page.getByRole('region', { name: 'Orders' })
  await settled(page)
  await button(page, 'Clear').click()
  await button(page, '900,000').click()
  await list.getByText('Order 900,000').waitFor()
  await settled(page)
  expect((await requests(page)).length).toBeLessThanOrEqual(3)
  expect(await list.getByRole('listitem').count()).toBeLessThan(100)

  await list.evaluate((box) => box.scrollTo(0, box.scrollHeight))
  await list.getByText('Order 1,000,000').waitFor()
})

it('sends a chat message, and shows it and a pushed one at the bottom', async () => {
  const page = await open('?story=chat')
  const chat = example(page).getByRole('region', { name: 'Messages' })
  await settled(page)
  await example(page).getByLabel('Message', { exact: true }).fill('Hello <b>')
  await page.keyboard.press('Enter')
  await chat.getByText('Hello <b>').waitFor()
  await eventually(() => chat.getByRole('listitem').last().textContent()).not.toContain('Hello')
  const gap = () => chat.evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop)
  await eventually(gap).toBeLessThan(1)
})

it('offers new posts, and shows them when asked', async () => {
  const page = await open('?story=new-posts')
  const top = () => example(page).locator('.title').first().textContent()
  const before = await top()
  const offer = example(page).getByRole('button', { name: /Show \d+ new/ })
  await offer.waitFor()
  expect(await top()).toBe(before)
  await offer.click()
  await eventually(top).not.toBe(before)
})

it('counts repeated and lost rows beside plain useInfiniteQuery', async () => {
  const page = await open('?story=drift')
  const score = async (name: string) =>
    (await page.getByRole('region', { name }).locator('dd').allTextContents()).map(Number)
  for (let turn = 0; turn < 5; turn++) {
    await settled(page)
    await button(page, 'Load more in both').click()
  }
  await settled(page)
  const [, repeated, lost] = await score('useInfiniteQuery')
  expect(repeated).toBeGreaterThan(0)
  expect(lost).toBeGreaterThan(0)
  const [rows, ...faults] = await score('useInfiniteCollection')
  expect(rows).toBeGreaterThan(50)
  expect(faults).toEqual([0, 0])
  expect(await axeViolations(page)).toEqual([])
})

it('pauses and resumes an export while others edit, and saves every row once', async () => {
  const page = await open('?story=export')
  await page.getByLabel('Other people are editing').check()
  // Slow enough that Pause finds a request in flight.
  await setServer(page, 'Latency', 3000)
  await button(page, 'Export').click()
  await example(page)
    .getByText(/ of [\d,]+ rows/)
    .waitFor()
  await page.locator('.requests [data-state="pending"]').waitFor()
  await button(page, 'Pause').click()
  await settled(page)
  expect(await page.locator('.requests .outcome').first().textContent()).toBe('aborted')
  await setServer(page, 'Latency', 0)
  await page.getByRole('radio', { name: '6' }).check()
  await button(page, 'Resume').click()
  await example(page).getByText('All 3,000 rows').waitFor()

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download CSV').click(),
  ])
  const [, ...lines] = (await readFile(await file.path(), 'utf8')).split('\r\n')
  expect(lines.map((line) => line.split(',')[0])).toEqual(
    Array.from({ length: 3000 }, (_, index) => `"/products/${3000 - index}"`),
  )
})
