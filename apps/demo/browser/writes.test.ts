import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import {
  axeViolations,
  button,
  demoRoot,
  eventually,
  example,
  requests,
  serveGallery,
  settled,
} from './gallery.ts'

const open = serveGallery()
const expected = /status of 422|Failed to load resource/
const alerts = (page: Page) => example(page).getByRole('alert').allTextContents()

async function look(page: Page, name: string): Promise<void> {
  const path = join(demoRoot, `../../screenshots/demo/${name}.png`)
  if (process.env.SCREENSHOTS) await page.screenshot({ path })
  expect(await axeViolations(page)).toEqual([])
}

it('ships a page of parcels, and says why the unpaid ones came back', async () => {
  const page = await open('?story=bulk', { expected })
  await settled(page)
  await button(example(page), 'Ship this page').click()
  await eventually(() => alerts(page)).toEqual(['It is not paid.', 'It is not paid.'])
  expect(await example(page).getByText('Shipped').count()).toBe(6)
  await look(page, 'bulk-refused')
})

it('keeps offline writes over a reload, and shows the one that is refused', async () => {
  const page = await open('?story=offline', { expected })
  const app = example(page)
  await button(app, 'Remove').first().waitFor()
  await button(app, 'Go offline').click()
  for (const title of ['Sweep up', 'No']) {
    await app.getByLabel('New chore').fill(title)
    await button(app, 'Add').click()
    await app.getByText(title, { exact: true }).waitFor()
  }
  await button(app, 'Reload the app').click()
  await eventually(() => app.getByText('Not sent yet').count()).toBe(2)
  await button(app, 'Go online').click()
  await eventually(() => alerts(page)).toEqual(['Not saved. That title is too short.'])
  expect((await requests(page)).filter((line) => line.startsWith('POST'))).toHaveLength(2)
  await look(page, 'offline-refused')
})

it('shows pushed bids with no read', async () => {
  const page = await open('?story=live', { expected })
  const prices = () => example(page).locator('.price').allTextContents()
  await settled(page)
  const before = await prices()
  await eventually(prices).not.toEqual(before)
  expect(await requests(page)).toHaveLength(1)
  await button(example(page), '+$1000').first().click()
  await eventually(() => alerts(page)).toEqual(['That is over your limit of $500.'])
  await look(page, 'live-refused')
})
