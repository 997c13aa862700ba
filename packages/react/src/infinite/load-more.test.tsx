import { createClient, memoryAdapter, type Row } from '@api-bee/core'
import { InfiniteList, LoadMore, useCreate, useInfiniteCollection } from '@api-bee/react'
import { useVirtualCollection, VirtualList } from '@api-bee/react/virtual'
import { QueryClient } from '@tanstack/react-query'
import { act, render, screen, waitFor } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import type { ReactNode } from 'react'
import { describe, expect, test } from 'vitest'
import { createFeed, type Post, upTo } from '../../test/feed.tsx'
import { App, mount, silenceErrors, step } from '../../test/mount.tsx'
import { settle } from '../../test/render-feed.tsx'

const press = async (name: string) => userEvent.click(await screen.findByRole('button', { name }))
const link = (post: Post) => <a href={`#${post.id}`}>{post.title}</a>
const focused = () => document.activeElement?.textContent

type Markup = (posts: Post[], edge: ReactNode) => ReactNode
const cells = (posts: Post[]) =>
  posts.map((post) => (
    <tr key={post.id}>
      <td>{link(post)}</td>
    </tr>
  ))
const cards = (posts: Post[]) => posts.map((post) => <div key={post.id}>{link(post)}</div>)
const MARKUP: Record<string, Markup> = {
  'after a table': (posts, edge) => (
    <>
      <h1>Posts</h1>
      <table>
        <tbody>{cells(posts)}</tbody>
      </table>
      {edge}
    </>
  ),
  'in the foot of a table': (posts, edge) => (
    <table>
      <tbody>{cells(posts)}</tbody>
      <tfoot>
        <tr>
          <td>{edge}</td>
        </tr>
      </tfoot>
    </table>
  ),
  'after a grid': (posts, edge) => (
    <>
      <div>{cards(posts)}</div>
      {edge}
    </>
  ),
  'among the cards': (posts, edge) => (
    <div>
      {cards(posts)}
      {edge}
    </div>
  ),
  'after groups': (posts, edge) => (
    <>
      {[posts.filter(({ id }) => id < 6), posts.filter(({ id }) => id >= 6)].map((group, at) => (
        <ul key={at ? 'later' : 'first'}>
          {group.map((post) => (
            <li key={post.id}>{link(post)}</li>
          ))}
        </ul>
      ))}
      {edge}
    </>
  ),
}

function Feed({ markup }: { markup: Markup }) {
  const posts = useInfiniteCollection<Post>('/posts')
  return markup(posts.entries, <LoadMore collection={posts} end="The end" />)
}

test.each(Object.entries(MARKUP))(
  '%s it loads, retries and passes the focus on',
  async (_, markup) => {
    const { wrapper, control, api } = createFeed({ rows: 15 })
    render(<Feed markup={markup} />, { wrapper })
    await screen.findByText('Post 10')
    control.failing = true
    await press('Load more')
    await screen.findByRole('alert')
    control.failing = false
    await press('Try again')
    await screen.findByText('The end')
    await waitFor(() => expect(focused()).toBe('Post 11'))

    screen.getByText('Post 3').focus()
    await act(() => api.resource('/posts/3').remove())
    await waitFor(() => expect(focused()).toBe('Post 4'))
  },
)

test('it says what it needs', () => {
  silenceErrors()
  expect(() => render(<LoadMore collection={{} as never} />)).toThrow(/useInfiniteCollection/)
})

test('a reversed list has its first row last, and loads above', async () => {
  const { wrapper } = createFeed()
  render(
    <InfiniteList<Post> source="/posts" reverse>
      {link}
    </InfiniteList>,
    { wrapper },
  )
  await press('Load more')
  await waitFor(() => expect(focused()).toBe('Post 11'))
  const titles = screen.getAllByRole('listitem').map((row) => row.textContent)
  expect(titles).toEqual(
    upTo(20)
      .reverse()
      .map((id) => `Post ${id}`),
  )
})

function Add() {
  const create = useCreate<Post>('/posts')
  return (
    <button type="button" onClick={() => create.mutate({ title: 'New' })}>
      Add
    </button>
  )
}

describe.each([
  ['an infinite list', InfiniteList, useInfiniteCollection],
  ['a virtual list', VirtualList as unknown as typeof InfiniteList, useVirtualCollection],
] as const)('%s', (_, List, useList) => {
  test('has a role for its label, and gives the focus of a removed row to a neighbour', async () => {
    const { wrapper, api } = createFeed({ rows: 4 })
    render(
      <List<Post> source="/posts" aria-label="Posts">
        {link}
      </List>,
      { wrapper },
    )
    screen.getByRole('region', { name: 'Posts' })
    ;(await screen.findByText('Post 3')).focus()
    await act(() => api.resource('/posts/3').remove())
    await waitFor(() => expect(focused()).toBe('Post 4'))
    await act(() => api.resource('/posts/4').remove())
    await waitFor(() => expect(focused()).toBe('Post 2'))
  })

  test('keeps the element of a new row when it gets its href', async () => {
    const { wrapper, control, release } = createFeed({ rows: 4 })
    render(
      <>
        <List<Post> source="/posts">{link}</List>
        <Add />
      </>,
      { wrapper },
    )
    await screen.findByText('Post 4')
    control.holding = true
    await press('Add')
    const pending = await screen.findByText('New')
    release()
    await settle()
    await waitFor(() => expect(pending.getAttribute('href')).toBe('#1001'))
    expect(pending.isConnected).toBe(true)
  })

  test('searches', async () => {
    const posts = ['red lamp', 'blue lamp', 'red mug'].map((title, id) => ({ id, title }))
    const api = createClient({ adapter: memoryAdapter({ posts }) })
    const { container } = render(
      <App api={api} queryClient={new QueryClient()}>
        <List<Post> source="/posts" search="lamp">
          {link}
        </List>
      </App>,
    )
    const titles = (await screen.findAllByRole('link')).map((row) => row.textContent)
    expect(titles).toEqual(['red lamp', 'blue lamp'])
    expect(container.querySelector('[search]')).toBeNull()
  })

  test('has the meta of the latest answer', async () => {
    const api = timedApi()
    const view = mount(api, () => {
      const { meta, refetch } = (useList as typeof useInfiniteCollection)('/posts')
      return { meta, refetch }
    })
    await step()
    expect(view.now.meta).toEqual({ answer: 1 })
    await step(() => view.now.refetch())
    expect(view.now.meta).toEqual({ answer: 2 })
    await step(() => api.receive({ type: 'update', row: { href: '/posts/1', title: 'New' } }))
    await waitFor(() => expect(view.now.meta).toEqual({ answer: 3 }))
  })
})

test('a further page brings its meta, and one that is not read renders nothing', async () => {
  const view = mount(timedApi(), () => useInfiniteCollection<Row>('/posts'))
  await step()
  await step(() => view.now.refetch())
  const renders = view.commits.length
  await step(() => view.now.refetch())
  expect(view.commits).toHaveLength(renders)
  await step(() => view.now.fetchNextPage())
  await settle()
  expect(view.now.meta).toEqual({ answer: 4 })
})

/** A server that numbers its answers. */
function timedApi() {
  let answer = 0
  const get = (_: string, { page = 1 }) => {
    const entries = upTo(page * 50, page * 50 - 49).map((id) => ({ id }))
    return { entries, per_page: 50, total_entries: 100, answer: ++answer }
  }
  return createClient({ adapter: { get } })
}
