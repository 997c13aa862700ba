import { existsSync } from 'node:fs'
import { access, copyFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'
import { answersAt, freeAddress, homeOf, run, type Site, startSite } from './programs.ts'

const INSTALLED = '/usr/share/wordpress'
const UNPACKED = homeOf(`node_modules/.wordpress${INSTALLED}`)
const NEEDS =
  'the packages wordpress, mariadb-server-core, mariadb-client-core, php-cli and php-mysql'

/** Debian's WordPress, with the products as posts 101 and up, and no pages. */
export function startWordPress(): Promise<Running> {
  return startSite(NEEDS, async (site) => {
    const root = join(site.folder, 'wordpress')
    await run('cp', ['-r', existsSync(UNPACKED) ? UNPACKED : INSTALLED, root])
    // The package's own is a link, which a copy would write through.
    await rm(join(root, 'wp-config.php'), { force: true })
    await copyFile(homeOf('wordpress/wp-config.php'), join(root, 'wp-config.php'))

    const { origin, host } = await freeAddress()
    const env = { ...process.env, ORIGIN: origin, DATABASE_SOCKET: await startMariaDb(site) }
    // This WordPress is older than this PHP, which would write warnings into its answers.
    const quiet = ['-d', 'display_errors=0']
    const seed = [...quiet, homeOf('wordpress/seed.php'), JSON.stringify(products())]
    const password = (await run('php', seed, { cwd: root, env })).stdout

    const url = `${origin}/wp-json/wp/v2`
    const command = ['php', ...quiet, '-d', 'opcache.enable_cli=1', '-S', host, '-t', root]
    await site.start(command, answersAt(url), { env })
    return { url, headers: { authorization: `Basic ${btoa(`admin:${password}`)}` } }
  })
}

async function startMariaDb({ folder, start }: Site): Promise<string> {
  const socket = join(folder, 'mariadb.socket')
  const asRoot = process.getuid?.() === 0 ? ['--user=root'] : []
  const flags = ['--no-defaults', `--datadir=${join(folder, 'mariadb')}`, ...asRoot]
  await run('mariadb-install-db', [...flags, '--auth-root-authentication-method=normal'])
  const command = ['/usr/sbin/mariadbd', ...flags, '--skip-networking', `--socket=${socket}`]
  await start([...command, '--innodb-flush-log-at-trx-commit=0'], () => access(socket))
  return socket
}
