import { cp, mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'
import { answersAt, freeAddress, homeOf, startSite } from './programs.ts'

/**
 * Debian's Laravel, with `products` and `nothing` under `/page`, `/simple` and `/cursor`, and as
 * API resources under `/page-resource` and so on. Lists take `per_page`, and `max` for the price.
 */
export function startLaravel(): Promise<Running> {
  return startSite('the packages php-laravel-framework, php-cli and php-sqlite3', async (site) => {
    await cp(homeOf('laravel'), site.folder, { recursive: true })
    await mkdir(join(site.folder, 'bootstrap/cache'), { recursive: true })
    await writeFile(join(site.folder, 'shop.sqlite'), '')
    const { origin, host } = await freeAddress()
    const env = { ...process.env, ROWS: JSON.stringify(products()) }
    const command = ['php', '-d', 'opcache.enable_cli=1', '-S', host, 'index.php']
    await site.start(command, answersAt(`${origin}/api/page/products`), { env })
    return { url: `${origin}/api` }
  })
}
