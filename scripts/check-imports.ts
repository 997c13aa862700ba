// Imports point one way: a package's source uses itself, core's public entries and what it declares.
// Within core, they point down its layers.
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { filesMatching, packages, readText, report, root } from './workspace.ts'

/** Core's folders from the bottom up. Each imports only from those before it, types included. */
const CORE_LAYERS =
  'errors identity query schema adapter paging handles context walk resource collection bulk aggregate client'.split(
    ' ',
  )

/** Adapters see the contract and paging but no client, and of each other only what is listed. */
const CORE_ADAPTERS: Record<string, string[]> = { http: [], memory: [], dialects: ['http'] }
const SEEN_BY_ADAPTERS = CORE_LAYERS.slice(0, CORE_LAYERS.indexOf('paging') + 1)

const coreEntries = packages.flatMap(({ folder, entries }) =>
  folder === 'core' ? entries.map((entry) => entry.specifier) : [],
)

const problems = filesMatching(/^(apps|packages)\/.*\.tsx?$/).flatMap((path) =>
  ts.preProcessFile(readText(path)).importedFiles.flatMap(({ fileName: specifier }) => {
    const fault = specifier.startsWith('.')
      ? faultOfRelative(path, join(dirname(path), specifier))
      : faultOfBare(path, specifier)
    return fault ? `${path} imports ${specifier}, ${fault}.` : []
  }),
)
report('Imports', problems)

function faultOfRelative(path: string, target: string): string | undefined {
  const [from, to] = [ownerOf(path), ownerOf(target)]
  if (to && to !== from) return `which is internal to ${to.manifest.name}`
  if (!from || !isShipped(path)) return
  if (!to || !isShipped(target)) return 'which is not shipped'

  // A subpath such as /virtual builds on the main entry, and never the other way round.
  const subpath = from.entries.slice(1).find(({ source }) => isBeside(target, source))
  if (subpath && !isBeside(path, subpath.source)) return `which belongs to ${subpath.specifier}`
  return faultOfLayers(coreFolderOf(path), coreFolderOf(target))
}

function faultOfLayers(from: string | undefined, to: string | undefined): string | undefined {
  if (!from || from === to) return
  if (!to) return 'but no folder of core imports its entry'
  const siblings = CORE_ADAPTERS[from]
  if (!siblings && !CORE_LAYERS.includes(from)) return `but ${from} is in no layer of core`
  const allowed = siblings
    ? [...SEEN_BY_ADAPTERS, ...siblings]
    : CORE_LAYERS.slice(0, CORE_LAYERS.indexOf(from))
  if (!allowed.includes(to)) return `but ${from} may not depend on ${to}`
}

function coreFolderOf(path: string): string | undefined {
  return /^packages\/core\/src\/([^/]+)\//.exec(path)?.[1]
}

function faultOfBare(path: string, specifier: string): string | undefined {
  const from = ownerOf(path)
  if (!from || !isShipped(path)) return
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier
  if (!(name in { ...from.manifest.dependencies, ...from.manifest.peerDependencies })) {
    return 'which is neither a dependency nor a peer'
  }
  if (name.startsWith('@api-bee/') && !coreEntries.includes(specifier)) {
    return 'but packages depend on core alone'
  }
}

function ownerOf(path: string) {
  return packages.find(({ folder }) => path.startsWith(`packages/${folder}/`))
}

function isShipped(path: string): boolean {
  return /^packages\/[^/]+\/src\//.test(path) && !/\.test(-d)?\./.test(path)
}

function isBeside(path: string, entry: string): boolean {
  return join(root, path).startsWith(`${dirname(entry)}/`)
}
