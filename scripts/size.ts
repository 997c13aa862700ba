// Measures what realistic apps import, and checks that other exports stay out of them.
import { gzipSync } from 'node:zlib'
import { build } from 'rolldown'
import { report, root } from './workspace.ts'

type Imports = Record<string, string[]>

const DIALECTS = '@api-bee/core/dialects'
const CORE: Imports = { '@api-bee/core': ['createClient', 'httpAdapter'] }
const LIST_AND_DETAIL = also(
  CORE,
  '@api-bee/react',
  'ApiBeeProvider',
  'useCollection',
  'useResource',
  'Paginator',
)
const WITH_WRITES = also(LIST_AND_DETAIL, '@api-bee/react', 'useCreate', 'useUpdate', 'useRemove')
const ON_DJANGO = also(WITH_WRITES, DIALECTS, 'django')

const APPS: Record<string, Imports> = {
  'The client alone': CORE,
  'A list, a detail view and the Paginator': LIST_AND_DETAIL,
  'With the three write hooks': WITH_WRITES,
  'With those and django()': ON_DJANGO,
  'With those and InfiniteList': also(ON_DJANGO, '@api-bee/react', 'InfiniteList'),
  'With auto() in place of django()': also(WITH_WRITES, DIALECTS, 'auto'),
}

/** Exports that a bundle of `LIST_AND_DETAIL` must not contain. */
const OPTIONAL: Imports = {
  '@api-bee/core': ['memoryAdapter', 'findOrCreate', 'createWalker', 'resumeWalker', 'aggregate'],
  '@api-bee/react': [
    'useCreate',
    'useUpdate',
    'useRemove',
    'useInfiniteCollection',
    'InfiniteList',
    'useSuspenseCollection',
    'usePageParam',
    'useListParams',
    'PaginatorJump',
  ],
  '@api-bee/react/virtual': ['VirtualList'],
}

const OTHER_DIALECTS =
  'auto django feathers graphql hal hydra jsonApi jsonServer laravel odata postgrest spring stripe wordpress'

for (const [app, imports] of Object.entries(APPS)) {
  const bytes = gzipSync(await bundle(imports, { minify: true }), { level: 9 }).length
  console.log(`${app}: ${(bytes / 1000).toFixed(1)} kB gzipped`)
}

const problems: string[] = []
await expectAbsent(LIST_AND_DETAIL, OPTIONAL)
await expectAbsent(also(CORE, DIALECTS, 'github'), { [DIALECTS]: OTHER_DIALECTS.split(' ') })
report('Size', problems)

function also(imports: Imports, entry: string, ...names: string[]): Imports {
  return { ...imports, [entry]: [...(imports[entry] ?? []), ...names] }
}

async function expectAbsent(imports: Imports, unwanted: Imports): Promise<void> {
  const without = await bundle(imports, { minify: false })
  const withThem = await bundle(unwanted, { minify: false })
  for (const name of Object.values(unwanted).flat()) {
    const declaration = new RegExp(`\\b(function|var|const|class) ${name}(\\$\\d+)?\\b`)
    if (!declaration.test(withThem))
      problems.push(`${name} is not found in a bundle that imports it.`)
    else if (declaration.test(without)) problems.push(`${name} is bundled without being imported.`)
  }
}

/** One file by Vite's bundler, without React and React Query. */
async function bundle(imports: Imports, { minify }: { minify: boolean }): Promise<string> {
  const input = `${root}/apps/demo/imports.js`
  const code = Object.entries(imports).map(([from, names]) => `export { ${names} } from '${from}'`)
  const { output } = await build({
    input,
    plugins: [
      {
        name: 'imports',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? code.join('\n') : null),
      },
    ],
    external: [/^react(\/|$)/, /^@tanstack\//],
    resolve: { conditionNames: ['@api-bee/source', 'import'] },
    // Vite leaves no annotation comments in an app either.
    output: { minify, comments: false, codeSplitting: false },
    logLevel: 'silent',
    write: false,
  })
  return output[0].code
}
