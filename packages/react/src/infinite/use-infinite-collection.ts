'use client'

import type { CollectionSource, QueriedOf, Row, SummaryOf } from '@api-bee/core'
import { skipToken, type UseQueryOptions, useQuery } from '@tanstack/react-query'
import { useEffect, useInsertionEffect, useMemo, useRef } from 'react'
import { type Key, toKey } from '../cache/keys.ts'
import { share } from '../cache/share.ts'
import { defaultsFor } from '../hooks/defaults.ts'
import type { List } from '../hooks/list.ts'
import { withStatus } from '../hooks/result.ts'
import { useList } from '../hooks/use-list.ts'
import { type Check, useShown } from '../hooks/use-shown.ts'
import { WATCH_READER } from './edge/reader-position.ts'
import { type Direction, load, reset, watchReader } from './load/loads.ts'
import { useLoads } from './load/use-loads.ts'
import { checkMaxPages, embeddedData, feedOf, infiniteQuery } from './options.ts'
import { entriesOf, type Feed } from './read/read-pages.ts'
import type {
  FetchPage,
  InfiniteData,
  UseInfiniteCollectionOptions,
  UseInfiniteCollectionResult,
} from './types.ts'
import { useOpeningPage } from './use-opening-page.ts'
import { usePrevious } from './use-previous.ts'
import { useMeta, useRowsSelector } from './use-rows-and-meta.ts'

/** How React Query describes a query that shows placeholder data. */
const STANDING_IN = { status: 'success', isSuccess: true, isPending: false, isLoading: false }

/**
 * A list that grows a page at a time, and neither repeats nor skips a row while others write.
 *
 * @example
 * const { entries, hasNextPage, fetchNextPage } = useInfiniteCollection<Product>('/products')
 */
export function useInfiniteCollection<T = Row, Href extends string = string, Meta = Row>(
  source: CollectionSource<T, Href> | null | undefined,
  options?: UseInfiniteCollectionOptions<NoInfer<QueriedOf<T, Href>>, T>,
): UseInfiniteCollectionResult<SummaryOf<T, Href>, Meta>
export function useInfiniteCollection(
  source: unknown,
  given: UseInfiniteCollectionOptions = {},
): UseInfiniteCollectionResult {
  const request = useList(source, given, () => checkMaxPages(given))
  const { binding, list, mayEmbed, schema } = request
  const { client, store } = binding
  const initialPage = useOpeningPage(list, given.initialPage)
  const options = { ...given, initialPage }
  const href = list?.collection.href
  const read =
    list && href
      ? infiniteQuery(list, options, mayEmbed)
      : { queryKey: toKey(client, 'infinite', ''), queryFn: skipToken }
  const key: Key = read.queryKey
  const enabled = read.queryFn !== skipToken && options.enabled !== false
  const embedded = useEmbedded(mayEmbed && (initialPage === 1 || !href) ? list : undefined)
  const query = useQuery({
    ...defaultsFor(binding, key, href),
    ...options.queryOptions,
    ...read,
    placeholderData: embedded,
    select: useRowsSelector(),
    structuralSharing: false,
    enabled,
  } as UseQueryOptions<InfiniteData>)

  // After a failure, rows of another filter would pass for the answer.
  const mayKeep = options.keepPrevious === true && enabled && !query.isError
  const previous = usePrevious(store, key, query.data, mayKeep)
  const shown = previous ?? { key, data: query.data }
  const [data, invalid] = useShown(store, shown.key, shown.data, schema, checkAll)
  const readMeta = useMeta(store, shown.key, embedded?.meta)
  const pages = data?.pages
  const entries = useMemo(() => entriesOf(pages), [pages])
  const [loading, loadError] = useLoads(store, key, query)

  const { hasNextPage = false, hasPreviousPage = false, totalEntries = null } = data ?? {}
  const isWhole = data && !hasNextPage && !hasPreviousPage
  const own = {
    ...useActions(list && enabled ? feedOf(store, list, options) : undefined),
    listKey: list ? shown.key.join() : '',
    data,
    entries,
    offset: (hasPreviousPage && pages?.[0]?.offset) || 0,
    totalEntries: totalEntries ?? (isWhole ? entries.length : null),
    hasNextPage,
    hasPreviousPage,
    get meta() {
      return readMeta()
    },
    isPlaceholderData: previous !== undefined,
    ...(previous && STANDING_IN),
  }
  return withStatus(
    withStatus(own, loading, href, request.error ?? invalid ?? loadError),
    query,
    href,
  )
}

/** The functions of the result. They stay the same from render to render. */
function useActions(feed: Feed | undefined) {
  const latest = useRef(feed)
  // The earliest effect there is: a child's effect may already load a page.
  useInsertionEffect(() => {
    latest.current = feed
  })
  return useMemo(() => {
    const fetchPage =
      (direction: Direction): FetchPage =>
      async (given) => {
        const { keep } = (given ?? {}) as { keep?: number }
        if (latest.current) await load(latest.current, direction, keep)
      }
    return {
      fetchNextPage: fetchPage('next'),
      fetchPreviousPage: fetchPage('previous'),
      reset: async () => latest.current && reset(latest.current),
      [WATCH_READER]: (isNearEnd: () => boolean) => watchReader(latest.current, isNearEnd),
    }
  }, [])
}

/** The embedded rows, to show until the query has them. */
function useEmbedded(list: List | undefined): InfiniteData | undefined {
  const last = useRef<InfiniteData>(undefined)
  const data = share(last.current, list && embeddedData(list))
  useEffect(() => {
    last.current = data
  })
  return data
}

function checkAll(data: InfiniteData, check: Check): InfiniteData {
  const pages = data.pages.map((page) => ({ ...page, entries: page.entries.map(check) }))
  return { ...data, pages }
}
