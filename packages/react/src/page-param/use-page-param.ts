'use client'

import { useCallback } from 'react'
import type { PageChangeHandler } from '../paginator/types.ts'
import { toPageNumber } from './page-number.ts'
import { type Pair, replaceParams } from './query-string.ts'
import type { SearchRouter } from './router.ts'
import { useQueryString } from './use-query-string.ts'

/**
 * Like `useState(1)`, with the page kept in the URL's `name` parameter, by the History API or by
 * `router`. A server has no `location`, so with no router it and hydration use `serverPage`.
 *
 * @example
 * const [page, setPage] = usePageParam()
 */
export function usePageParam(
  name = 'page',
  options?: {
    /** The page for a server's render and for hydration, if there is no `router`. The default is 1. */
    serverPage?: number | string | null | undefined
    /** The app's router, to be used in place of the History API. */
    router?: SearchRouter | undefined
  },
): [page: number, setPage: PageChangeHandler] {
  const { value: page, edit } = useQueryString(
    options?.router,
    (search) => readPage(search, name),
    toPageNumber(options?.serverPage),
  )
  const setPage = useCallback<PageChangeHandler>(
    (wanted, change) => edit((search) => withPage(search, name, toPageNumber(wanted)), change),
    [edit, name],
  )
  return [page, setPage]
}

function readPage(search: string, name: string): number {
  return toPageNumber(new URLSearchParams(search).get(name))
}

function withPage(search: string, name: string, page: number): string {
  if (page === readPage(search, name)) return search
  const pairs: Pair[] = page > 1 ? [[name, String(page)]] : []
  return replaceParams(search, (other) => other === name, pairs)
}
