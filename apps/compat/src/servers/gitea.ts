import { existsSync } from 'node:fs'
import { copyFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'
import { answersAt, freeAddress, homeOf, run, startSite, unprivileged } from './programs.ts'

const PROGRAM = process.env.GITEA ?? homeOf('node_modules/.gitea/bin/gitea')

/** Debian has no Gitea, so its tests run only where it was installed from conda-forge. */
export const hasGitea = existsSync(PROGRAM)

/** Gitea, with the products as the issues of `/repos/bee/shop`. Each `id` is its `number` + 20. */
export function startGitea(): Promise<Running> {
  return startSite('git, and conda-forge’s gitea', async ({ folder, start }) => {
    const address = await freeAddress()
    const settings = join(folder, 'app.ini')
    await writeFile(settings, settingsFor(address, folder))
    // Another user may not be able to reach it where it is.
    const gitea = join(folder, 'gitea')
    await copyFile(PROGRAM, gitea)
    const env = { PATH: process.env.PATH, HOME: folder, USER: 'nobody', GITEA_WORK_DIR: folder }
    const options = {
      ...(await unprivileged('nobody', settings)),
      ...(await unprivileged('nobody', folder)),
      env,
    }

    await run(gitea, ['migrate', '-c', settings], options)
    const user = ['--username=bee', '--password=only-for-tests', '--email=bee@example.com']
    const create = ['admin', 'user', 'create', '-c', settings, '--admin', '--access-token', ...user]
    const token = /[\da-f]{40}/.exec(`${(await run(gitea, create, options)).stdout}`)?.[0]

    const url = `${address.origin}/api/v1`
    const headers = { authorization: `token ${token}` }
    await start([gitea, 'web', '-c', settings], answersAt(`${url}/version`), options)
    await seed(url, headers)
    return { url, headers }
  })
}

async function seed(url: string, auth: Record<string, string>): Promise<void> {
  async function post(path: string, body: object): Promise<void> {
    const headers = { ...auth, 'content-type': 'application/json' }
    const response = await fetch(url + path, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`POST ${path}: ${text}`)
  }

  // Ids count across repositories, so with another one first they differ from the numbers.
  for (const [name, rows] of Object.entries({ other: products(20), shop: products(), empty: [] })) {
    await post('/user/repos', { name })
    for (const { title } of rows) await post(`/repos/bee/${name}/issues`, { title })
  }
}

function settingsFor({ hostname, port, href }: URL, folder: string): string {
  return `
[server]
HTTP_ADDR = ${hostname}
HTTP_PORT = ${port}
ROOT_URL = ${href}
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
PATH = ${folder}/gitea.db
SQLITE_JOURNAL_MODE = WAL
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
`
}
