import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { promisify } from 'node:util'
import axe from 'axe-core'
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.ts'

export const demoRoot = join(import.meta.dirname, '..')

export const storyFiles = readdirSync(join(demoRoot, 'src/stories')).filter((file) =>
  file.endsWith('.tsx'),
)

export const screens = { desktop: { width: 1440, height: 900 }, phone: { width: 360, height: 740 } }

const BASE = '/any/sub-path/'
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

interface Options extends BrowserContextOptions {
  /** Console errors that the test causes on purpose. Any other fails it. */
  expected?: RegExp
}

/** Serves the gallery for the tests of one file, each of which opens a tab of its own. */
export function serveGallery(): (search: string, options?: Options) => Promise<Page> {
  const site = serveBuild()
  return (search, options) => visit(site.browser(), site.url(search), options)
}

/** Serves the gallery for tests that take turns in one tab, as a visitor would. It is quicker. */
export function tourGallery(options?: Options): (storyId: string) => Promise<Page> {
  const site = serveBuild()
  let tab: Tab
  beforeAll(async () => {
    tab = await openTab(site.browser(), site.url('?story='), options)
  })
  return async (storyId) => {
    const { page, problems } = tab
    onTestFinished(() => expect(problems.splice(0)).toEqual([]))
    await page.setViewportSize(screens.desktop)
    const link = page.locator(`#stories a[href="?story=${storyId}"]`)
    await link.click()
    await link.and(page.locator('[aria-current]')).waitFor()
    return page
  }
}

/** Builds the demo for production and serves it under a sub-path. */
function serveBuild(): { browser(): Browser; url(search: string): string } {
  let browser: Browser
  let folder: string
  const server = createServer(async ({ url = '' }, response) => {
    const { pathname } = new URL(url, 'http://localhost')
    const file = pathname.startsWith(BASE) && (pathname.slice(BASE.length) || 'index.html')
    const body = file && (await readFile(join(folder, file)).catch(() => null))
    if (body) response.setHeader('content-type', TYPES[extname(file)] ?? 'text/plain').end(body)
    else response.writeHead(404).end()
  })

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'api-bee-demo-'))
    const vite = join(demoRoot, '../../node_modules/vite/bin/vite.js')
    // In a process of its own, since Vitest's NODE_ENV would make this a development build.
    await promisify(execFile)(process.execPath, [vite, 'build', demoRoot, '--outDir', folder], {
      env: { ...process.env, NODE_ENV: 'production' },
    })
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
    browser = await launchChromium()
  })

  afterAll(async () => {
    await browser?.close()
    server.close()
    await rm(folder, { recursive: true, force: true })
  })

  return {
    browser: () => browser,
    url: (search) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}${search}`,
  }
}

/** Opens a tab, and fails the test if it logs an error or asks another origin for anything. */
export async function visit(browser: Browser, url: string, options?: Options): Promise<Page> {
  const { page, problems } = await openTab(browser, url, options)
  onTestFinished(async () => {
    await page.context().close()
    expect(problems).toEqual([])
  })
  return page
}

interface Tab {
  page: Page
  problems: string[]
}

async function openTab(browser: Browser, url: string, options?: Options): Promise<Tab> {
  const { expected, ...rest } = options ?? {}
  const context = await browser.newContext({ viewport: screens.desktop, ...rest })
  const problems: string[] = []
  context.on('weberror', (error) => problems.push(error.error().message))
  context.on('console', (message) => {
    if (message.type() === 'error' && !expected?.test(message.text())) problems.push(message.text())
  })
  context.on('request', (request) => {
    const { origin, protocol } = new URL(request.url())
    if (protocol.startsWith('http') && origin !== new URL(url).origin) problems.push(request.url())
  })
  const page = await context.newPage()
  await page.goto(url)
  await page.getByRole('heading', { level: 1 }).waitFor()
  return { page, problems }
}

export const example = (page: Page): Locator => page.locator('.canvas')

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true })

export const titles = (within: Locator): Promise<string[]> =>
  within.locator('.title').allTextContents()

/** The request panel's lines, oldest first, such as `GET /api/products?page=1`. */
export async function requests(page: Page): Promise<string[]> {
  return (await page.locator('.requests li code').allTextContents()).reverse()
}

/** Retries a reading until it passes, however busy the machine is. */
export function eventually<T>(read: () => T | Promise<T>) {
  return expect.poll(read)
}

/** Waits until something was asked for and every request has ended. */
export async function settled(page: Page): Promise<void> {
  await page.locator('.requests li').first().waitFor({ state: 'attached' })
  // An answer can start the next request a render later, so the quiet must last.
  await page.evaluate(async () => {
    for (let quiet = 0; quiet < 5; ) {
      await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 30))
      quiet = document.querySelector('[data-state="pending"], [data-loading]') ? 0 : quiet + 1
    }
  })
}

export async function setServer(page: Page, label: string, value: number): Promise<void> {
  const slider = page.getByRole('slider', { name: label })
  // On a narrow screen the panel opens from the dock.
  const tab = page.locator('.dock').getByRole('button', { name: 'Server', expanded: false })
  const isFolded = await tab.isVisible()
  if (isFolded) await tab.click()
  await slider.fill(String(value))
  if (isFolded) await page.locator('.dock [aria-expanded="true"]').click()
}

/** Checks the page, or the parts that `within` selects. */
export async function axeViolations(page: Page, within = 'html'): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const options = JSON.stringify({ resultTypes: ['violations'] })
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run(${JSON.stringify(within)}, ${options}).then(({ violations }) => ({ violations }))`,
  )
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))
}
