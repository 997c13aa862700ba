import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { upTo } from '../../test/feed.tsx'
import { renderFeed, settle } from '../../test/render-feed.tsx'

const NEWER = { keepPrevious: true, where: { id: { $gt: 50 } } }

async function changeFilter() {
  const feed = await renderFeed(2, {}, { keepPrevious: true })
  feed.control.holding = true
  feed.rerender(NEWER)
  await settle()
  return feed
}

test('the old rows stay, marked, until the new ones arrive', async () => {
  const { ids, list, release, run, requests } = await changeFilter()
  expect(ids()).toEqual(upTo(20))
  expect(list()).toMatchObject({ isPlaceholderData: true, isPending: false, isFetching: true })
  const asked = requests.length
  await run('fetchNextPage')
  expect(requests).toHaveLength(asked)
  release()
  await settle()
  expect(ids()).toEqual(upTo(60, 51))
  expect(list().isPlaceholderData).toBe(false)
})

test('a write reaches the old rows', async () => {
  const { ids, result } = await changeFilter()
  act(() => result.current.remove('/posts/1'))
  await settle()
  expect(ids()).toEqual(upTo(20, 2))
})

test('they go when the new list fails', async () => {
  const { ids, list, control, rerender } = await renderFeed(1, {}, { keepPrevious: true })
  control.failing = true
  rerender(NEWER)
  await settle()
  expect(list()).toMatchObject({ isError: true, isPlaceholderData: false })
  expect(ids()).toEqual([])
})

test('they go on a reset of the client', async () => {
  const { ids, api } = await changeFilter()
  act(() => api.reset())
  await settle()
  expect(ids()).toEqual([])
})
