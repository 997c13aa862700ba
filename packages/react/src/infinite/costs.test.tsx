import {
  InfiniteList,
  type UseInfiniteCollectionResult,
  useInfiniteCollection,
} from '@api-bee/react'
import { act, render } from '@testing-library/react'
import { expect, test } from 'vitest'
import { createFeed, type Post } from '../../test/feed.tsx'
import { settle } from '../../test/render-feed.tsx'

let list: UseInfiniteCollectionResult<Post>

function Feed({ row }: { row?: (post: Post) => string }) {
  list = useInfiniteCollection<Post>('/posts', { perPage: 1000 })
  return row && <InfiniteList collection={list}>{row}</InfiniteList>
}

test('in a feed of 20,000 rows, a change renders only the rows that changed', async () => {
  const { wrapper, api, requests, posts } = createFeed({ rows: 20_500 })
  const rendered = new Set<number>()
  const row = (post: Post) => {
    rendered.add(post.id)
    return ''
  }
  const { rerender } = render(<Feed />, { wrapper })
  while (list.entries.length < 20_000) {
    await act(() => list.fetchNextPage())
    await settle()
  }
  rerender(<Feed row={row} />)
  expect(rendered.size).toBe(20_000)

  async function costOf(change: () => Promise<unknown>) {
    rendered.clear()
    requests.length = 0
    await act(change)
    do await settle()
    while (list.isFetching)
    return { reads: requests.length, rendered: [...rendered] }
  }
  expect(await costOf(() => api.resource('/posts/5').remove())).toEqual({ reads: 0, rendered: [] })
  expect(list.entries).toHaveLength(19_999)
  const update = () => api.resource('/posts/9').update({ title: 'Changed' })
  expect(await costOf(update)).toEqual({ reads: 0, rendered: [9] })

  // Only the server knows where a new row belongs, so the pages held are read again, once.
  posts.unshift({ id: 30_000, title: 'New' })
  const { reads, rendered: fresh } = await costOf(() => list.refetch())
  expect(fresh).toEqual([30_000])
  expect(reads).toBeLessThanOrEqual(21)
}, 300_000)
