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
  const { store, list, embedded } = request
  awaitSource(store, source, 'useSuspenseCollection')

  const previous = usePreviousQuery(request)
  const options = previous ? { ...previous, initialData: undefined } : queryOf(request)
  useFreshAttempt(store.queryClient, options)
  const query = request.reads.track(
    useSuspenseQuery(options as UseSuspenseQueryOptions<Page, ApiBeeError, Page, Key>),
  )

  const { result, hasData } = usePageResult(request, query, {
    key: options.queryKey,
    confirmed: list?.collection.href ? query.data : embedded,
    isStandIn: previous !== undefined,
  })
  if (!hasData) throw result.error
  return result as never
}

/** The query of the page on screen, while a deferred render waits for the one asked for. */
function usePreviousQuery(request: PageRequest): PageRequest['query'] | undefined {
  const { store, embedded, query } = request
  const id = query.queryKey.join()
  // biome-ignore lint/correctness/useExhaustiveDependencies: the options stand for their key
  const latest = useMemo(() => ({ query, epoch: store.epoch }), [id, store.epoch])
  const deferred = useDeferredValue(latest)
  if (deferred === latest || deferred.epoch !== store.epoch) return undefined
  if (embedded || store.queryClient.getQueryData(query.queryKey)) return undefined
  const isSameHref = partsOf(deferred.query.queryKey).identity === partsOf(query.queryKey).identity
  return isSameHref ? deferred.query : undefined
}

/** Rows with no href are never read or cached, so their query only has to be satisfied. */
function queryOf({ list, embedded, query }: PageRequest): PageRequest['query'] {
  if (list?.collection.href || !embedded) return query
  return { ...query, initialData: { ...embedded, entries: [] }, staleTime: Infinity }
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
