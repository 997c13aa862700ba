'use client'

import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react'
import { toPageNumber } from '../page-param/page-number.ts'
import type { PageChangeHandler } from '../paginator/types.ts'
import type { UseCollectionOptions } from './types.ts'

type Options = Pick<
  UseCollectionOptions,
  'page' | 'pageKey' | 'onPageChange' | 'perPage' | 'onPerPageChange'
>

/** The page size: the app's if it listens for changes, else the last one set. */
export function usePerPage({
  perPage,
  onPerPageChange,
}: Options): [number | undefined, (perPage: number) => void] {
  const [chosen, choose] = useState<{ size: number; perPage: number | undefined }>()
  if (chosen && chosen.perPage !== perPage) choose(undefined)
  const setPerPage = useHandler(onPerPageChange ?? ((size: number) => choose({ size, perPage })))
  return [chosen?.size ?? perPage, setPerPage]
}

/** The page to show. It is 1 from the very render in which `list` becomes another list. */
export function usePage(options: Options, list: string | undefined): [number, PageChangeHandler] {
  const { pageKey, onPageChange } = options
  const given = 'page' in options ? toPageNumber(options.page) : 0
  // `page` stands in for the app's page until the app has followed.
  const [saved, save] = useState({ list, given, pageKey, page: 0 })
  let state = saved
  const isChosenAnew = given !== saved.given || pageKey !== saved.pageKey
  if (isChosenAnew || (list && list !== saved.list)) {
    // A page that changes along with the filter, as on Back, is meant for the new list.
    const restarts =
      !isChosenAnew && saved.list && (given ? given > 1 && onPageChange : saved.page > 1)
    state = { list: list ?? saved.list, given, pageKey, page: restarts ? 1 : 0 }
    save(state)
  }
  const page = state.page || given || 1

  const setPage = useHandler<PageChangeHandler>((wanted, ...change) => {
    const next = toPageNumber(wanted)
    if (!given || next === given) save((last) => ({ ...last, page: given ? 0 : next }))
    onPageChange?.(next, ...change)
  })

  // One call for each restart, though StrictMode runs effects twice.
  const told = useRef(state)
  useEffect(() => {
    if (told.current.list !== state.list && state.page) onPageChange?.(1, { replace: true })
    told.current = state
  })
  return [page, setPage]
}

/** A function that never changes, and calls the latest `handler`. */
export function useHandler<Handler extends (...args: never[]) => unknown>(
  handler: Handler,
): Handler {
  const latest = useRef(handler)
  useInsertionEffect(() => {
    latest.current = handler
  })
  return useCallback((...args: never[]) => latest.current(...args), []) as Handler
}
