import { describe, expect, it } from 'vitest'
import { serveRecipes } from './infinite-recipes.ts'

const visit = serveRecipes()
const upTo = (last: number, first = 1) =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step)
const BOX = 'main > :is(div, section)'
const FAR = 1e7

type Site = Awaited<ReturnType<typeof visit>>

/** Scrolls while the server waits, and checks that a row there stays put when it answers. */
async function travel(site: Site, scroller: string, top: number, id: number): Promise<void> {
  const answer = site.hold()
  const asked = site.api.asked.length
  await site.scroll(scroller, top)
  await expect.poll(() => site.api.asked.length).toBeGreaterThan(asked)
  await site.page.getByText('Loading…').waitFor()
  const before = await site.boxOf(id)
  await answer()
  expect((await site.boxOf(id))?.y).toBeCloseTo(before?.y as number, 0)
}

describe.each([360, 1280])('%i pixels wide', (width) => {
  async function open(path: string, ids = upTo(10_000)) {
    const site = await visit(path, width, ids)
    await site.go()
    await site.rest()
    return site
  }

  it('a table drops and restores pages under its header, and no row moves', async () => {
    const site = await open('PostTable')
    for (const last of [25, 50, 75, 100]) await travel(site, BOX, FAR, last)
    expect(await site.ids()).toEqual(upTo(125, 51))
    const box = await site.page.locator(BOX).boundingBox()
    expect((await site.page.locator('thead').boundingBox())?.y).toBeCloseTo(box?.y as number, 0)
    for (const first of [51, 26]) await travel(site, BOX, 0, first)
    expect(await site.ids()).toEqual(upTo(75))
  })

  it('a grid grows below the cards in view', async () => {
    const site = await open('PostCards')
    await travel(site, 'html', FAR, 25)
    expect(await site.ids()).toEqual(upTo(50))
  })

  it('a list opens at page 40, and grows both ways around it', async () => {
    const site = await visit('Archive?page=40', width, upTo(10_000))
    const answer = site.hold()
    await site.go()
    await site.page.route(/page=39/, async (route) => {
      await route.continue({ headers: { 'x-top': `${(await site.boxOf(781))?.y}` } })
    })
    const previous = site.page.waitForResponse(/page=39/)
    await answer()
    const before = await (await previous).request().headerValue('x-top')
    await site.rest()
    expect((await site.boxOf(781))?.y).toBeCloseTo(Number(before), 0)
    expect(Number(before)).toBeLessThan(200)
    expect([...new Set(site.api.asked)]).toEqual([40, 41, 39])
    await travel(site, 'html', 0, 761)
    expect(await site.ids()).toEqual(upTo(820, 741))
  })

  it('a chat opens at the bottom, follows only from there, and stays bounded', async () => {
    const site = await open('Chat', upTo(500).reverse())
    const gap = () =>
      site.page.locator(BOX).evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop)
    async function push(id: number) {
      site.api.ids.unshift(id)
      await site.page.evaluate(
        `api.receive({ type: 'create', href: '/messages', row: { id: ${id} } })`,
      )
      await expect.poll(site.ids).toContain(id)
      await site.rest()
    }
    expect(await gap()).toBeLessThan(1)
    await push(501)
    expect(await gap()).toBeLessThan(1)
    await site.rows.last().evaluate((row) => row.style.setProperty('height', '200px'))
    await expect.poll(gap).toBeLessThan(1)

    await site.scroll(BOX, 300)
    const reading = await site.boxOf(485)
    await push(502)
    expect(await site.boxOf(485)).toEqual(reading)

    for (const _ of upTo(4)) await travel(site, BOX, 0, (await site.ids())[0] as number)
    const held = await site.ids()
    expect(held.length).toBeLessThanOrEqual(75)
    expect(held).toEqual(upTo(held.at(-1) as number, held[0]))
    await travel(site, BOX, FAR, held.at(-1) as number)
  })

  it.each([
    ['VirtualTable', BOX, 'thead', 5001],
    ['VirtualGrid', BOX, 'header', 5002],
    ['WindowList', 'html', undefined, 5001],
  ])('%s fills its placeholders in place', async (name, scroller, header, id) => {
    const site = await open(name)
    const answer = site.hold()
    site.api.asked.length = 0
    await site.scroll(scroller, 200_000)
    await expect.poll(() => site.api.asked.length).toBeGreaterThan(0)
    const slot = site.page.locator(`[aria-posinset="${id}"], [aria-rowindex="${id + 1}"] td`)
    const before = await slot.boundingBox()
    expect(before?.y).toBeGreaterThan(0)
    expect(before?.y).toBeLessThan(300)
    await answer()
    expect(await site.boxOf(id)).toEqual(before)
    expect(site.api.asked.length).toBeLessThanOrEqual(3)
    expect(await site.rows.count()).toBeLessThan(30)
    if (!header) return
    const box = await site.page.locator(BOX).boundingBox()
    expect((await site.page.locator(header).boundingBox())?.y).toBe(box?.y)
  })
})

it('a busy chat that outgrows maxPages drops the newest page, not the one being read', async () => {
  const site = await visit('Chat', 360, upTo(500).reverse())
  await site.go()
  await site.rest()
  for (const oldest of [476, 451]) await travel(site, BOX, 0, oldest)
  await site.scroll(BOX, 400)
  const before = await site.boxOf(432)
  for (const burst of [upTo(520, 501), upTo(540, 521)]) {
    site.api.ids.unshift(...burst.reverse())
    await site.page.evaluate('api.invalidate("/messages")')
    await expect.poll(site.ids).toContain(510)
  }
  await site.page.getByRole('button', { name: 'Load previous' }).waitFor()
  expect(await site.boxOf(432)).toEqual(before)
  expect((await site.ids()).length).toBeLessThanOrEqual(100)
})
