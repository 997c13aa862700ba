import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { freeAddress, run, type Site, unprivileged } from './programs.ts'

const DEBIAN_POSTGRES = '/usr/lib/postgresql'

/** A new PostgreSQL cluster in a site's folder, and a way to run SQL in it. */
export async function startPostgres({ folder, start }: Site) {
  const newest = Math.max(...(await readdir(DEBIAN_POSTGRES)).map(Number))
  const program = (name: string) => join(DEBIAN_POSTGRES, `${newest}`, 'bin', name)
  const options = await unprivileged('postgres', folder)
  const data = join(folder, 'postgres')
  const cluster = ['--username=shop', '--auth=trust', '--locale=C.UTF-8', '--no-sync']
  await run(program('initdb'), ['-D', data, ...cluster], options)

  const { hostname, port } = await freeAddress()
  const url = `postgres://shop@${hostname}:${port}/postgres`
  const sql = (text: string) =>
    run(program('psql'), ['-X', '-v', 'ON_ERROR_STOP=1', '-c', text, url])
  const address = ['-h', hostname, '-p', port, '-k', '']
  const command = [program('postgres'), '-D', data, ...address, '-c', 'fsync=off']
  await start(command, () => sql('select 1'), options)
  return { url, sql }
}
