'use client'

import type { FetchStatus, UseQueryResult } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import type { Key } from '../../cache/keys.ts'
import type { Store } from '../../cache/store.ts'
import { useStore } from '../../provider/context.ts'
import {
  abortLoads,
  type Direction,
  type ListQuery,
  type Load,
  loadsOf,
  queryAt,
  retryFailures,
} from './loads.ts'
import { onReconnect } from './network.ts'

/**
 * The status fields of a list's loads, and the error of one that failed. As in React Query, a
 * component renders at the start of a load only if it has read a field that says so.
 */
export function useLoads(
  store: Store,
  key: Key,
  result: Pick<UseQueryResult, 'isFetching' | 'fetchStatus'>,
): [fields: object, error: unknown] {
  const query = queryAt(store, key)
  const loads = loadsOf(query)
  const isWatched = useRef(false)
  function visibleLoad(direction: Direction): Load | undefined {
    const load = loads[direction]
    return isWatched.current || load?.status === 'failed' ? load : undefined
  }
  const next = useStore(store, () => visibleLoad('next'))
  const previous = useStore(store, () => visibleLoad('previous'))
  // Later, when React Query has moved the observer and StrictMode has mounted again.
  useEffect(() => () => queueMicrotask(() => abortIfUnobserved(query)), [query])
  useEffect(() => onReconnect(() => retryFailures(loadsOf(query))), [query])

  const statuses = { next: loads.next?.status, previous: loads.previous?.status }
  function isLoading(direction: Direction): boolean {
    isWatched.current = true
    return statuses[direction] === 'loading'
  }
  function fetchStatus(): FetchStatus {
    isWatched.current = true
    const isPaused = statuses.next === 'paused' || statuses.previous === 'paused'
    return isPaused ? 'paused' : result.fetchStatus
  }
  const fields = {
    get fetchStatus() {
      return fetchStatus()
    },
    get isPaused() {
      return fetchStatus() === 'paused'
    },
    get isFetchingNextPage() {
      return isLoading('next')
    },
    get isFetchingPreviousPage() {
      return isLoading('previous')
    },
    get isFetching() {
      return result.isFetching || isLoading('next') || isLoading('previous')
    },
    isFetchNextPageError: next?.status === 'failed',
    isFetchPreviousPageError: previous?.status === 'failed',
  }
  return [fields, errorOf(next) ?? errorOf(previous)]
}

function abortIfUnobserved(query: ListQuery | undefined): void {
  if (query?.getObserversCount() === 0) abortLoads(query)
}

function errorOf(load: Load | undefined): unknown {
  return load?.status === 'failed' ? load.error : undefined
}
