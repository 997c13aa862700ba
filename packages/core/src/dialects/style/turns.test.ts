import { createClient, type Dialect, httpAdapter } from '@api-bee/core'
import { auto, django } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { type Received, type Reply, serve } from '../../../test/http-server.ts'
import { listServer, placesOf, range } from '../../../test/list-server.ts'

/** The rows of a walk with `concurrency: 'auto'` whose nth request meets a 429. */
async function walkWithPushback(dialect: Dialect, list: (request: Received) => Reply, nth: number) {
  let count = 0
  const { baseUrl } = await serve((request) => (++count === nth ? { status: 429 } : list(request)))
  const api = createClient({ adapter: httpAdapter({ baseUrl, dialect, retry: { delay: 10 } }) })
  const signal = AbortSignal.timeout(10_000)
  return placesOf(await api.collection('/things').toArray({ concurrency: 'auto', signal }))
}

describe.each(range(2, 7))('a 429 for request %i, which other reads wait for', (nth) => {
  test('is retried while auto() probes', async () => {
    const list = listServer({
      by: 'page',
      param: 'page',
      body: ({ rows, page, total }) => ({ things: rows, page, total }),
    })
    expect(await walkWithPushback(auto(), list, nth)).toEqual(range(1, 43))
  })

  test('is retried while links lead to a page', async () => {
    const list = listServer({
      by: 'token',
      param: 'token',
      body: ({ rows, total, next, start }) => ({
        results: rows,
        count: total,
        next: next ? `/api/things?token=${next}` : null,
        previous: start > 0 ? '/api/things' : null,
      }),
    })
    expect(await walkWithPushback(django({ paging: 'page' }), list, nth)).toEqual(range(1, 43))
  })
})
