'use client'

import type { ApiBeeError, CollectionSource, Page, QueriedOf, Row, SummaryOf } from '@api-bee/core'
import {
  type QueryClient,
  type UseSuspenseQueryOptions,
  useSuspenseQuery,
} from '@tanstack/react-query'
import { useDeferredValue, useEffect, useMemo, useRef } from 'react'
import { type Key, partsOf } from '../cache/keys.ts'
import { awaitSource } from '../hooks/suspense.ts'
import type { PageInput, UseCollectionOptions, UseCollectionResult } from './types.ts'
import { type PageRequest, usePageRequest } from './use-page-request.ts'
import { usePageResult } from './use-page-result.ts'

/**
 * `useCollection` that suspends for its first page and throws its errors. Later pages load behind
 * the rows on screen, with `isPlaceholderData` set.
 */
export function useSuspenseCollection<T = Row, Href extends string = string, Meta = Row>(
  source: CollectionSource<T, Href>,
  ...pageOrOptions: [
    pageOrOptions?:
      | PageInput
      | Omit<UseCollectionOptions<NoInfer<QueriedOf<T, Href>>, T>, 'enabled'>,
  ]
): UseCollectionResult<SummaryOf<T, Href>, Meta> & { data: Page<SummaryOf<T, Href>, Meta> } {
  const request = usePageRequest(source, pageOrOptions)
  if (request.error) throw request.error
  const { store, list, embedded, query: wanted } = request
  awaitSource(store, source, 'useSuspenseCollection')

  const id = wanted.queryKey.join()
  // biome-ignore lint/correctness/useExhaustiveDependencies: the options stand for their key
  const latest = useMemo(() => ({ query: wanted, epoch: store.epoch }), [id, store.epoch])
  const deferred = useDeferredValue(latest)
  const isAtHand = embedded || store.queryClient.getQueryData(wanted.queryKey)
  const lags =
    deferred !== latest &&
    !isAtHand &&
    deferred.epoch === store.epoch &&
    partsOf(deferred.query.queryKey).identity === partsOf(wanted.queryKey).identity
  // Rows with no href are never read or cached, so their query only has to be satisfied.
  const satisfied = !list?.collection.href &&
    embedded && { initialData: { ...embedded, entries: [] }, staleTime: Infinity }
  const options = lags ? { ...deferred.query, initialData: undefined } : { ...wanted, ...satisfied }
  useFreshAttempt(store.queryClient, options)
  const query = request.reads.track(
    useSuspenseQuery(options as UseSuspenseQueryOptions<Page, ApiBeeError, Page, Key>),
  )

  const confirmed = list?.collection.href ? query.data : embedded
  const { result, hasData } = usePageResult(request, query, options.queryKey, confirmed, lags)
  if (!hasData) throw result.error
  return result as never
}

/**
 * Asks again for a page that failed before the hook turned to it, as a prefetch may have. React
 * Query would throw the old error. It asks once for each turn, however often React tries to render.
 */
function useFreshAttempt(queryClient: QueryClient, query: PageRequest['query']): void {
  const id = query.queryKey.join()
  const tried = useRef([id])
  useEffect(() => {
    tried.current = [id]
  }, [id])
  if (tried.current.includes(id)) return
  tried.current.push(id)
  const state = queryClient.getQueryState(query.queryKey)
  if (state?.status === 'error' && !state.data) void queryClient.prefetchQuery(query)
}
