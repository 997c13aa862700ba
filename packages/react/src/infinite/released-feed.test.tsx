import { useInfiniteCollection } from '@api-bee/react'
import { hydrate } from '@tanstack/react-query'
import { act, renderHook } from '@testing-library/react'
import { expect, test } from 'vitest'
import { createFeed, idsOf, type Post, upTo } from '../../test/feed.tsx'
import middle from '../../test/feed-middle-v1.json' with { type: 'json' }
import persisted from '../../test/feeds-v1.json' with { type: 'json' }
import { settle } from '../../test/render-feed.tsx'

test.each(['page', 'offset', 'cursor'] as const)(
  'a feed by %s that the first release persisted opens whole, and goes on after a delete',
  async (paging) => {
    const feed = createFeed({ rows: 45, paging })
    hydrate(feed.queryClient, persisted[paging])
    feed.posts.splice(0, 2)
    const queryOptions = { staleTime: Number.POSITIVE_INFINITY }
    const { result } = renderHook(
      () => ({ ...useInfiniteCollection<Post>('/posts', { queryOptions }) }),
      { wrapper: feed.wrapper },
    )
    expect(idsOf(result.current.entries)).toEqual(upTo(paging === 'offset' ? 19 : 20))
    expect(feed.requests).toEqual([])

    for (let loads = 0; result.current.hasNextPage && loads < 10; loads++) {
      await act(() => result.current.fetchNextPage())
      await settle()
    }
    expect(idsOf(result.current.entries)).toEqual(upTo(45))
  },
)

test('a persisted feed that was opened in the middle goes on both ways', async () => {
  const feed = createFeed({ rows: 45 })
  hydrate(feed.queryClient, middle)
  const options = { initialPage: 3, queryOptions: { staleTime: Number.POSITIVE_INFINITY } }
  const { result } = renderHook(() => ({ ...useInfiniteCollection<Post>('/posts', options) }), {
    wrapper: feed.wrapper,
  })
  expect(idsOf(result.current.entries)).toEqual(upTo(30, 21))
  expect(feed.requests).toEqual([])

  await act(() => result.current.fetchNextPage())
  await act(() => result.current.fetchPreviousPage())
  await settle()
  expect(idsOf(result.current.entries)).toEqual(upTo(40, 11))
})
