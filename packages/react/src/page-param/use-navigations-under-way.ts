'use client'

import { useEffect, useInsertionEffect, useRef } from 'react'
import { useHandler } from '../hooks/use-handler.ts'
import { isSameQuery } from './query-string.ts'

/** Hooks that share a router tell each other what they asked of it with this event. */
const NAVIGATION = 'api-bee:navigation'

interface Navigation {
  from: string | undefined
  to: string
}

interface NavigationsUnderWay {
  searches(): string[]
  add(search: string): void
}

/**
 * The query strings that a router has been asked for and does not show yet, oldest first. A router
 * may take a render or a request to follow, and a change made meanwhile must build on these.
 */
export function useNavigationsUnderWay(shown: string | undefined): NavigationsUnderWay {
  const searches = useRef<string[]>([])
  useInsertionEffect(() => {
    searches.current = stillAhead(searches.current, shown ?? '')
  }, [shown])

  const record = useHandler(({ from, to }: Navigation) => {
    if (shown === undefined || from !== shown) return
    // A return to what is showing will never be seen to arrive.
    if (isSameQuery(to, shown)) searches.current = []
    else if (searches.current.at(-1) !== to) searches.current.push(to)
  })

  // React Native has no events on its global object.
  useEffect(() => {
    const listener = (event: Event) => record((event as CustomEvent<Navigation>).detail)
    globalThis.addEventListener?.(NAVIGATION, listener)
    return () => globalThis.removeEventListener?.(NAVIGATION, listener)
  }, [record])

  return {
    searches: () => searches.current,
    add(to) {
      const detail = { from: shown, to }
      record(detail)
      globalThis.dispatchEvent?.(new CustomEvent(NAVIGATION, { detail }))
    },
  }
}

/** A query string that nobody asked for, as after Back, ends all that was under way. */
function stillAhead(searches: string[], shown: string): string[] {
  const hasArrived = searches.map((search) => isSameQuery(search, shown))
  const lastArrived = hasArrived.lastIndexOf(true)
  return lastArrived < 0 ? [] : searches.slice(lastArrived + 1)
}
