import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import type { Plugin } from 'vite'

const NAME = 'virtual:api-bee/props'
const ID = `\0${NAME}`
const INPUTS = ['apps/demo/props', 'packages/core/src', 'packages/react/src']

/**
 * Serves the tables of props as a module. The compiler takes seconds, so it runs when the page first
 * asks, in a process of its own, and again only when a source file has changed.
 */
export function propsTables(): Plugin {
  let root = ''
  let cacheFolder = ''
  return {
    name: 'props-tables',
    configResolved(config) {
      root = join(config.root, '../..')
      cacheFolder = join(config.root, 'node_modules/.cache')
    },
    resolveId: (name) => (name === NAME ? ID : null),
    async load(id) {
      return id === ID ? `export default ${await cachedApi(root, cacheFolder)}` : null
    },
    hotUpdate({ file }) {
      const tables = this.environment.moduleGraph.getModuleById(ID)
      const isInput = INPUTS.some((folder) => file.includes(`/${folder}/`))
      if (tables && isInput) this.environment.moduleGraph.invalidateModule(tables)
    },
  }
}

async function cachedApi(root: string, folder: string): Promise<string> {
  const file = join(folder, `props-${await hashOfInputs(root)}.json`)
  const cached = await readFile(file, 'utf8').catch(() => null)
  if (cached) return cached

  const command = ['--import', 'tsx', fileURLToPath(new URL('./print.ts', import.meta.url))]
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: root })
  // Builds may run side by side, and none may read half a file.
  const draft = `${file}.${process.pid}`
  await mkdir(folder, { recursive: true })
  await writeFile(draft, stdout)
  await rename(draft, file)
  return stdout
}

async function hashOfInputs(root: string): Promise<string> {
  const hash = createHash('sha256')
  for (const folder of INPUTS) {
    const names = await readdir(join(root, folder), { recursive: true })
    const sources = names.filter((name) => /(?<!\.test|\.test-d)\.tsx?$/.test(name)).sort()
    const texts = await Promise.all(sources.map((name) => readFile(join(root, folder, name))))
    for (const text of texts) hash.update(text)
  }
  return hash.digest('hex').slice(0, 16)
}
