import type { ComponentType } from 'react'
import type { Serve } from '../server/backend.ts'
import { apiNamesIn } from './api-names.ts'
import { groups } from './groups.ts'

export type Args = Record<string, string | number | boolean>

export interface LoadedStory extends Story<(props: Args) => unknown> {
  id: string
  Example: ComponentType<Args>
  serve: Serve | undefined
  /** The hooks and components that it shows. */
  apiNames: string[]
  /** The story's own file first, then the ones that it needs. */
  files: { name: string; code: string }[]
}

const modules = import.meta.glob<{ default: ComponentType<Args>; story: LoadedStory }>(
  '../stories/*.tsx',
  { eager: true },
)
const servers = import.meta.glob<{ serve: Serve }>('../stories/*.server.ts', { eager: true })
const sources = import.meta.glob<string>(['../*/**/*.{ts,tsx}', '!../{guides,shell,server}/**'], {
  eager: true,
  query: '?raw',
  import: 'default',
})
import.meta.glob('../stories/*.css', { eager: true })

const byNumber: LoadedStory[] = Object.entries(modules).map(([path, module]) => {
  const id = path.replace(/^.*\/\d+-|\.tsx$/g, '')
  const code = sources[path]?.split('\nexport const story')[0] ?? ''
  const imported = Array.from(code.matchAll(/from '(\.\.\/.+)'/g), (match) => `${match[1]}`)
  const parts = imported.filter((file) => file !== '../shop/app.tsx')
  const needed = module.story.hasOwnProvider ? imported : ['../shop/app.tsx', ...imported]
  return {
    ...module.story,
    id,
    Example: module.default,
    apiNames: apiNamesIn([code, ...parts.map((file) => sources[file])].join('\n')),
    serve: servers[path.replace(/\.tsx$/, '.server.ts')]?.serve,
    files: [{ name: `${id}.tsx`, code }, ...[...new Set(needed)].flatMap(fileAt)],
  }
})

/** In the sidebar's order. */
export const stories = groups.flatMap((group) => byNumber.filter((story) => story.group === group))

function fileAt(path: string): LoadedStory['files'] {
  const code = sources[path]
  return code === undefined ? [] : [{ name: path.replace(/^.*\//, ''), code }]
}
