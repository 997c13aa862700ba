// How the loads at the two ends of a list stand.
import type { Query } from '@tanstack/react-query'
import type { Key } from '../../cache/keys.ts'
import { patch } from '../../cache/patch.ts'
import type { Store } from '../../cache/store.ts'
import { firstPages } from '../read/ends.ts'
import type { Feed } from '../read/feed.ts'
import type { InfiniteData } from '../types.ts'

export type Direction = 'next' | 'previous'

/** A load in flight or waiting for the network, or the failure of the last one. */
export type Load =
  | { status: 'loading' | 'paused'; done: Promise<void>; abort(): void }
  | { status: 'failed'; error: unknown; retry(): void }

/**
 * What goes on around one list's query. React Query runs one fetch at a time and writes back what
 * it held when that began, so only a refresh is its fetch, and further pages load beside it.
 */
export interface Loads {
  next?: Load | undefined
  previous?: Load | undefined
  /** The query's fetch is going back to one page. */
  isResetting?: boolean
  /** The query's fetch has its result, and is about to store it. */
  isLanding?: boolean
  /** Whether the reader is nearer to the last row than to the first, if an edge can tell. */
  isReaderNearEnd?: (() => boolean) | undefined
}

export type ListQuery = Query<InfiniteData>

const DIRECTIONS = ['next', 'previous'] as const
const LOADS = /* @__PURE__ */ Symbol.for('api-bee.loads')

export function queryAt(store: Store, key: Key): ListQuery | undefined {
  return store.views.at(key)?.query as ListQuery | undefined
}

/** They live on the query, so that all hooks on one list share them and they go when it does. */
export function loadsOf(query: ListQuery | undefined): Loads {
  const holder = (query ?? {}) as { [LOADS]?: Loads }
  holder[LOADS] ??= {}
  return holder[LOADS]
}

export function abortLoads(query: ListQuery | undefined): void {
  const loads = loadsOf(query)
  for (const direction of DIRECTIONS) {
    const current = loads[direction]
    if (current?.status !== 'failed') current?.abort()
    loads[direction] = undefined
  }
}

export function forgetFailures(loads: Loads): void {
  for (const direction of DIRECTIONS) {
    if (loads[direction]?.status === 'failed') loads[direction] = undefined
  }
}

/** Lets refreshes ask where the reader is, until the function returned is called. */
export function watchReader(feed: Feed | undefined, isNearEnd: () => boolean): () => void {
  const loads = loadsOf(feed && queryAt(feed.store, feed.key))
  loads.isReaderNearEnd = isNearEnd
  return () => {
    if (loads.isReaderNearEnd === isNearEnd) loads.isReaderNearEnd = undefined
  }
}

/** Loads the pages that failed again. */
export function retryFailures(loads: Loads): void {
  for (const direction of DIRECTIONS) {
    const current = loads[direction]
    if (current?.status === 'failed') current.retry()
  }
}

/** Goes back to the first page at once if it is held, and reads it again. */
export async function reset({ store, key }: Feed): Promise<void> {
  const view = store.views.at(key)
  if (!view) return
  const query = view.query as ListQuery
  const loads = loadsOf(query)
  const { data } = query.state
  abortLoads(query)
  if (data && data.pages.length > 1 && !data.hasPreviousPage) {
    patch(store, view, firstPages(data, 1))
  }
  loads.isResetting = true
  const fetching = query.fetch(undefined, { cancelRefetch: true })
  const { promise } = query
  await fetching.catch(() => {})
  // After a failure, what is on the screen is again what a refresh must cover.
  if (query.promise === promise) loads.isResetting = false
}
