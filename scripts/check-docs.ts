// Type-checks each ts and tsx block of the docs as a module of its own, and follows their links.
// A block that starts with `// name.tsx` can be imported as `./name` by the others on its page.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { slugOf } from '../apps/demo/src/guides/slug.ts'
import { describe, readTsconfig } from './typescript.ts'
import { filesMatching, readText, report, root } from './workspace.ts'

const pages = filesMatching(/^docs\/.*\.md$|(^|\/)README\.md$/)
const samples = new Map(pages.flatMap(samplesIn))

const options: ts.CompilerOptions = {
  ...readTsconfig('tsconfig.json').options,
  // As in an app made with Vite.
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node', 'vite/client'],
  noUncheckedIndexedAccess: false,
}
const host = createHost()

// A module augmentation reaches its whole program, so a sample that has one is compiled alone.
const names = [...samples.keys()]
const augments = (name: string) => /declare (module|global)/.test(samples.get(name) ?? '')
const groups = [names.filter((name) => !augments(name)), ...names.filter(augments).map((n) => [n])]

const problems = [...groups.flatMap(typeErrorsIn), ...pages.flatMap(brokenLinksIn)]
if (!samples.size) problems.push('No sample was found.')
report(`Docs (${samples.size} samples in ${pages.length} pages)`, problems)

function samplesIn(page: string): [string, string][] {
  const text = readText(page)
  return [...text.matchAll(/^ *```(tsx?|typescript)\b(?!.*file=).*\n([\s\S]*?)^ *```/gm)].map(
    (block) => {
      const line = text.slice(0, block.index).split('\n').length
      // Padded, so that an error's line number is the page's.
      const code = '\n'.repeat(line) + block[2]
      return [`${root}/${page}#${line}.${block[1] === 'tsx' ? 'tsx' : 'ts'}`, code]
    },
  )
}

function typeErrorsIn(group: string[]): string[] {
  const program = ts.createProgram(group, options, host)
  const errors = group.flatMap((name) => {
    const file = program.getSourceFile(name)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  })
  return [...program.getOptionsDiagnostics(), ...errors].map((error) =>
    describe(error).replace(/#\d+\.tsx?/, ''),
  )
}

function brokenLinksIn(page: string): string[] {
  const links = proseOf(page)
    .replace(/`.*?`/g, '')
    .matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?/g)
  return [...links].flatMap(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(root, target))) return `${page} links to missing ${path}.`
    if (anchor && !anchorsOf(target).includes(anchor)) {
      return `${page} links to #${anchor}, which is no heading of ${target}.`
    }
    return []
  })
}

function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) => slugOf(heading))
}

function proseOf(page: string): string {
  return readText(page).replace(/```[\s\S]*?```/g, '')
}

/** Serves the samples from memory, and lets them import what any workspace package can. */
function createHost(): ts.CompilerHost {
  const disk = ts.createCompilerHost(options)
  const parsed = new Map<string, ts.SourceFile | undefined>()
  const cache = ts.createModuleResolutionCache(root, (name) => name, options)
  const manifests = filesMatching(/^((apps|packages)\/[^/]+\/)?package\.json$/)
  return {
    ...disk,
    getSourceFile(name, version) {
      const code = samples.get(name)
      if (code) return ts.createSourceFile(name, code, version)
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version))
      return parsed.get(name)
    },
    resolveModuleNameLiterals: (literals, importer, _reference, _options, file) =>
      literals.map((literal) => {
        const sibling = namedSample(literal.text, importer)
        if (sibling) return { resolvedModule: { resolvedFileName: sibling, extension: '.tsx' } }
        const mode = ts.getModeForUsageLocation(file, literal, options)
        const places = samples.has(importer)
          ? manifests.map((path) => join(root, path))
          : [importer]
        const found = places
          .map((from) =>
            ts.resolveModuleName(literal.text, from, options, disk, cache, undefined, mode),
          )
          .find(({ resolvedModule }) => /\.[cm]?tsx?$/.test(resolvedModule?.extension ?? ''))
        return found ?? { resolvedModule: undefined }
      }),
  }
}

function namedSample(specifier: string, importer: string): string | undefined {
  if (!samples.has(importer) || !specifier.startsWith('./')) return undefined
  const page = importer.slice(0, importer.lastIndexOf('#') + 1)
  const firstLine = `// ${specifier.slice('./'.length)}.tsx\n`
  return [...samples.keys()].find(
    (name) => name.startsWith(page) && samples.get(name)?.trimStart().startsWith(firstLine),
  )
}
