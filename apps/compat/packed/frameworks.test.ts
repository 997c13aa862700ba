import { once } from 'node:events'
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.ts'
import { readText, root } from '../../../scripts/workspace.ts'
import { open, type Site, shows, testList } from './list-checks.ts'
import { serveOrders } from './orders-server.ts'
import { copyRepository, run, scratchFolder, start } from './sandbox.ts'

const [repository, tarballs, app] = [scratchFolder(), scratchFolder(), scratchFolder()]
let browser: Browser

beforeAll(async () => {
  await copyRepository(repository)
  await run(repository, 'pnpm', 'install', '--frozen-lockfile')
  const ours = ['--filter', '@api-bee/core', '--filter', '@api-bee/react']
  await run(repository, 'pnpm', ...ours, 'pack', '--pack-destination', tarballs)

  cpSync(join(root, 'apps/compat/packed/frameworks'), app, { recursive: true })
  writeSamples('docs/frameworks.md')
  // The app's lockfile pins all the rest.
  const packed = readdirSync(tarballs).map((name) => join(tarballs, name))
  await run(app, 'pnpm', 'add', '--prefer-offline', ...packed)
  browser = await launchChromium()
})

afterAll(() => browser?.close())

describe('the History API', () => {
  const site = singlePageSite('with-history')
  testList(site)

  test('TanStack Table sorts by its headers, and the paginator sets the size', async () => {
    const page = await open(site(), '/table?page=2')
    await shows(page, 'Zoë 11', '?page=2')
    await page.getByRole('button', { name: 'Total' }).click()
    await shows(page, 'Zoë 95', '?sort=-total')
    await page.getByRole('button', { name: 'Total' }).click()
    await shows(page, 'Zoë 1', '?sort=total')
    await page.getByRole('button', { name: 'Page 3' }).click()
    await shows(page, 'Zoë 21', '?sort=total&page=3')
    await page.getByLabel('Per page').selectOption('50')
    await shows(page, 'Zoë 1', '?sort=total&per_page=50')
    await page.goBack()
    await shows(page, 'Zoë 21', '?sort=total&page=3')
  })
})

describe('React Router', () => testList(singlePageSite('with-react-router')))

describe('TanStack Router', () => testList(singlePageSite('with-tanstack-router')))

describe('Next.js, as a production build', () => {
  let site: Site

  // The build also type-checks every sample.
  beforeAll(async () => {
    const api = await serveOrders()
    writeFileSync(join(app, '.env'), `NEXT_PUBLIC_API_URL=${api.origin}/api\n`)
    await run(app, 'node_modules/.bin/next', 'build')
    const next = ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0']
    const { child, match } = await start(app, /http:\/\/127\.0\.0\.1:\d+/, 'node', ...next)
    site = { browser, api, origin: match, ready: 'output' }
    return async () => {
      api.close()
      if (child.kill()) await once(child, 'exit')
    }
  })

  testList(() => site)

  test('sends the rows as HTML, and hydrates without reading them again', async () => {
    const html = await (await fetch(`${site.origin}/orders?status=paid&page=2`)).text()
    expect(html).toContain('<p>Bob 22</p>')
    expect(html).toContain('href="?status=paid&amp;page=3"')

    await shows(await open(site, '/orders?status=paid&page=2'), 'Bob 22', '?status=paid&page=2')
    const pagesRead = (byBrowser: boolean) =>
      site.api.reads.flatMap(({ params, isFromBrowser }) =>
        isFromBrowser === byBrowser ? params.getAll('page') : [],
      )
    // The browser only loads the next page ahead.
    await expect.poll(() => pagesRead(true)).toEqual(['3'])
    expect(pagesRead(false)).toEqual(['2'])
  })

  test('follows its links without loading the document again', async () => {
    const page = await open(site, '/orders?page=2')
    const loadedAt = await page.evaluate(() => performance.timeOrigin)
    await page.getByRole('link', { name: 'Previous' }).click()
    await shows(page, 'Zoë 1', '')
    expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt)
  })

  test.each(['/orders', '/unrouted'])('%s keeps its page on router.refresh()', async (path) => {
    const page = await open(site, path)
    await page.getByText('Next', { exact: true }).click()
    await shows(page, 'Zoë 11', '?page=2')
    await expect.poll(() => page.locator('output').textContent()).toBe('page=2')

    for (const order of site.api.orders) order.customer = `New ${order.id}`
    await page.getByText('Refresh').click()
    await shows(page, 'New 11', '?page=2')
  })

  test('usePageParam with no router follows a <Link>, and Back', async () => {
    const page = await open(site, '/unrouted?page=2')
    const loadedAt = await page.evaluate(() => performance.timeOrigin)
    await page.getByText('Next', { exact: true }).click()
    await shows(page, 'Zoë 21', '?page=3')
    await page.getByText('Fifth').click()
    await shows(page, 'Zoë 41', '?page=5')
    await page.goBack()
    await shows(page, 'Zoë 21', '?page=3')
    await page.goBack()
    await shows(page, 'Zoë 11', '?page=2')
    expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt)
  })

  test('usePageParam with no router corrects a page while it hydrates', async () => {
    const page = await open(site, '/unrouted?page=99')
    await shows(page, 'Zoë 91', '?page=10')
    await expect.poll(() => page.locator('output').textContent()).toBe('page=10')
  })
})

test('Jest runs in jsdom, also with no TextDecoder or no body stream', async () => {
  const api = await serveOrders()
  onTestFinished(api.close)
  const jest = ['node_modules/.bin/jest', '--json', '--runInBand', '--testTimeout=60000']
  const report = await run(
    app,
    'env',
    `API_URL=${api.origin}/api`,
    ...jest,
    '--cacheDirectory=.jest',
  )
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 6 })
})

/** Writes into the app each sample whose fence names a file. */
function writeSamples(page: string): void {
  const samples = readText(page).matchAll(/^```\w+ file=(\S+)\n([\s\S]*?)^```/gm)
  for (const [, file = '', code = ''] of samples) {
    mkdirSync(dirname(join(app, file)), { recursive: true })
    writeFileSync(join(app, file), code)
  }
}

/** Serves a module's `<App>` for the tests of a suite, in development mode and StrictMode. */
function singlePageSite(module: string): () => Site {
  let site: Site
  beforeAll(async () => {
    const contents = `
      import { StrictMode } from 'react'
      import { createRoot } from 'react-dom/client'
      import { App } from './${module}'
      createRoot(document.body.appendChild(document.createElement('main'))).render(<StrictMode><App /></StrictMode>)`
    const { outputFiles } = await build({
      stdin: { contents, loader: 'tsx', resolveDir: app },
      absWorkingDir: app,
      bundle: true,
      write: false,
      jsx: 'automatic',
      logLevel: 'error',
    })
    const api = await serveOrders(outputFiles[0]?.text)
    site = { browser, api, origin: api.origin, ready: 'nav' }
    return api.close
  })
  return () => site
}
