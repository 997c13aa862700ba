import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { axeViolations, demoRoot, serveGallery, settled } from './gallery.ts'

const open = serveGallery()

const ids = readdirSync(join(demoRoot, 'src/stories'))
  .filter((file) => file.endsWith('.tsx'))
  .map((file) => file.replace(/^\d+-|\.tsx$/g, ''))
const screens = { desktop: { width: 1440, height: 900 }, phone: { width: 360, height: 740 } }

describe.each(ids)('%s', (id) => {
  it('passes axe and fits the screen, wide and narrow, light and dark', async () => {
    const page = await open(`?story=${id}`, { reducedMotion: 'reduce' })
    // The one story that sends nothing until it is asked to.
    if (id === 'export') await page.getByRole('button', { name: 'Export', exact: true }).click()
    await settled(page)
    for (const [screen, size] of Object.entries(screens)) {
      await page.setViewportSize(size)
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme })
        const name = `${id}-${screen}-${colorScheme}`
        await page.screenshot({
          path: join(demoRoot, `../../screenshots/demo/${name}.png`),
          fullPage: true,
        })
        expect.soft(await axeViolations(page), name).toEqual([])
        const overflow = await page.evaluate(
          () => document.documentElement.scrollWidth - innerWidth,
        )
        expect.soft(overflow, name).toBe(0)
      }
    }
  })
})
