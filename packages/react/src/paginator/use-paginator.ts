'use client'

import { ApiBeeError } from '@api-bee/core'
import { useEffect, useRef } from 'react'
import { toPageNumber } from '../page-param/page-number.ts'
import { slotsOf } from './slots.ts'
import type { PageChangeHandler, PaginatorOptions, PaginatorState } from './types.ts'

/**
 * The logic of `<Paginator>`, for markup of your own.
 *
 * @example
 * const { slots, setPage } = usePaginator({ collection: products })
 */
export function usePaginator(options: PaginatorOptions): PaginatorState {
  const { collection, siblings = 1 } = options
  const source = collection ?? options
  const page = toPageNumber(source.page)
  const totalPages = toPageCount(source.totalPages)
  const hasNextPage = totalPages === null ? (source.hasNextPage ?? true) : page < totalPages
  useLeavePastEnd(options, page, totalPages)

  return {
    page,
    totalPages,
    hasNextPage,
    hasPreviousPage: page > 1,
    slots: slotsOf({ page, totalPages, hasNextPage }, siblings),
    setPage(wanted) {
      const target = toPageNumber(Math.min(wanted, totalPages ?? wanted))
      if (target === page) return
      const handler = handlerOf(options)
      if (!handler) throw new ApiBeeError('config', '<Paginator> needs onPageChange.')
      handler(target)
    },
  }
}

/** What turns the page in place, if anything can. */
export function handlerOf(options: PaginatorOptions): PageChangeHandler | undefined {
  const { onPageChange, collection } = options
  if (onPageChange) return onPageChange
  return collection?.canSetPage === false ? undefined : collection?.setPage
}

/** A list with no rows has one page. An app's own division may give a fraction, or `NaN`. */
function toPageCount(given: number | null | undefined): number | null {
  if (given == null) return null
  const count = Math.ceil(given)
  return Number.isNaN(count) ? null : Math.max(1, count)
}

/** Has `onPageChange` move back from a page past the end, once for each arrival there. */
function useLeavePastEnd(options: PaginatorOptions, page: number, totalPages: number | null): void {
  const { collection, onPageChange } = options
  const isPastTotal = totalPages !== null && page > totalPages
  const lastWithRows = useRef(1)
  const leftPage = useRef<number>(undefined)

  /** Always backwards, so that a wrong total cannot cause a loop. */
  function pageToReturnTo(): number {
    if (isPastTotal) return totalPages
    return lastWithRows.current < page ? lastWithRows.current : 1
  }

  useEffect(() => {
    if (!onPageChange || collection?.isPlaceholderData) return
    if (collection?.entries.length) lastWithRows.current = page
    const isPastEnd = collection ? collection.outOfBounds : isPastTotal
    if (!isPastEnd) {
      leftPage.current = undefined
      return
    }
    if (page === 1 || leftPage.current === page) return
    // A cached "past the end" may be about to change, so a running fetch is awaited.
    if (collection?.isFetching) return
    leftPage.current = page
    onPageChange(pageToReturnTo(), { replace: true })
  })
}
