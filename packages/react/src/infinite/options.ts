import {
  ApiBeeError,
  type Client,
  type CollectionSource,
  type QueriedOf,
  type Row,
  type SummaryOf,
} from '@api-bee/core'
import { type Key, toKey } from '../cache/keys.ts'
import type { Store } from '../cache/store.ts'
import { startRead } from '../cache/store-of.ts'
import type { ReadOptions } from '../collection/options.ts'
import { cacheable, type List, openList, remoteOf } from '../hooks/list.ts'
import { toPageNumber } from '../page-param/page-number.ts'
import { forgetFailures, loadsOf, queryAt } from './load/loads.ts'
import type { Feed } from './read/feed.ts'
import { TOP } from './read/marks.ts'
import { openAt } from './read/open-at.ts'
import { refresh } from './read/refresh.ts'
import type { InfiniteCollectionData, InfiniteCollectionOptions, InfiniteData } from './types.ts'

/**
 * The query under `useInfiniteCollection`, for loaders and servers. It loads one page.
 *
 * @example
 * await queryClient.query(infiniteCollectionOptions(api, '/products'))
 */
export function infiniteCollectionOptions<T = Row, Href extends string = string>(
  client: Client,
  source: CollectionSource<T, Href>,
  options: InfiniteCollectionOptions<NoInfer<QueriedOf<T, Href>>> = {},
): ReadOptions<InfiniteCollectionData<SummaryOf<T, Href>>> {
  checkMaxPages(options)
  const list = cacheable(openList(client, source, options))
  return infiniteQuery(list, options as InfiniteCollectionOptions, true) as never
}

export function checkMaxPages({ maxPages = 1 }: { maxPages?: number | undefined }): void {
  if (maxPages >= 1 && Math.floor(maxPages) === maxPages) return
  const text = `maxPages must be a whole number from 1, not ${JSON.stringify(maxPages)}.`
  throw new ApiBeeError('invalid_argument', text)
}

/** `mayEmbed`: the list's embedded rows may serve as its first load. */
export function infiniteQuery(
  list: List,
  options: InfiniteCollectionOptions,
  mayEmbed: boolean,
): ReadOptions<InfiniteData> & { structuralSharing: false } {
  const key = keyOf(list, options)
  const initialPage = toPageNumber(options.initialPage)
  return {
    queryKey: key as ReadOptions<InfiniteData>['queryKey'],
    // React Query compares by position, which would copy every row once one is inserted on top.
    structuralSharing: false,
    async queryFn(context) {
      if (!list.collection.href) return embeddedData(list) as InfiniteData
      const store = startRead(context)
      const query = queryAt(store, key)
      const loads = loadsOf(query)
      const feed = feedOf(store, list, options)
      const isFirstLoad = !query?.state.data
      const isOpening = isFirstLoad && !loads.isResetting
      if (isOpening && initialPage > 1) return openAt(feed, initialPage, context.signal)
      const usesEmbedded = mayEmbed && isFirstLoad && !query?.state.isInvalidated
      if (usesEmbedded) feed.collection = list.collection
      loads.isLanding = false
      const data = await refresh(feed, {
        signal: context.signal,
        held: () => (loads.isResetting ? undefined : query?.state.data),
        isReaderNearEnd: () => loads.isReaderNearEnd?.() === true,
        onLastLook() {
          loads.isLanding = true
        },
      })
      loads.isResetting = false
      // The list has new ends, where loading may be tried afresh.
      forgetFailures(loads)
      return data
    },
  }
}

/** The embedded rows as a list. With no href they are all of it. */
export function embeddedData({ collection, perPage }: List): InfiniteData | undefined {
  const page = collection.peek(1, { perPage: collection.href ? perPage : Number.MAX_SAFE_INTEGER })
  if (!page) return undefined
  return {
    pages: [{ entries: page.entries, offset: 0, readAt: 0, from: TOP, after: null }],
    totalEntries: page.totalEntries,
    hasNextPage: page.hasNextPage,
    hasPreviousPage: false,
    next: TOP,
    earlier: [],
    ...(page.meta && { meta: page.meta }),
  }
}

export function feedOf(store: Store, list: List, options: InfiniteCollectionOptions): Feed {
  const { drift, maxPages = Infinity } = options
  const { perPage } = list
  return { store, key: keyOf(list, options), collection: remoteOf(list), perPage, drift, maxPages }
}

/** A list that opens in the middle holds other rows than one that opens at the top. */
function keyOf(list: List, options: InfiniteCollectionOptions): Key {
  const [identity, request] = list.key
  const initialPage = toPageNumber(options.initialPage)
  const opened = initialPage > 1 ? JSON.stringify({ ...JSON.parse(request), initialPage }) : request
  return toKey(list.collection.client, 'infinite', identity, opened)
}
