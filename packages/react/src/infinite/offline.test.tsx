import { onlineManager } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { upTo } from '../../test/feed.tsx'
import { renderFeed, settle } from '../../test/render-feed.tsx'

afterEach(() => onlineManager.setOnline(true))

async function setOnline(isOnline: boolean): Promise<void> {
  act(() => onlineManager.setOnline(isOnline))
  await settle()
}

test.each([
  ['online', 0],
  ['offlineFirst', 1],
] as const)(
  'under %s, a page asked for offline waits for the network',
  async (networkMode, tries) => {
    const { list, ids, control, requests } = await renderFeed(
      2,
      {},
      { queryOptions: { networkMode } },
    )
    requests.length = 0
    control.failing = true
    await setOnline(false)
    act(() => void list().fetchNextPage())
    await settle()
    expect(requests).toHaveLength(tries)
    expect(list()).toMatchObject({ isPaused: true, fetchStatus: 'paused', error: null })
    control.failing = false
    await setOnline(true)
    expect(ids()).toEqual(upTo(30))
    expect(list().isPaused).toBe(false)
  },
)

test('under always, a page loads offline', async () => {
  const { run, ids } = await renderFeed(1, {}, { queryOptions: { networkMode: 'always' } })
  await setOnline(false)
  await run('fetchNextPage')
  expect(ids()).toEqual(upTo(20))
})

test('a page that failed before the browser knew it was offline loads on reconnect', async () => {
  const { run, ids, list, control } = await renderFeed(2)
  control.failing = true
  await run('fetchNextPage')
  expect(list().isFetchNextPageError).toBe(true)
  await setOnline(false)
  control.failing = false
  await setOnline(true)
  expect(ids()).toEqual(upTo(30))
  expect(list().error).toBeNull()
})

test('a waiting page is given up when its list unmounts', async () => {
  const { list, requests, unmount } = await renderFeed(1)
  await setOnline(false)
  requests.length = 0
  const done = list().fetchNextPage
  let waiting: Promise<void> | undefined
  act(() => {
    waiting = done()
  })
  unmount()
  await waiting
  await setOnline(true)
  expect(requests).toEqual([])
})
