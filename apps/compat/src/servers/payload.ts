import { join } from 'node:path'
import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'
import { startPostgres } from './postgres.ts'
import { answersAt, freeAddress, install, startSite } from './programs.ts'

/** Payload over `/products`, `/nothing` and the uploads `/media`. */
export function startPayload(): Promise<Running> {
  return startSite('the package postgresql', async (site) => {
    const home = await install('payload')
    const database = (await startPostgres(site)).url
    const { origin } = await freeAddress()
    const settings = JSON.stringify({ origin, database, folder: site.folder, rows: products() })
    // In development, Payload makes its own tables.
    const env = { ...process.env, NODE_ENV: 'development', DISABLE_PAYLOAD_HMR: 'true' }
    const command = [process.execPath, join(home, 'start.js'), settings]
    await site.start(command, answersAt(`${origin}/api/products`), { env })
    return { url: `${origin}/api` }
  })
}
