// Forked by the tests with a database's name and Parse Server's options as JSON. Starts both on
// loopback, sends the URL to its parent, and removes both when the parent goes, however it goes.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'

const HOST = '127.0.0.1'
const DEBIAN_POSTGRES = '/usr/lib/postgresql'
const CONDA_MONGODB = join(import.meta.dirname, '../node_modules/.mongodb')

const [databaseName, settings] = process.argv.slice(2)
const folder = mkdtempSync(join(tmpdir(), 'api-bee-database-'))
let database

for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.once(event, () => stop(0))

try {
  const [databaseURI, { ParseServer }] = await Promise.all([
    databaseName === 'mongodb' ? startMongo() : startPostgres(),
    import('parse-server'),
  ])
  const port = await freePort()
  const serverURL = `http://${HOST}:${port}/parse`
  const options = { databaseURI, serverURL, host: HOST, port, mountPath: '/parse' }
  const parse = await ParseServer.startApp({ ...JSON.parse(settings), ...options })
  // On a busy machine, a connection that the server closes may be in use again before the client
  // hears of it. So keep them open: when idle, and after a 500, on which Express would close them.
  parse.server.keepAliveTimeout = 600_000
  parse.expressApp.use((error, _, response, next) => response.headersSent || next(error))
  process.send(serverURL)
} catch (error) {
  console.error(error)
  await stop(1)
}

async function startPostgres() {
  if (!existsSync(DEBIAN_POSTGRES)) throw new Error('Run `apt-get install postgresql` first.')
  const newest = Math.max(...readdirSync(DEBIAN_POSTGRES).map(Number))
  const program = (name) => join(DEBIAN_POSTGRES, `${newest}`, 'bin', name)

  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']))
  const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined
  if (user) chownSync(folder, user.uid, user.gid)
  const options = { ...user, cwd: folder }

  const cluster = ['--username=parse', '--auth=trust', '--locale=C.UTF-8', '--no-sync']
  execFileSync(program('initdb'), ['-D', folder, ...cluster], options)

  const port = await freePort()
  const address = ['-h', HOST, '-p', `${port}`, '-k', '']
  // Autovacuum would correct the row estimates that a test of counts needs to be wrong.
  const tuning = ['-c', 'fsync=off', '-c', 'autovacuum=off']
  database = spawn(program('postgres'), ['-D', folder, ...address, ...tuning], options)
  await untilLogged(database.stderr, 'ready to accept connections')
  return `postgres://parse@${HOST}:${port}/postgres`
}

// A replica set of one, because MongoDB has transactions only in a replica set.
async function startMongo() {
  const program = join(CONDA_MONGODB, 'bin/mongod')
  if (!existsSync(program)) {
    throw new Error(`Run \`micromamba create -p ${CONDA_MONGODB} -c conda-forge mongodb\` first.`)
  }
  const port = await freePort()
  const address = ['--bind_ip', HOST, '--port', `${port}`, '--nounixsocket']
  database = spawn(program, ['--dbpath', folder, ...address, '--replSet', 'one'])
  await untilLogged(database.stdout, 'Waiting for connections')

  // Parse sends a transaction's writes side by side. Over several connections one can overtake the
  // write that starts the transaction, and MongoDB then refuses it.
  const uri = `mongodb://${HOST}:${port}/parse?directConnection=true&w=1&maxPoolSize=1`
  const { MongoClient } = createRequire(import.meta.resolve('parse-server'))('mongodb')
  const client = await MongoClient.connect(uri)
  const admin = client.db('admin')
  const members = [{ _id: 0, host: `${HOST}:${port}` }]
  await admin.command({ replSetInitiate: { _id: 'one', members } })
  while (!(await admin.command({ hello: 1 })).isWritablePrimary) await sleep(50)
  await client.close()
  return uri
}

async function untilLogged(output, words) {
  const log = []
  for await (const line of createInterface({ input: output })) {
    log.push(line)
    if (line.includes(words)) break
  }
  if (!log.at(-1)?.includes(words)) throw new Error(`${databaseName} stopped:\n${log.join('\n')}`)
  output.resume()
}

async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function stop(code) {
  // Parse Server throws when its database goes away under it.
  process.removeAllListeners('uncaughtException').on('uncaughtException', () => {})
  // Each is the signal that ends its database at once, with no core dump and no child left.
  const signal = databaseName === 'mongodb' ? 'SIGKILL' : 'SIGQUIT'
  if (database?.kill(signal)) await once(database, 'exit')
  rmSync(folder, { recursive: true, force: true })
  process.exit(code)
}
