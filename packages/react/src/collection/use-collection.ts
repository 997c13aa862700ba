'use client'

import type { CollectionSource, Page, Row, SummaryOf } from '@api-bee/core'
import { useQuery } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import { partsOf } from '../cache/keys.ts'
import { type Loaded, standInFor } from '../hooks/stand-in.ts'
import { useStore } from '../provider/context.ts'
import type { UseCollectionResult } from './types.ts'
import { type PageArguments, usePageRequest } from './use-page-request.ts'
import { usePageResult } from './use-page-result.ts'

/**
 * One page of a collection. `source` is an href, an embedded envelope, a Collection, or `null` to
 * wait. Without a page, the hook keeps it.
 *
 * @example
 * const products = useCollection<Product>('/products', page)
 */
export function useCollection<T = Row, Href extends string = string, Meta = Row>(
  source: CollectionSource<T, Href> | null | undefined,
  ...pageOrOptions: PageArguments<T, Href>
): UseCollectionResult<SummaryOf<T, Href>, Meta> {
  const request = usePageRequest(source, pageOrOptions)
  const { store, query: options, embedded } = request
  const key = options.queryKey
  const lastLoaded = useRef<Loaded<Page>>(undefined)
  const previous = useStore(store, () => {
    const isSamePage = lastLoaded.current?.key.join() === key.join()
    if (isSamePage || !options.enabled) return undefined
    return standInFor(store, key, lastLoaded.current)
  })

  const withStandIn = { ...options, placeholderData: embedded ?? previous } as typeof options
  const query = request.reads.track(useQuery(withStandIn))
  const loaded = query.isPlaceholderData ? undefined : query.data
  useEffect(() => {
    if (!loaded || loaded.outOfBounds) return
    lastLoaded.current = { key, data: loaded, epoch: store.epoch }
  })

  const previousKey = lastLoaded.current?.key ?? key
  const isSameList = partsOf(previousKey).groupId === partsOf(key).groupId
  // Rows of another filter would pass for the answer once the loading has stopped.
  const standIn = query.isError && !isSameList ? undefined : previous
  const askedFor = loaded ?? embedded
  const atHand = askedFor
    ? { key, confirmed: askedFor, isStandIn: false }
    : { key: previousKey, confirmed: standIn, isStandIn: true }
  return usePageResult(request, query, atHand).result as never
}
