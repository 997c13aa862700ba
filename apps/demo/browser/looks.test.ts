import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import { axeViolations, demoRoot, screens, settled, storyFiles, tourGallery } from './gallery.ts'

const open = tourGallery({ reducedMotion: 'reduce' })

const ids = storyFiles.map((file) => file.replace(/^\d+-|\.tsx$/g, ''))

it.each(ids)('%s passes axe and fits the screen, wide and narrow, light and dark', async (id) => {
  const page = await open(id)
  // The one story that sends nothing until it is asked to.
  if (id === 'export') await page.getByRole('button', { name: 'Export', exact: true }).click()
  await settled(page)
  await page.getByText('Reading the types').waitFor({ state: 'detached' })
  for (const [screen, size] of Object.entries(screens)) {
    await page.setViewportSize(size)
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme })
      const name = `${id}-${screen}-${colorScheme}`
      if (process.env.SCREENSHOTS) await saveScreenshot(page, name)
      expect.soft(await axeViolations(page), name).toEqual([])
      const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
      expect.soft(overflow, name).toBe(0)
    }
  }
})

async function saveScreenshot(page: Page, name: string): Promise<void> {
  const path = join(demoRoot, `../../screenshots/demo/${name}.png`)
  await page.screenshot({ path, fullPage: true })
}
