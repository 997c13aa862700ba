'use client'

import type { Page } from '@api-bee/core'
import { QueryObserver } from '@tanstack/react-query'
import { useEffect } from 'react'
import { useStore } from '../provider/context.ts'
import { pageQuery, type ReadOptions } from './options.ts'
import type { PageRequest } from './use-page-request.ts'

/**
 * Loads the page after `current` ahead, and says whether it has shown `current` to be the last.
 * With no total, an empty next page is the only sign of that.
 */
export function useNextPage(
  request: PageRequest,
  current: Page | undefined,
  hasNextPage: boolean,
): { isLastPage: boolean } {
  const { store, list, page } = request
  const next = list && current && hasNextPage ? pageQuery(list, page + 1) : undefined
  usePrefetch(request, next)
  const isLastPage = useStore(store, () => {
    if (!next || current?.totalPages !== null) return false
    return store.queryClient.getQueryData(next.queryKey)?.outOfBounds === true
  })
  return { isLastPage }
}

function usePrefetch(request: PageRequest, next: ReadOptions<Page> | undefined): void {
  const { store, query } = request
  const isWanted = wantsPrefetch(request)
  // biome-ignore lint/correctness/useExhaustiveDependencies: the options stand for their key
  useEffect(() => {
    if (!next || !isWanted) return
    // An observer, so that a prefetch nobody needs any more is aborted.
    const stop = new QueryObserver(store.queryClient, {
      ...query,
      ...next,
      initialData: undefined,
      refetchInterval: false,
    }).subscribe(() => {})
    // Later, so that the hook can first take the request over.
    return () => queueMicrotask(stop)
  }, [store, store.epoch, isWanted, next?.queryKey.join()])
}

function wantsPrefetch({ query, options, list, page }: PageRequest): boolean {
  if (!query.enabled || options.prefetch === false) return false
  const embedded = list?.collection.peek(page + 1, list)
  return !embedded
}
