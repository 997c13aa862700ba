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
