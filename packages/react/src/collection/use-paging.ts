'use client'

import { useEffect, useRef, useState } from 'react'
import { useHandler } from '../hooks/use-handler.ts'
import { toPageNumber } from '../page-param/page-number.ts'
import type { PageChangeHandler } from '../paginator/types.ts'
import type { UseCollectionOptions } from './types.ts'

type Options = Pick<
  UseCollectionOptions,
  'page' | 'pageKey' | 'onPageChange' | 'perPage' | 'onPerPageChange'
>

/** What a render says about the page. */
interface Given {
  /** Absent while there is no list to read. */
  listKey: string | undefined
  /** Absent if the hook owns the page. */
  appsPage: number | undefined
  pageKey: string | undefined
}

interface PageState extends Given {
  /** The hook's page. If the app owns the page, this stands in until the app has followed. */
  ownPage: number | undefined
}

/** The page size: the app's if it listens for changes, else the last one set. */
export function usePerPage({
  perPage,
  onPerPageChange,
}: Options): [number | undefined, (perPage: number) => void] {
  const [chosen, setChosen] = useState<{ size: number; inPlaceOf: number | undefined }>()
  if (chosen && chosen.inPlaceOf !== perPage) setChosen(undefined)
  const choose = (size: number) => setChosen({ size, inPlaceOf: perPage })
  const setPerPage = useHandler(onPerPageChange ?? choose)
  return [chosen?.size ?? perPage, setPerPage]
}

/** The page to show. It is 1 from the very render in which the list becomes another. */
export function usePage(
  options: Options,
  listKey: string | undefined,
): [number, PageChangeHandler] {
  const { pageKey, onPageChange } = options
  const appsPage = 'page' in options ? toPageNumber(options.page) : undefined
  const given = { listKey, appsPage, pageKey }
  const [saved, save] = useState<PageState>({ ...given, ownPage: undefined })
  const state = stateAfter(saved, given, Boolean(onPageChange))
  if (state !== saved) save(state)

  const setPage = useHandler<PageChangeHandler>((wanted, ...change) => {
    const page = toPageNumber(wanted)
    if (appsPage === undefined) save((last) => ({ ...last, ownPage: page }))
    else if (page === appsPage) save((last) => ({ ...last, ownPage: undefined }))
    onPageChange?.(page, ...change)
  })

  // One call for each restart, though StrictMode runs effects twice.
  const reportedListKey = useRef(state.listKey)
  useEffect(() => {
    const hasRestarted = reportedListKey.current !== state.listKey && state.ownPage !== undefined
    if (hasRestarted) onPageChange?.(1, { replace: true })
    reportedListKey.current = state.listKey
  })
  return [state.ownPage ?? appsPage ?? 1, setPage]
}

/** Gives `saved` itself if nothing has changed. `canTellApp`: there is an `onPageChange`. */
function stateAfter(saved: PageState, given: Given, canTellApp: boolean): PageState {
  const listKey = given.listKey ?? saved.listKey
  // A page that changes along with the filter, as on Back, is meant for the new list.
  const isChosenAnew = given.appsPage !== saved.appsPage || given.pageKey !== saved.pageKey
  if (isChosenAnew) return { ...given, listKey, ownPage: undefined }
  if (listKey === saved.listKey) return saved
  return { ...given, ownPage: restarts(saved, canTellApp) ? 1 : undefined }
}

/** Whether a new list takes the place of one that was past page 1, and the page can be moved. */
function restarts({ listKey, appsPage, ownPage = 1 }: PageState, canTellApp: boolean): boolean {
  if (listKey === undefined) return false
  if (appsPage === undefined) return ownPage > 1
  return appsPage > 1 && canTellApp
}
