import { InfiniteList, useInfiniteCollection } from '@api-bee/react'
import { onlineManager } from '@tanstack/react-query'
import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createFeed, type Post } from '../../test/feed.tsx'

const title = (post: Post) => post.title
const press = async (name: string) => userEvent.click(await screen.findByRole('button', { name }))

test('it shows loading, rows, a button for more, and the end', async () => {
  const { wrapper } = createFeed({ rows: 15 })
  render(
    <InfiniteList<Post> source="/posts" loading="Wait" end="That is all" className="feed">
      {title}
    </InfiniteList>,
    { wrapper },
  )
  expect(screen.getByRole('status').textContent).toBe('Wait')
  await press('Load more')
  await screen.findByText('That is all')
  expect(screen.getAllByRole('listitem')).toHaveLength(15)
  expect(screen.queryByRole('button')).toBeNull()
  expect(document.activeElement?.textContent).toBe('Post 11')
  expect(screen.getByRole('list').parentElement?.getAttributeNames()).toEqual([
    'data-infinite-list',
    'class',
  ])
})

test('an empty list shows its slot and no end', async () => {
  const { wrapper } = createFeed({ rows: 0 })
  render(
    <InfiniteList<Post> source="/posts" empty="No posts" end="End">
      {title}
    </InfiniteList>,
    { wrapper },
  )
  await screen.findByText('No posts')
  expect(screen.queryByText('End')).toBeNull()
})

test('the error slot retries the first page, and later only the page that failed', async () => {
  const { wrapper, control, requests } = createFeed()
  control.failing = true
  const error = ({ code }: { code: string }, retry: () => void) => (
    <button type="button" onClick={retry}>
      {code}
    </button>
  )
  render(
    <InfiniteList<Post> source="/posts" error={error}>
      {title}
    </InfiniteList>,
    { wrapper },
  )
  await screen.findByRole('alert')
  control.failing = false
  await press('network')
  await screen.findByText('Post 10')
  control.failing = true
  await press('Load more')
  await screen.findByRole('alert')
  control.failing = false
  await press('network')
  await screen.findByText('Post 20')
  expect(requests.map(({ page }) => page)).toEqual([1, 1, 2, 2])
})

test('appending a page renders only the new rows', async () => {
  const { wrapper } = createFeed()
  const row = vi.fn(title)
  render(<InfiniteList<Post> source="/posts">{row}</InfiniteList>, { wrapper })
  await screen.findByText('Post 10')
  row.mockClear()
  await press('Load more')
  await screen.findByText('Post 20')
  expect(Math.min(...row.mock.calls.map(([post]) => post.id))).toBe(11)
})

function Feed() {
  const posts = useInfiniteCollection<Post>('/posts')
  return (
    <InfiniteList collection={posts} labels={{ loadMore: 'Mehr' }}>
      {(post, index) => `${index + 1} of ${posts.totalEntries}: ${post.title}`}
    </InfiniteList>
  )
}

test("it takes the hook's result, and other words", async () => {
  const { wrapper } = createFeed()
  render(<Feed />, { wrapper })
  await press('Mehr')
  expect(await screen.findByText('20 of 100: Post 20')).toBeTruthy()
})

test('an index with a default value follows a removal', async () => {
  const { wrapper, api } = createFeed({ rows: 3 })
  const numbered = (post: Post, index = 0) => `${index}: ${post.title}`
  render(<InfiniteList<Post> source="/posts">{numbered}</InfiniteList>, { wrapper })
  await screen.findByText('1: Post 2')
  await act(() => api.resource('/posts/1').remove())
  expect(await screen.findByText('0: Post 2')).toBeTruthy()
})

test('it renders on a server', () => {
  const { wrapper: Wrapper, posts } = createFeed()
  const source = { href: '/posts', total_entries: 100, entries: posts.slice(0, 2) }
  const html = renderToString(
    <Wrapper>
      <InfiniteList<Post> source={source}>{title}</InfiniteList>
    </Wrapper>,
  )
  expect(html).toMatch(/Post 1.*Post 2.*Load more/)
})

test('it shows that it is loading while it waits for the network', () => {
  onlineManager.setOnline(false)
  onTestFinished(() => onlineManager.setOnline(true))
  const { wrapper } = createFeed({ rows: 15 })
  render(
    <InfiniteList<Post> source="/posts" queryOptions={{ networkMode: 'online' }}>
      {title}
    </InfiniteList>,
    { wrapper },
  )
  expect(screen.getByRole('status').textContent).toBe('Loading…')
})
