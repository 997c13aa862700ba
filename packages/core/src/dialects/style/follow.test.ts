import { django } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect, idsOf } from '../../../test/api-shapes.ts'
import type { Received, Reply } from '../../../test/http-server.ts'
import { range } from '../../../test/list-server.ts'

const PAGE_SIZE = 5

/** Django's envelope from a server that heeds nothing but the `since` in its own links. */
function linksOnly(count: number) {
  return ({ url }: Received): Reply => {
    const since = Number(/since=(\d+)/.exec(url)?.[1] ?? 0)
    const end = Math.min(since + PAGE_SIZE, count)
    const results = range(since + 1, end).map((id) => ({ id }))
    const next = end < count ? `/api/things?since=${end}` : null
    return { body: { count, next, previous: since > 0 ? '/api/things' : null, results } }
  }
}

describe.each(['page', 'offset'] as const)(
  'a walk by %s on a server that only has links',
  (paging) => {
    test.each([
      [{}, 0],
      [{}, 7],
      [{ concurrency: 1 }, 0],
      [{ perPage: 3 }, 0],
      [{ perPage: 20 }, 0],
      [{ drift: 'verify' }, 0],
    ] as const)('gives every row with %j, skipping %i', async (options, skip) => {
      const { rows } = await connect(django({ paging }), linksOnly(42))
      expect(idsOf(await rows.skip(skip).toArray(options))).toEqual(range(skip + 1, 42))
    })

    test('does not go back to the first link for each page', async () => {
      const pages = 110
      const { rows, requests } = await connect(django({ paging }), linksOnly(pages * PAGE_SIZE))
      expect(await rows.toArray()).toHaveLength(pages * PAGE_SIZE)
      expect(requests.length).toBeLessThan(3 * pages)
    })
  },
)
