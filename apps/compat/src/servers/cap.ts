import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'
import { answersAt, freeAddress, install, startSite } from './programs.ts'

/** SAP CAP's OData 4 over the model in cap/srv/shop.cds. */
export function startCap(): Promise<Running> {
  return startSite('the npm registry', async ({ start }) => {
    const cwd = await install('cap')
    const { port, origin } = await freeAddress()
    const env = { PATH: process.env.PATH, PORT: port, ROWS: JSON.stringify(products()) }
    const command = [process.execPath, 'node_modules/@sap/cds/bin/serve.js', '--in-memory']
    await start(command, answersAt(origin), { cwd, env })
    return { url: `${origin}/shop` }
  })
}
