import { createClient, identityOf, memoryAdapter, type ReadRequest } from '@api-bee/core'
import { expect, test } from 'vitest'
import { clientOn, failureOf } from '../../test/adapters.ts'

function find(rows: object[]) {
  const get = (_: string, { page = 1, perPage = 10 }: ReadRequest) => ({
    entries: rows.slice((page - 1) * perPage, page * perPage),
    per_page: perPage,
    total_entries: rows.length,
  })
  const { api } = clientOn(get)
  const hrefAt = async (page: number) =>
    (await api.collection('/find').page(page, { perPage: 1 })).entries[0]?.href
  return { api, hrefAt }
}

test.each(['type', 'kind', '__typename', 'media_type'])(
  'rows that share an id and differ in %s keep distinct hrefs, however they are paged',
  async (field) => {
    const { api, hrefAt } = find([
      { id: 1, [field]: 'album', title: 'Blue' },
      { id: 1, [field]: 'song', title: 'River' },
    ])
    const hrefs = [await hrefAt(1), await hrefAt(2)]
    expect(hrefs).toEqual(['/find/1', '/find/1#kind=song'])
    expect((await api.collection('/find').toArray()).map(identityOf)).toEqual(hrefs)
  },
)

test('an href that only tells kinds apart cannot be read or written', async () => {
  const { api } = clientOn({ get: () => ({ id: 1 }), update: () => ({ id: 1 }) })
  const song = api.resource('/find/1#kind=song')
  expect((await failureOf(() => song.load())).message).toContain('getHref')
  expect((await failureOf(() => song.update({ title: 'x' }))).code).toBe('unsupported')
})

test('a row whose type someone else edits keeps its href', async () => {
  const rows = [{ id: 1, type: 'book', title: 'Dune' }]
  const { api, hrefAt } = find(rows)
  await hrefAt(1)
  rows[0] = { id: 1, type: 'ebook', title: 'Dune' }
  expect((await api.collection('/find').page()).entries[0]?.href).toBe('/find/1')
  rows[0] = { id: 1, type: 'audio', title: 'Dune, read aloud' }
  expect((await api.collection('/find').page()).entries[0]?.href).toBe('/find/1')
})

test('a row whose type we edit keeps its href', async () => {
  const api = createClient({
    adapter: memoryAdapter({ books: [{ id: 1, type: 'book', title: 'A' }] }),
  })
  await api
    .resource((await api.collection('/books').first()) as { href: string })
    .update({ type: 'ebook', title: 'B' })
  expect((await api.collection('/books').page()).entries[0]?.href).toBe('/books/1')
})

test('a Date and an instance of a class pass through untouched', async () => {
  class Decimal {
    digits = [1, 5]
  }
  const row = { id: 1, rate: new Decimal(), history: [{ at: new Date(0) }] }
  const first = await clientOn(() => [row])
    .api.collection<typeof row>('/rates')
    .first()
  expect(first?.rate).toBe(row.rate)
  expect(first?.history[0]?.at).toBe(row.history[0]?.at)
})
