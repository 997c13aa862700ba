import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'

type Options = NonNullable<TestProjectInlineConfiguration['test']>

const inJsdom: Options = { environment: 'jsdom', setupFiles: ['packages/react/test/setup.ts'] }

/**
 * `@api-bee/*` and `oldest-peers` need only Node. `browser` needs Chromium, `compat` real servers,
 * `compat-mongodb` MongoDB, and `packed` Chromium, git and the npm registry.
 */
export const projects: TestProjectInlineConfiguration[] = [
  unit('core'),
  unit('mock'),
  unit('parse'),
  unit('mcp'),
  unit('react', inJsdom),
  oldestPeers(),
  slow('browser', ['{apps,packages}/*/browser/**/*.test.{ts,tsx}']),
  slow('compat', ['apps/compat/src/**/*.test.{ts,tsx}']),
  onMongo(),
  slow('packed', ['apps/compat/packed/*.test.ts'], 900_000),
]

function unit(name: string, options?: Options): TestProjectInlineConfiguration {
  const include = [`packages/${name}/src/**/*.test.{ts,tsx}`]
  return { extends: true, test: { name: `@api-bee/${name}`, include, ...options } }
}

function slow(
  name: string,
  include: string[],
  hookTimeout = 180_000,
): TestProjectInlineConfiguration {
  const expect = { poll: { timeout: 30_000 } }
  return { extends: true, test: { name, include, testTimeout: 120_000, hookTimeout, expect } }
}

/** The Parse tests again on MongoDB, less those in which the database plays no part. */
function onMongo(): TestProjectInlineConfiguration {
  const { test } = slow('compat-mongodb', ['apps/compat/src/{parse/*,mcp/parse}.test.{ts,tsx}'])
  const exclude = ['**/parse/{browser,guards,hooks,permissions}.test.*']
  return { extends: true, test: { ...test, exclude, env: { PARSE_DATABASE: 'mongodb' } } }
}

/** The React package's tests again, with its peers taken from apps/compat/oldest-peers. */
function oldestPeers(): TestProjectInlineConfiguration {
  const home = fileURLToPath(new URL('apps/compat/oldest-peers/package.json', import.meta.url))
  const peer = /^(react|react-dom|@tanstack\/react-\w+|@testing-library\/react)(\/|$)/
  return {
    extends: true,
    plugins: [
      {
        name: 'oldest-peers',
        enforce: 'pre',
        resolveId(id) {
          return peer.test(id) ? this.resolve(id, home) : null
        },
      },
    ],
    test: {
      ...inJsdom,
      name: 'oldest-peers',
      include: [
        'packages/react/src/**/*.test.{ts,tsx}',
        'packages/react/test/oldest-peers.test.ts',
      ],
    },
  }
}
