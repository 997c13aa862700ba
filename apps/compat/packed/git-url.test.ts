import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { beforeAll, describe } from 'vitest'
import { readText, root } from '../../../scripts/workspace.ts'
import { testApp } from './app-checks.ts'
import { copyRepository, createApp, run, scratchFolder } from './sandbox.ts'

const [repository, app] = [scratchFolder(), scratchFolder()]

describe('installed from a git URL by pnpm, on the oldest peers', () => {
  beforeAll(async () => {
    await copyRepository(repository)
    createApp(app)
    const commit = (await run(repository, 'git', 'rev-parse', 'HEAD')).trim()
    const steps = stepsInGuide()
      .replace('REPOSITORY_URL', `file://${repository}`)
      .replace('FULL_COMMIT_HASH', commit)
    await run(app, 'env', `PATH=${pathWithoutPnpm()}`, 'sh', '-ec', steps)

    const oldest = JSON.parse(readText('apps/compat/oldest-peers/package.json')).devDependencies
    const peers = ['react', 'react-dom', '@tanstack/react-query'].map((n) => `${n}@${oldest[n]}`)
    const tools = ['typescript@5.9', 'vite@8', '@types/react@18', '@types/react-dom@18']
    await run(app, 'pnpm', 'add', ...peers, ...tools)
  })

  testApp(app)
})

function stepsInGuide(): string {
  const steps = /^```sh\n(at="git\+[\s\S]*?)^```/m.exec(readText('docs/getting-started.md'))?.[1]
  if (!steps) throw new Error('The guide has no steps for a git URL.')
  return steps
}

/** As on a machine that has only Node. A pnpm that is installed beside Node has to stay. */
function pathWithoutPnpm(): string {
  const has = (folder: string, name: string) => existsSync(join(folder, name))
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .filter((folder) => has(folder, 'node') || !has(folder, 'pnpm'))
    .join(delimiter)
}
