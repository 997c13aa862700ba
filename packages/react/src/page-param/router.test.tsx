import { act, renderHook } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { expect, it, onTestFinished, vi } from 'vitest'
import { type SearchRouter, usePageParam } from '../index.ts'

const Page = ({ router }: { router: SearchRouter }) => usePageParam('page', { router })[0]

/** Two hooks on a router that follows only when `show` says so. */
function onRouter(first: string) {
  history.replaceState(null, '', '/?page=9')
  const navigate = vi.fn()
  const { result, rerender } = renderHook(
    (search: string) => ({
      page: usePageParam('page', { router: { search, navigate } }),
      reviews: usePageParam('reviews', { router: { search, navigate } }),
    }),
    { initialProps: first },
  )
  const set = (name: 'page' | 'reviews', page: number) => act(() => result.current[name][1](page))
  return { result, navigate, set, show: rerender }
}

it('reads and writes through the router alone', () => {
  const { result, navigate, set, show } = onRouter('q=a%20b&page=2')
  expect(result.current.page[0]).toBe(2)
  set('page', 2)
  set('page', 3)
  show('?page=3')
  act(() => result.current.page[1](1, { replace: true }))
  expect(navigate.mock.calls).toEqual([
    ['?q=a%20b&page=3', { replace: false }],
    ['', { replace: true }],
  ])
  expect(location.search).toBe('?page=9')
})

it('builds on changes that the router has yet to show', () => {
  const { navigate, set, show } = onRouter('')
  set('page', 2)
  set('reviews', 5)
  show('?page=2')
  set('page', 3)
  expect(navigate).toHaveBeenLastCalledWith('?page=3&reviews=5', { replace: false })
})

it('forgets those changes when the router goes elsewhere', () => {
  const { navigate, set, show } = onRouter('')
  set('reviews', 5)
  show('?tab=b')
  set('page', 2)
  expect(navigate).toHaveBeenLastCalledWith('?tab=b&page=2', { replace: false })
})

it('can take back a change, or ask again for one that the router refused', () => {
  const { navigate, set } = onRouter('')
  for (const page of [2, 2, 1]) set('page', page)
  expect(navigate.mock.calls.map(([search]) => search)).toEqual(['?page=2', '?page=2', ''])
})

it('needs no location and no events with a router, as in React Native', () => {
  for (const name of ['location', 'addEventListener', 'dispatchEvent', 'CustomEvent']) {
    vi.stubGlobal(name, undefined)
  }
  onTestFinished(() => void vi.unstubAllGlobals())
  const navigate = vi.fn()
  const { result } = renderHook(() => usePageParam('page', { router: { search: '', navigate } }))
  act(() => result.current[1](2))
  expect(navigate).toHaveBeenCalledWith('?page=2', { replace: false })
})

it("renders the router's page on a server", () => {
  const router = { search: new URLSearchParams('page=4'), navigate() {} }
  expect(renderToString(<Page router={router} />)).toBe('4')
})
