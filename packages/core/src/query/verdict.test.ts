import { expect, test } from 'vitest'
import { verdictOn } from './verdict.ts'

test("a link to a row's own related list says nothing about a filter on that relation", () => {
  const where = { songs: { $eq: { href: '/songs/7' } } }
  const linkingTo = (href: string) => verdictOn({ href: '/playlists/1', songs: { href } }, where)
  expect(linkingTo('/playlists/1/songs').kind).toBe('unknown')
  expect(linkingTo('/songs/8').kind).toBe('contradicts')
})
