'use client'

import { ApiBeeError, type Entry, type Page, type WalkOptions } from '@api-bee/core'
import { useEffect, useRef } from 'react'
import type { Key } from '../cache/keys.ts'
import { remoteOf } from '../hooks/list.ts'
import { keepMetaFresh } from '../hooks/meta.ts'
import { withStatus } from '../hooks/result.ts'
import { type Check, createCheck, useShown } from '../hooks/use-shown.ts'
import { pageBefore } from './options.ts'
import type { UseCollectionResult } from './types.ts'
import { useNextPage } from './use-next-page.ts'
import type { PageRequest } from './use-page-request.ts'

const NO_ROWS: never[] = []

/** The page whose rows a hook shows in this render. */
interface PageAtHand {
  key: Key
  confirmed: Page | undefined
  /** It is an earlier page, kept while the one asked for loads. */
  isStandIn: boolean
}

/** Turns the page at hand into a hook's result, loads the next ahead, and leaves one past the end. */
export function usePageResult(
  request: PageRequest,
  query: { isFetching: boolean },
  { key, confirmed, isStandIn }: PageAtHand,
): { result: UseCollectionResult; hasData: boolean } {
  const { store, options, list, page } = request
  const [data, invalid] = useShown(store, key, confirmed, request.schema, checkPage)
  const current = isStandIn ? undefined : data
  const { isLastPage } = useNextPage(request, current, confirmed?.hasNextPage === true)
  const outOfBounds = current?.outOfBounds === true
  // A cached "past the end" may be about to change, so a running fetch is awaited.
  useLeavePastEnd(request, key, outOfBounds && !query.isFetching ? current : undefined)

  const own = {
    href: list?.collection.href ?? '',
    entries: NO_ROWS,
    perPage: list?.perPage ?? null,
    offset: null,
    ...data,
    ...positionOf(page, data, isLastPage),
    nextCursor: current?.nextCursor ?? null,
    outOfBounds,
    isPlaceholderData: isStandIn && data !== undefined,
    setPage: request.setPage,
    canSetPage: !('page' in options) || Boolean(options.onPageChange),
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

/** Moves back from a page that has proved to be past the end, once for each arrival there. */
function useLeavePastEnd(request: PageRequest, key: Key, pastEnd: Page | undefined): void {
  const { store, page, setPage } = request
  const leftKey = useRef<string>(undefined)
  useEffect(() => {
    if (pastEnd && leftKey.current !== key.join()) {
      const lastPage = pastEnd.totalPages ?? page
      // Always backwards, so that a wrong total cannot cause a loop.
      const target = lastPage < page ? lastPage : pageBefore(store, key, page)?.page
      setPage(target ?? 1, { replace: true })
    }
    leftKey.current = pastEnd ? key.join() : undefined
  })
}

/** Where the page asked for stands in its list, by `data`, which may be another page's. */
function positionOf(page: number, data: Page | undefined, isLastPage: boolean) {
  const totalPages = isLastPage ? page : (data?.totalPages ?? null)
  const hasNextPage = totalPages ? page < totalPages : data?.hasNextPage === true
  return {
    page,
    totalPages,
    totalEntries: totalEntriesOf(data, isLastPage),
    hasNextPage,
    hasPreviousPage: page > 1,
    nextPage: hasNextPage ? page + 1 : null,
    previousPage: page > 1 ? page - 1 : null,
  }
}

function totalEntriesOf(data: Page | undefined, isLastPage: boolean): number | null {
  if (!data) return null
  if (isLastPage && data.offset !== null) return data.offset + data.entries.length
  return data.totalEntries
}

async function readAll({ list, error, schema }: PageRequest, walk?: WalkOptions): Promise<Entry[]> {
  if (!list) throw error ?? new ApiBeeError('invalid_argument', 'The list has no source to read.')
  const rows = await remoteOf(list).toArray(walk)
  return schema ? rows.map(createCheck(schema)) : rows
}

function checkPage(page: Page, check: Check): Page {
  return { ...page, entries: page.entries.map(check) }
}
