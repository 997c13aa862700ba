import { ApiBeeProvider, useInfiniteCollection } from '@api-bee/react'
import { notifyManager, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import type { ReactNode } from 'react'
import { expect } from 'vitest'
import { testAgainstPlainPager } from '../../../../test/against-plain-pager.ts'
import type { Thing } from '../../../../test/quirky-server.ts'

// Otherwise each of some thousand loads would wait for a timer.
notifyManager.setScheduler(queueMicrotask)

testAgainstPlainPager(
  async ({ api }, perPage) => {
    const queryClient = new QueryClient()
    const wrapper = ({ children }: { children: ReactNode }) => (
      <QueryClientProvider client={queryClient}>
        <ApiBeeProvider client={api}>{children}</ApiBeeProvider>
      </QueryClientProvider>
    )
    const { result, unmount } = renderHook(
      () => ({ ...useInfiniteCollection<Thing>('/things', { perPage }) }),
      { wrapper },
    )
    await waitFor(() => expect(result.current.isPending).toBe(false), {
      interval: 1,
      timeout: 30_000,
    })
    while (result.current.hasNextPage && !result.current.error) {
      await act(() => result.current.fetchNextPage())
    }
    unmount()
    if (result.current.error) throw result.current.error
    return result.current.entries
  },
  { servers: 120, showsEachOnce: true },
)
