import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { filesMatching, root } from '../../../scripts/workspace.ts'

/** A folder outside the repository, removed after the file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'api-bee-packed-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Makes a git repository of the working tree: no `node_modules`, and nothing built. */
export async function copyRepository(folder: string): Promise<void> {
  for (const path of filesMatching(/./)) cpSync(join(root, path), join(folder, path))
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
  await run(folder, 'git', ...author, '-c', 'commit.gpgsign=false', 'commit', '-m', 'Snapshot')
}

/** Makes a user's app that has nothing installed yet. */
export function createApp(folder: string): void {
  cpSync(join(root, 'apps/compat/packed/app'), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
}

/** Runs a command as a user's shell would, and gives its output. A failure shows all of it. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnv(), maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout)
    })
  })
}

/** Starts a server, and waits until its output has a match for `ready`. */
export function start(
  cwd: string,
  ready: RegExp,
  command: string,
  ...args: string[]
): Promise<{ child: ChildProcess; match: string }> {
  const child = spawn(command, args, { cwd, env: userEnv(), stdio: ['ignore', 'pipe', 'inherit'] })
  let output = ''
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += chunk
      const match = ready.exec(output)?.[0]
      if (match) resolve({ child, match })
    })
    child.on('error', reject)
    child.on('exit', () => reject(new Error(`${command} ended.\n${output}`)))
  })
}

function userEnv(): NodeJS.ProcessEnv {
  // These would let the command find this repository's packages and settings.
  const inherited =
    /^(NODE_(PATH|OPTIONS|ENV)|npm_(package|lifecycle)_.*|p?npm_config_(verify|local).*)$/
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  )
  env.PATH = env.PATH?.split(':')
    .filter((folder) => !folder.startsWith(root))
    .join(':')
  return { ...env, NEXT_TELEMETRY_DISABLED: '1' }
}
