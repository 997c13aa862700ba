'use client'

import type { ApiBeeError, CollectionSource, Page, QueriedOf, Row, SummaryOf } from '@api-bee/core'
import { useCallback, useMemo, useState } from 'react'
import { pageQuery } from '../collection/options.ts'
import { keepMetaFresh } from '../hooks/meta.ts'
import { useHandler } from '../hooks/use-handler.ts'
import { useList } from '../hooks/use-list.ts'
import { type Check, createCheck } from '../hooks/use-shown.ts'
import type { Extent, Held } from './extent.ts'
import { checkAtLeast, toIndex } from './numbers.ts'
import { layRows, type Rows } from './rows.ts'
import type { UseVirtualCollectionOptions, UseVirtualCollectionResult } from './types.ts'
import { usePages, viewsOfList } from './use-pages.ts'
import { isSameView, type View } from './view-store.ts'

const NO_ROWS: Rows = { start: 0, entries: [], count: 0 }

/**
 * Any row of a collection by its index. It holds only the pages near the range that it is told of.
 *
 * @example
 * const { count, getRow, setRange } = useVirtualCollection<Product>('/products')
 */
export function useVirtualCollection<T = Row, Href extends string = string, Meta = Row>(
  source: CollectionSource<T, Href> | null | undefined,
  options?: UseVirtualCollectionOptions<NoInfer<QueriedOf<T, Href>>, T>,
): UseVirtualCollectionResult<SummaryOf<T, Href>, Meta>
export function useVirtualCollection(
  source: unknown,
  options: UseVirtualCollectionOptions = {},
): UseVirtualCollectionResult {
  const opened = useList(source, options, () => checkAtLeast('maxPages', options.maxPages ?? 1, 1))
  const { binding, list, mayEmbed, schema } = opened
  const { store } = binding
  let refusal = opened.error
  const listKey = list ? `${store.epoch} ${list.key.join()}` : ''
  const [range, setRange, initialIndex] = useRange(listKey, options.initialIndex)
  const enabled = options.enabled !== false && !range.isMoving
  const request = { ...options, list, listKey, range, mayEmbed, enabled }
  const { extent, numbers, held, results } = usePages(binding, request)

  const check = useMemo(() => schema && createCheck(schema), [schema])
  const checked = held.flatMap((page) => {
    try {
      return { ...page, shown: checkPage(page, check) }
    } catch (cause) {
      refusal ??= cause
      return []
    }
  })
  const { start, entries, count } = extent ? layRows(extent, numbers, checked) : NO_ROWS

  const failed = results.filter((result) => result.error && !result.isFetching)
  const error = (refusal ?? failed[0]?.error ?? null) as ApiBeeError | null
  const status = statusOf(error, extent)
  const hasNextPage = extent?.lastLength === null
  const retry = useHandler(async () => {
    // A row that the schema refused may have been put right.
    await Promise.all((refusal ? results : failed).map((result) => result.refetch()))
  })
  const refetch = useHandler(async () => {
    const stale = new Set<unknown>(list && viewsOfList(store, list).map((view) => view.query))
    await store.queryClient.invalidateQueries({ predicate: (query) => stale.has(query) })
  })
  return {
    count,
    totalEntries: extent?.grows && !hasNextPage ? count : (extent?.shownTotal ?? null),
    get meta() {
      if (list && extent?.meta) keepMetaFresh(store, pageQuery(list, numbers[0] ?? 1).queryKey)
      return extent?.meta
    },
    hasNextPage,
    getRow: (index) => entries[index - start],
    setRange,
    listKey,
    initialIndex,
    status,
    isPending: status === 'pending',
    isSuccess: status === 'success',
    isError: status === 'error',
    isFetching: results.some((result) => result.isFetching),
    isPaused: results.some((result) => result.isPaused),
    error,
    retry,
    refetch,
  }
}

/** The rows asked for. It is the top from the very render in which the list becomes another. */
function useRange(listKey: string, initialIndex: number | undefined) {
  const [startIndex, setStartIndex] = useState(() => toIndex(initialIndex))
  const [range, saveRange] = useState(rangeAt(startIndex))
  const [lastKey, setLastKey] = useState(listKey)
  const hasLeftList = lastKey !== '' && listKey !== lastKey
  if (listKey !== '' && listKey !== lastKey) {
    setLastKey(listKey)
    if (hasLeftList) {
      saveRange(rangeAt(0))
      setStartIndex(0)
    }
  }
  const setRange = useCallback<UseVirtualCollectionResult['setRange']>((given) => {
    const { first, last, isMoving } = given
    const next = { first: toIndex(first), last: toIndex(last), isMoving: Boolean(isMoving) }
    saveRange((held) => (isSameView(held, next) ? held : next))
  }, [])
  return [hasLeftList ? rangeAt(0) : range, setRange, startIndex] as const
}

function rangeAt(index: number): View {
  return { first: index, last: index, isMoving: false }
}

function statusOf(
  error: unknown,
  extent: Extent | undefined,
): UseVirtualCollectionResult['status'] {
  if (error) return 'error'
  return extent ? 'success' : 'pending'
}

function checkPage({ shown, confirmed }: Held, check: Check | undefined): Page {
  if (!check) return shown
  try {
    return { ...shown, entries: shown.entries.map(check) }
  } catch {
    // An optimistic value that the schema refuses waits for the server instead of failing the page.
    return { ...confirmed, entries: confirmed.entries.map(check) }
  }
}
