import { join } from 'node:path'
import { build } from 'esbuild'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../../../scripts/chromium.ts'
import { startDjangoSession } from '../servers/django-session.ts'
import { serverForTests } from './support.ts'

const server = serverForTests(startDjangoSession)
let browser: Browser
let page: Page

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'django-page.ts')],
    bundle: true,
    write: false,
    conditions: ['@api-bee/source'],
  })
  browser = await launchChromium()
  page = await browser.newPage()
  await page.goto(`${server.url}/auth/login/?next=/`)
  await page.fill('[name=username]', 'bee')
  await page.fill('[name=password]', 'only-for-tests')
  await page.click('[type=submit]')
  await page.waitForURL(`${server.url}/`)
  await page.addScriptTag({ content: `${outputFiles[0]?.text}` })
})

afterAll(() => browser?.close())

describe.each(['django', 'auto'] as const)('%s(), signed in by cookie', (name) => {
  test('reads, creates, updates, runs an action and removes', async () => {
    const seen = await page.evaluate(async (dialect) => {
      const api = connectShop(dialect)
      const products = api.collection('/products/')
      const before = (await products.toArray()).length
      const row = api.resource(await products.create({ title: 'Hive', price: 1 }))
      await row.update({ price: 10 })
      await row.action('discount', { by: 3 })
      const prices = [row.data.price, (await row.reload()).price]
      const during = await products.count()
      await row.remove()
      return { counts: [before, during, await products.count()], prices }
    }, name)
    expect(seen).toEqual({ counts: [53, 54, 53], prices: [7, 7] })
  })

  test('sends a file with nested JSON beside it', async () => {
    const row = await page.evaluate(async (dialect) => {
      const api = connectShop(dialect)
      await api.collection('/products/').first()
      const manual = new File(['Bees'], 'manual.txt')
      await api.resource('/products/1/').update({ manual, price: 9, size: { width: 2 } })
      return api.resource('/products/1/').reload()
    }, name)
    expect(row).toMatchObject({ title: 'Product 001', price: 9, size: { width: 2 } })
    expect(row.manual).toMatch(/manual.*\.txt$/)
  })

  test('a write without the CSRF token is refused in Django’s words', async () => {
    const create = page.evaluate(
      (dialect) =>
        connectShop(dialect, false).collection('/products/').create({ title: 'X', price: 1 }),
      name,
    )
    await expect(create).rejects.toThrow(/403: CSRF Failed/)
  })

  test('a create that is redirected for its missing slash makes a row or fails', async () => {
    const { added, error } = await page.evaluate(async (dialect) => {
      const api = connectShop(dialect)
      const outcome = await api
        .collection('/products')
        .create({ title: 'X', price: 1 })
        .catch(String)
      const added = (await api.collection('/products/').count()) - 53
      if (typeof outcome === 'string') return { added, error: outcome }
      if (added) await api.resource(outcome).remove()
      return { added }
    }, name)
    if (error) expect(error).toMatch(/redirect/)
    expect(added).toBe(error ? 0 : 1)
  })
})
