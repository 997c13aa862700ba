'use client'

import type { UseQueryResult } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import type { Key } from '../../cache/keys.ts'
import type { Store } from '../../cache/store.ts'
import { useStore } from '../../provider/context.ts'
import { abortLoads, type Direction, type Load, loadsOf, queryAt, retryFailures } from './loads.ts'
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
  const shown = (direction: Direction) => {
    const load = loads[direction]
    return isWatched.current || load?.status === 'failed' ? load : undefined
  }
  const next = useStore(store, () => shown('next'))
  const previous = useStore(store, () => shown('previous'))
  useEffect(
    () => () => {
      // Later, when React Query has moved the observer and StrictMode has mounted again.
      queueMicrotask(() => query?.getObserversCount() || abortLoads(query))
    },
    [query],
  )
  useEffect(() => onReconnect(() => retryFailures(loadsOf(query))), [query])

  const isLoading = {
    next: loads.next?.status === 'loading',
    previous: loads.previous?.status === 'loading',
  }
  const watch = (direction: Direction) => {
    isWatched.current = true
    return isLoading[direction]
  }
  const isWaiting = loads.next?.status === 'paused' || loads.previous?.status === 'paused'
  const fetchStatus = () => {
    isWatched.current = true
    return isWaiting ? 'paused' : result.fetchStatus
  }
  const fields = {
    get fetchStatus() {
      return fetchStatus()
    },
    get isPaused() {
      return fetchStatus() === 'paused'
    },
    get isFetchingNextPage() {
      return watch('next')
    },
    get isFetchingPreviousPage() {
      return watch('previous')
    },
    get isFetching() {
      return result.isFetching || watch('next') || watch('previous')
    },
    isFetchNextPageError: next?.status === 'failed',
    isFetchPreviousPageError: previous?.status === 'failed',
  }
  return [fields, errorOf(next) ?? errorOf(previous)]
}

function errorOf(load: Load | undefined): unknown {
  return load?.status === 'failed' ? load.error : undefined
}
