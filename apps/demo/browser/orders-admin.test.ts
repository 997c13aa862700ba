// apps/compat runs the same story on Django, and counts its requests.
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import { axeViolations, button, demoRoot, eventually, example, serveGallery } from './gallery.ts'

const open = serveGallery()

/** Neither theme may have an axe violation. */
async function inspect(page: Page, name: string): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    const file = `../../screenshots/demo/orders-admin-${name}-${colorScheme}.png`
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(demoRoot, file) })
    expect.soft(await axeViolations(page, '.example'), `${name}, ${colorScheme}`).toEqual([])
  }
}

it('shows refusals where they belong, and takes an upload, a cancel and a bulk delete', async () => {
  const page = await open('?story=orders-admin', { expected: /409|422/, reducedMotion: 'reduce' })
  const screen = example(page)
  const statuses = () => screen.locator('td[data-column="status"]').allTextContents()

  await button(screen, 'Edit order 1240').click()
  await screen.getByLabel('Total', { exact: true }).fill('0')
  await button(screen, 'Save').click()
  await screen.getByText('The total must be at least $1.').waitFor()
  await inspect(page, 'form')

  await screen.getByLabel('Total', { exact: true }).fill('5')
  const invoice = { name: 'bill.txt', mimeType: 'text/plain', buffer: Buffer.from('Due') }
  await screen.getByLabel('Invoice').setInputFiles(invoice)
  await button(screen, 'Save').click()
  await screen.getByRole('cell', { name: /Invoice/ }).waitFor()

  const cancelled = () => screen.getByRole('button', { name: /^cancelled \d+$/ }).textContent()
  const before = Number((await cancelled())?.split(' ')[1])
  await button(screen, 'Cancel order 1240').click()
  await eventually(cancelled).toBe(`cancelled ${before + 1}`)

  await screen.getByLabel('Select this page').check()
  await inspect(page, 'selected')
  const shipped = (await statuses()).filter((status) => status === 'shipped')
  await button(screen, 'Delete').click()
  await button(screen, 'Yes, delete').click()
  await screen.getByText(`${shipped.length} not deleted. A shipped order must be kept.`).waitFor()
  await button(screen, `Select all ${230 + shipped.length}`).waitFor()
  await page.setViewportSize({ width: 360, height: 1400 })
  await inspect(page, 'refused')
})
