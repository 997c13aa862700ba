import { createClient } from '@api-bee/core'
import { parseAdapter } from '@api-bee/parse'
import { expect, test, vi } from 'vitest'

test.each([
  [undefined, 'needs a field to search'],
  [{ title: 1, body: 1 }, 'one field at a time'],
  [{ title: 3, body: 1 }, 'does not support weights'],
  [{ 'meta.title': 1 }, 'in a text column'],
])('a search in %j is unsupported, and sends nothing', async (fields, text) => {
  const fetch = vi.fn()
  const adapter = parseAdapter({ serverUrl: 'http://127.0.0.1/parse', appId: 'app', fetch })
  const songs = createClient({ adapter }).collection('/classes/Song')
  await expect(songs.search('lamp', { fields }).page()).rejects.toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining(text),
  })
  expect(fetch).not.toHaveBeenCalled()
})

test('a stored cursor of format 1 goes on from its rank', async () => {
  const songs = ['a', 'b', 'c', 'd', 'e'].map((objectId) => ({ objectId, title: 'lamp' }))
  async function fetch(input: string | URL | Request) {
    const params = new URL(String(input)).searchParams
    const isRanked = params.get('keys') === '$score'
    const results = isRanked ? songs.slice(Number(params.get('skip'))) : songs
    return Response.json({ results, count: songs.length })
  }
  const adapter = parseAdapter({ serverUrl: 'http://127.0.0.1/parse', appId: 'app', fetch })
  const query = { search: { text: 'lamp', fields: { title: 1 } } }
  const read = { cursor: '{"v":1,"rank":2}', perPage: 2, query }
  expect(await adapter.get('/classes/Song', read)).toMatchObject({
    entries: [{ objectId: 'c' }, { objectId: 'd' }],
    next: '{"v":1,"rank":4}',
  })
})
