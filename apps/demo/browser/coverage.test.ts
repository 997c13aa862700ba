import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as main from '@api-bee/react'
import * as virtual from '@api-bee/react/virtual'
import { expect, it } from 'vitest'
import { slugOf } from '../src/guides/slug.ts'
import { apiNamesIn } from '../src/shell/api-names.ts'
import { demoRoot, storyFiles } from './gallery.ts'

const folder = join(demoRoot, 'src/stories')
const read = (file: string) => readFileSync(join(folder, file), 'utf8')

it('shows every public hook and component in a story', () => {
  const names = Object.keys({ ...main, ...virtual }).filter((name) => /^(use)?[A-Z]/.test(name))
  const shown = storyFiles.flatMap((file) => {
    const parts = Array.from(read(file).matchAll(/from '(\.\.\/.+)'/g), (match) => `${match[1]}`)
    return apiNamesIn([file, ...parts].map(read).join('\n'))
  })
  expect(names).toEqual(expect.arrayContaining(['Paginator', 'useVirtualCollection']))
  expect(names.filter((name) => !shown.includes(name))).toEqual([])
})

it.each(storyFiles)('%s links to a guide and a heading that exist', (file) => {
  const [, page = 'no guide', anchor] = /^ {2}guide: '(.+?)(?:#(.+))?',$/m.exec(read(file)) ?? []
  const path = join(demoRoot, '../../docs', page)
  expect(existsSync(path), page).toBe(true)
  if (!anchor) return
  const headings = readFileSync(path, 'utf8').match(/(?<=^#+ ).*/gm)
  expect(headings?.map(slugOf)).toContain(anchor)
})
