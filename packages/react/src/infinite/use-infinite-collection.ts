'use client'

import type { CollectionSource, QueriedOf, Row, SummaryOf } from '@api-bee/core'
import { skipToken, type UseQueryOptions, useQuery } from '@tanstack/react-query'
import { useEffect, useInsertionEffect, useMemo, useRef } from 'react'
import { type Key, toKey } from '../cache/keys.ts'
import { share } from '../cache/share.ts'
import { defaultsFor } from '../hooks/defaults.ts'
import type { List } from '../hooks/list.ts'
import { withStatus } from '../hooks/result.ts'
import { type ListRequest, useList } from '../hooks/use-list.ts'
import { type Check, useShown } from '../hooks/use-shown.ts'
import { WATCH_READER } from './edge/reader-position.ts'
import { loadPage } from './load/load-page.ts'
import { type Direction, reset, watchReader } from './load/loads.ts'
import { useLoads } from './load/use-loads.ts'
import { checkMaxPages, embeddedData, feedOf, infiniteQuery } from './options.ts'
import { entriesOf, type Feed } from './read/feed.ts'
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
  const { binding, list, schema } = request
  const { store } = binding
  const href = list?.collection.href
  const options = { ...given, initialPage: useOpeningPage(list, given.initialPage) }
  const { query, key, enabled, embedded } = useListQuery(request, options)

  // After a failure, rows of another filter would pass for the answer.
  const mayKeep = options.keepPrevious === true && enabled && !query.isError
  const previous = usePrevious(store, key, query.data, mayKeep)
  const shown = previous ?? { key, data: query.data }
  const [data, invalid] = useShown(store, shown.key, shown.data, schema, checkAll)
  const readMeta = useMeta(store, shown.key, embedded?.meta)
  const pages = data?.pages
  const entries = useMemo(() => entriesOf(pages), [pages])
  const [loadFields, loadError] = useLoads(store, key, query)
  const actions = useActions(list && enabled ? feedOf(store, list, options) : undefined)

  const own = {
    ...actions,
    listKey: list ? shown.key.join() : '',
    data,
    entries,
    ...positionOf(data, entries.length),
    get meta() {
      return readMeta()
    },
    isPlaceholderData: previous !== undefined,
    ...(previous && STANDING_IN),
  }
  const withLoads = withStatus<object>(own, loadFields, href, request.error ?? invalid ?? loadError)
  return withStatus(withLoads, query, href)
}

/** The list's query, which reads its first page and its refreshes. */
function useListQuery(
  { binding, list, mayEmbed }: ListRequest,
  options: UseInfiniteCollectionOptions & { initialPage: number },
) {
  const href = list?.collection.href
  const read =
    list && href
      ? infiniteQuery(list, options, mayEmbed)
      : { queryKey: toKey(binding.client, 'infinite', ''), queryFn: skipToken }
  const key: Key = read.queryKey
  const enabled = read.queryFn !== skipToken && options.enabled !== false
  // With no href, the embedded rows are all that there is to open at.
  const opensAtTop = options.initialPage === 1 || !href
  const embedded = useEmbedded(mayEmbed && opensAtTop ? list : undefined)
  const query = useQuery({
    ...defaultsFor(binding, key, href),
    ...options.queryOptions,
    ...read,
    placeholderData: embedded,
    select: useRowsSelector(),
    structuralSharing: false,
    enabled,
  } as UseQueryOptions<InfiniteData>)
  return { query, key, enabled, embedded }
}

/** Where the rows that are held stand in their collection. */
function positionOf(data: InfiniteData | undefined, rowCount: number) {
  if (!data) return { offset: 0, totalEntries: null, hasNextPage: false, hasPreviousPage: false }
  const { pages, totalEntries, hasNextPage, hasPreviousPage } = data
  const isWhole = !hasNextPage && !hasPreviousPage
  return {
    offset: hasPreviousPage ? (pages[0]?.offset ?? 0) : 0,
    totalEntries: totalEntries ?? (isWhole ? rowCount : null),
    hasNextPage,
    hasPreviousPage,
  }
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
        if (latest.current) await loadPage(latest.current, direction, keep)
      }
    return {
      fetchNextPage: fetchPage('next'),
      fetchPreviousPage: fetchPage('previous'),
      async reset() {
        if (latest.current) await reset(latest.current)
      },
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
