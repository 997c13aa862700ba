'use client'

import { ApiBeeError, type Entry, type Page, type WalkOptions } from '@api-bee/core'
import { QueryObserver } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import type { Key } from '../cache/keys.ts'
import { remoteOf } from '../hooks/list.ts'
import { keepMetaFresh } from '../hooks/meta.ts'
import { withStatus } from '../hooks/result.ts'
import { type Check, createCheck, useShown } from '../hooks/use-shown.ts'
import { useStore } from '../provider/context.ts'
import { pageBefore, pageQuery } from './options.ts'
import type { UseCollectionResult } from './types.ts'
import type { PageRequest } from './use-page-request.ts'

const NO_ROWS: never[] = []

/**
 * Turns the page at hand into a hook's result, loads the next ahead, and leaves one past the end.
 * `isStandIn` says that `confirmed` is an earlier page, kept while the one asked for loads.
 */
export function usePageResult(
  request: PageRequest,
  query: { isFetching: boolean },
  key: Key,
  confirmed: Page | undefined,
  isStandIn: boolean,
): { result: UseCollectionResult; hasData: boolean } {
  const { store, options, list, page, setPage } = request
  const [data, invalid] = useShown(store, key, confirmed, request.schema, checkPage)
  const current = isStandIn ? undefined : data

  const next = list && current && confirmed?.hasNextPage ? pageQuery(list, page + 1) : undefined
  const prefetches =
    request.query.enabled && options.prefetch !== false && !list?.collection.peek(page + 1, list)
  // biome-ignore lint/correctness/useExhaustiveDependencies: the options stand for their key
  useEffect(() => {
    if (!next || !prefetches) return
    // An observer, so that a prefetch nobody needs any more is aborted.
    const stop = new QueryObserver(store.queryClient, {
      ...request.query,
      ...next,
      initialData: undefined,
      refetchInterval: false,
    }).subscribe(() => {})
    // Later, so that the hook can first take the request over.
    return () => queueMicrotask(stop)
  }, [store, store.epoch, prefetches, next?.queryKey.join()])

  // With no total, an empty next page shows that this one is the last.
  const isLast = useStore(
    store,
    () =>
      next &&
      current?.totalPages === null &&
      !!store.queryClient.getQueryData(next.queryKey)?.outOfBounds,
  )

  const outOfBounds = !!current?.outOfBounds
  const from = outOfBounds && !query.isFetching && key.join()
  const left = useRef<string | false>(false)
  useEffect(() => {
    if (from && from !== left.current) {
      // Always backwards, so that a wrong total cannot cause a loop.
      const last = current?.totalPages ?? page
      setPage(last < page ? last : (pageBefore(store, key, page)?.page ?? 1), { replace: true })
    }
    left.current = from
  })

  const totalPages = isLast ? page : (data?.totalPages ?? null)
  const hasNextPage = totalPages ? page < totalPages : !!data?.hasNextPage
  const own = {
    href: list?.collection.href ?? '',
    entries: NO_ROWS,
    perPage: list?.perPage ?? null,
    totalEntries: null,
    offset: null,
    ...data,
    ...(isLast &&
      current?.offset != null && { totalEntries: current.offset + current.entries.length }),
    page,
    totalPages,
    hasNextPage,
    nextCursor: current?.nextCursor ?? null,
    hasPreviousPage: page > 1,
    nextPage: hasNextPage ? page + 1 : null,
    previousPage: page - 1 || null,
    outOfBounds,
    isPlaceholderData: isStandIn && !!data,
    setPage,
    canSetPage: !('page' in options) || !!options.onPageChange,
    setPerPage: request.setPerPage,
    toArray: (walk?: WalkOptions) => readAll(request, walk),
  }
  function readWhole(): Page | undefined {
    request.reads.noteMeta()
    if (data?.meta !== undefined) keepMetaFresh(store, key)
    return data
  }
  Object.defineProperties(own, {
    data: { enumerable: true, get: readWhole },
    meta: { enumerable: true, get: () => readWhole()?.meta },
  })
  const result = withStatus<UseCollectionResult>(own, query, own.href, request.error ?? invalid)
  return { result, hasData: data !== undefined }
}

async function readAll({ list, error, schema }: PageRequest, walk?: WalkOptions): Promise<Entry[]> {
  if (!list) throw error ?? new ApiBeeError('invalid_argument', 'The list has no source to read.')
  const rows = await remoteOf(list).toArray(walk)
  return schema ? rows.map(createCheck(schema)) : rows
}

function checkPage(page: Page, check: Check): Page {
  return { ...page, entries: page.entries.map(check) }
}
