import { execFile, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chown, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { listen, type Running } from './listen.ts'

const PATIENCE = 150_000
// The shell ends the program when its input closes, which it does however the tests end.
const TIED_TO_PARENT =
  'exec 3<&0; "$@" 3<&- & program=$!; (read -r _ <&3; kill $program) & wait $program'

/** Runs a command to its end. */
export const run = promisify(execFile)

/** A scratch folder and the programs that make up one server. */
export interface Site {
  folder: string
  /** Starts a program, and resolves once `isReady` does. */
  start(command: string[], isReady: () => Promise<unknown>, options?: SpawnOptions): Promise<void>
}

/** Sets a server up. If that fails, or once it is stopped, nothing of it is left. */
export async function startSite<Facts extends { url: string }>(
  needs: string,
  setUp: (site: Site) => Promise<Facts>,
): Promise<Facts & Running> {
  const folder = await mkdtemp(join(tmpdir(), 'api-bee-server-'))
  const stops: (() => Promise<unknown>)[] = []

  const start: Site['start'] = async (command, isReady, options) => {
    const program = launch(command, { cwd: folder, ...options })
    stops.unshift(program.stop)
    const deadline = Date.now() + PATIENCE
    while (!(await succeeds(isReady))) {
      if (program.hasEnded() || Date.now() > deadline) throw new Error(program.log())
      await sleep(100)
    }
  }

  async function stop(): Promise<void> {
    for (const stopOne of stops) await stopOne()
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  }

  try {
    return { ...(await setUp({ folder, start })), stop }
  } catch (cause) {
    await stop()
    throw new Error(`The server did not start. It needs ${needs}.\n${cause}`, { cause })
  }
}

/** A loopback address that is free now. */
export async function freeAddress(): Promise<URL> {
  const server = await listen(() => {})
  await server.stop()
  return new URL(server.url)
}

/** Whether anything answers at a URL. */
export function answersAt(url: string | URL): () => Promise<unknown> {
  return async () => (await fetch(url)).arrayBuffer()
}

/** Options that run a program as `user`, if we are root and it would refuse to run so. */
export async function unprivileged(user: string, folder: string): Promise<SpawnOptions> {
  if (process.getuid?.() !== 0) return { cwd: folder }
  const idOf = async (flag: string) => Number((await run('id', [flag, user])).stdout)
  const [uid, gid] = [await idOf('-u'), await idOf('-g')]
  await chown(folder, uid, gid)
  return { cwd: folder, uid, gid }
}

/** The path of a folder of apps/compat. */
export function homeOf(name: string): string {
  return join(import.meta.dirname, '../..', name)
}

/** Installs a folder that has its own lockfile. Test files run side by side, so they take turns. */
export async function install(name: string): Promise<string> {
  const script = process.env.npm_execpath
  const pnpm = script && /pnpm\.c?js$/.test(script) ? ['node', script] : ['npx', '-y', 'pnpm@10']
  const command = ['package.json', ...pnpm, 'install', '--frozen-lockfile', '--prefer-offline']
  await run('flock', command, { cwd: homeOf(name) })
  return homeOf(name)
}

function launch(command: string[], options: SpawnOptions) {
  const child = spawn('sh', ['-c', TIED_TO_PARENT, 'sh', ...command], options)
  const exited = once(child, 'exit')
  let log = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (text) => {
      log = (log + text).slice(-10_000)
    })
  }
  return {
    log: () => `${command[0]} wrote:\n${log}`,
    hasEnded: () => child.exitCode !== null,
    async stop() {
      child.stdin?.destroy()
      await exited
    },
  }
}

function succeeds(attempt: () => Promise<unknown>): Promise<boolean> {
  return attempt().then(
    () => true,
    () => false,
  )
}
