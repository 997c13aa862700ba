'use client'

import type { CollectionSource, Page, Row, SummaryOf } from '@api-bee/core'
import { useQuery } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import { type Key, partsOf } from '../cache/keys.ts'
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
  const last = useRef<{ key: Key; data: Page; epoch: number }>(undefined)

  // The last page is read from the cache again, so that writes still reach it.
  const previous = useStore(store, () => {
    const held = last.current
    const isEarlier =
      options.enabled &&
      held?.epoch === store.epoch &&
      partsOf(held.key).identity === partsOf(key).identity &&
      held.key.join() !== key.join()
    return isEarlier ? (store.queryClient.getQueryData<Page>(held.key) ?? held.data) : undefined
  })
  const withStandIn = { ...options, placeholderData: embedded ?? previous } as typeof options
  const query = request.reads.track(useQuery(withStandIn))
  const loaded = query.isPlaceholderData ? undefined : query.data
  // Rows of another filter would pass for the answer once the loading has stopped.
  const keeps = !query.isError || partsOf(last.current?.key ?? key).groupId === partsOf(key).groupId
  useEffect(() => {
    if (loaded && !loaded.outOfBounds) last.current = { key, data: loaded, epoch: store.epoch }
  })

  const own = loaded ?? embedded
  const shownKey = own ? key : (last.current?.key ?? key)
  const confirmed = own ?? (keeps ? previous : undefined)
  return usePageResult(request, query, shownKey, confirmed, !own).result as never
}
