import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { type Client, createClient, type Row } from '@api-bee/core'
import { type ParseAdapter, type ParseAdapterOptions, parseAdapter } from '@api-bee/parse'
import { afterAll, beforeAll } from 'vitest'
import { install } from '../servers/programs.ts'

const HOME = join(import.meta.dirname, '../../parse-server')
const ESBUILD = join(import.meta.dirname, '../../../../node_modules/.bin/esbuild')
const APP_ID = 'compat'
const MASTER_KEY = 'compat-master-key'

const run = promisify(execFile)

/** What Parse Server keeps its rows in. The `compat-mongodb` project runs these tests again. */
export const DATABASE = process.env.PARSE_DATABASE === 'mongodb' ? 'mongodb' : 'postgresql'

export interface User {
  id: string
  href: string
  roles: string[]
  sessionToken: string
}

export type ParseServer = Awaited<ReturnType<typeof startParse>>

interface ServerOptions {
  maxLimit?: number
  [option: string]: unknown
}

/** A server for the tests of one file or `describe`. It is filled in before they run. */
export function parseForTests(options: ServerOptions = {}): ParseServer {
  const server: Partial<ParseServer> = {}
  beforeAll(async () => void Object.assign(server, await startParse(options)))
  afterAll(() => server.stop?.())
  return server as ParseServer
}

/** A new Parse Server on a new database, with `cloud.ts` as its Cloud Code. */
async function startParse(serverOptions: ServerOptions) {
  await install('parse-server')
  const folder = await mkdtemp(join(tmpdir(), 'api-bee-parse-'))
  const cloud = join(folder, 'cloud.cjs')
  await writeFile(cloud, await bundle('cloud.ts', '--platform=node'))

  const settings = { appId: APP_ID, masterKey: MASTER_KEY, cloud, logsFolder: null, silent: true }
  const child = fork(
    join(HOME, 'start.js'),
    [DATABASE, JSON.stringify({ ...settings, ...serverOptions })],
    {
      cwd: folder,
      execArgv: [],
      silent: true,
    },
  )
  let log = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (text) => {
      log += text
    })
  }
  const exited = once(child, 'exit')
  const [serverUrl] = await Promise.race([once(child, 'message'), exited])
  if (typeof serverUrl !== 'string') throw new Error(`Parse Server did not start:\n${log}`)

  /** Parse's own REST API, so that set-up and checks do not rest on the code under test. */
  async function rest(method: string, path: string, body?: unknown, as: Caller = 'master') {
    const headers = new Headers({ 'content-type': 'application/json' })
    headers.set('x-parse-application-id', APP_ID)
    if (as === 'master') headers.set('x-parse-master-key', MASTER_KEY)
    else if (as) headers.set('x-parse-session-token', as.sessionToken)
    const response = await fetch(serverUrl + path, { method, headers, body: JSON.stringify(body) })
    return { ok: response.ok, json: await response.json() }
  }

  async function must(method: string, path: string, body?: unknown) {
    const { ok, json } = await rest(method, path, body)
    if (!ok) throw new Error(`${method} ${path}: ${JSON.stringify(json)}`)
    return json
  }

  return {
    serverUrl,
    appId: APP_ID,
    rest,
    must,

    client(as: Caller = null, options?: Partial<ParseAdapterOptions>): Client<ParseAdapter> {
      const keys = as === 'master' ? { masterKey: MASTER_KEY } : { sessionToken: as?.sessionToken }
      const adapter = parseAdapter({ serverUrl, appId: APP_ID, retry: 0, ...keys, ...options })
      return createClient({ adapter })
    },

    /** Field types are written `'String'`, `'Pointer<Artist>'` or `'Relation<Song>'`. */
    async createClass(name: string, types: Record<string, string>, permissions?: object) {
      const fields = Object.entries(types).map(([field, text]) => {
        const [type, targetClass] = text.split(/[<>]/)
        return [field, { type, targetClass }]
      })
      const schema = { fields: Object.fromEntries(fields), classLevelPermissions: permissions }
      await must('POST', `/schemas/${name}`, schema)
    },

    /** Returns the rows' hrefs, in the order given. */
    async insert(className: string, rows: Row[]): Promise<string[]> {
      const hrefs: string[] = []
      const path = `/parse/classes/${className}`
      for (let start = 0; start < rows.length; start += 200) {
        const requests = rows
          .slice(start, start + 200)
          .map((body) => ({ method: 'POST', path, body }))
        for (const { success, error } of await must('POST', '/batch', { requests })) {
          if (error) throw new Error(`Could not insert into ${className}: ${error.error}`)
          hrefs.push(`/classes/${className}/${success.objectId}`)
        }
      }
      return hrefs
    },

    async signUp(username: string, ...roles: string[]): Promise<User> {
      const { json } = await rest('POST', '/users', { username, password: 'secret' }, null)
      const href = `/classes/_User/${json.objectId}`
      const users = { __op: 'AddRelation', objects: [pointer(href)] }
      for (const name of roles) await must('POST', '/roles', { name, users, ACL: {} })
      return { id: json.objectId, href, roles, sessionToken: json.sessionToken }
    },

    async stop() {
      child.disconnect()
      await exited
      await rm(folder, { recursive: true })
    },
  }
}

type Caller = User | 'master' | null

/** Parse's form of a reference to the row at `href`. */
export function pointer(href: string | undefined) {
  const [, , className, objectId] = `${href}`.split('/')
  return { __type: 'Pointer', className, objectId }
}

/** A `fetch` that keeps the requests that it passes on. */
export function recordingFetch() {
  const sent: { url: URL; init: RequestInit }[] = []
  const record = (url: string, init: RequestInit) => {
    sent.push({ url: new URL(url), init })
    return fetch(url, init)
  }
  return { sent, fetch: record }
}

/** A file of this folder with its imports. By command, since esbuild's API refuses jsdom. */
export async function bundle(file: string, ...flags: string[]): Promise<string> {
  const entry = join(import.meta.dirname, file)
  return (await run(ESBUILD, [entry, '--bundle', '--conditions=@api-bee/source', ...flags])).stdout
}
