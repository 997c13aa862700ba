'use client'

import { useSyncExternalStore } from 'react'
import { useHandler } from '../hooks/use-handler.ts'
import { navigateHistory, subscribeToHistory } from './history.ts'
import { isSameQuery } from './query-string.ts'
import type { SearchRouter } from './router.ts'
import { useNavigationsUnderWay } from './use-navigations-under-way.ts'

/** The URL's query string, whether a router or the History API keeps it. */
export interface QueryString<Value> {
  /** What `select` made of the query string that is showing. */
  value: Value
  /** The query string that is showing, then each one that a router has been asked for since. */
  route(): string[]
  /** Navigates to what `change` makes of the last query string of the route. */
  edit(change: (search: string) => string, options?: { replace: boolean }): void
}

/** A server has no `location`, so with no router it and hydration use `serverValue`. */
export function useQueryString<Value extends string | number>(
  router: SearchRouter | undefined,
  select: (search: string) => Value,
  serverValue: Value,
): QueryString<Value> {
  const routerSearch = router && String(router.search)
  const readSearch = () => routerSearch ?? location.search
  const value = useSyncExternalStore(
    router ? subscribeToNothing : subscribeToHistory,
    () => select(readSearch()),
    () => (router ? select(readSearch()) : serverValue),
  )
  const underWay = useNavigationsUnderWay(routerSearch)
  const route = useHandler(() => [readSearch(), ...underWay.searches()])

  const edit = useHandler<QueryString<Value>['edit']>((change, options) => {
    const searches = route()
    const next = change(searches.at(-1) as string)
    if (searches.every((search) => isSameQuery(search, next))) return
    const replace = options?.replace ?? false
    if (!router) return navigateHistory(next, { replace })
    underWay.add(next)
    router.navigate(withQuestionMark(next), { replace })
  })
  return { value, route, edit }
}

function subscribeToNothing(): () => void {
  return () => {}
}

function withQuestionMark(search: string): string {
  return search === '' || search.startsWith('?') ? search : `?${search}`
}
