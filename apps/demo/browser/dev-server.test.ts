import { createServer } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.ts'
import { demoRoot, eventually, example, titles, visit } from './gallery.ts'

it('runs from source on loopback, as `pnpm dev` does', async () => {
  const server = await createServer({ root: demoRoot, logLevel: 'error', server: { port: 0 } })
  onTestFinished(() => server.close())
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  await server.listen()
  expect(server.httpServer?.address()).toMatchObject({ address: '127.0.0.1' })

  const page = await visit(browser, `${server.resolvedUrls?.local[0]}`)
  await eventually(() => titles(example(page))).toHaveLength(8)
  await page.getByRole('table', { name: '<Paginator>' }).waitFor({ timeout: 100_000 })
  await page.getByRole('link', { name: 'Getting started' }).click()
  await page.getByRole('article').waitFor()
  const loaded = [...server.environments.client.moduleGraph.idToModuleMap.keys()]
  expect(loaded).toContainEqual(expect.stringContaining('packages/core/src/index.ts'))
})
