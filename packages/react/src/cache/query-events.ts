// Turns what React Query does to our queries into arrivals of data.
import type { Query, QueryCacheNotifyEvent } from '@tanstack/react-query'
import { type Arrival, receive } from './arrival.ts'
import { isKeyOf, type Key } from './keys.ts'
import { isMarkedRemoved, markRemoved, patchQuietly } from './patch.ts'
import { dropQuery, predatesReset } from './reset.ts'
import type { Store } from './store.ts'
import type { View } from './view.ts'

type Action = Extract<QueryCacheNotifyEvent, { type: 'updated' }>['action']

/** What is needed to tell where a query's next data comes from. */
interface Watched {
  view: View
  /** The data that React Query puts back if the fetch that is under way is cancelled. */
  dataAtFetch?: unknown
  dataUpdatedAt: number
}

export function watchQueries(store: Store, clientName: string): void {
  const cache = store.queryClient.getQueryCache()
  const watchedQueries = new WeakMap<Query, Watched>()

  function add(query: Query): void {
    if (!isKeyOf(clientName, query.queryKey)) return
    const view = store.views.add(query, query.queryKey as Key)
    const watched = { view, dataUpdatedAt: query.state.dataUpdatedAt }
    watchedQueries.set(query, watched)
    if (query.state.data !== undefined) take(store, view, storedArrival(store, query))
  }

  for (const query of cache.getAll()) add(query)
  cache.subscribe((event) => {
    if (event.type === 'added') add(event.query)
    const watched = watchedQueries.get(event.query)
    if (!watched) return
    if (event.type === 'updated') onUpdate(store, watched, event.action)
    if (event.type === 'observerRemoved') dropRemovedRow(store, watched.view)
    if (event.type === 'removed') {
      watchedQueries.delete(event.query)
      forget(store, watched.view)
    }
  })
}

function onUpdate(store: Store, watched: Watched, action: Action): void {
  const { view } = watched
  const { data, dataUpdatedAt, fetchStatus } = view.query.state
  const isCancelled =
    action.type === 'setState' && data !== undefined && data === watched.dataAtFetch
  const arrival = isCancelled ? undefined : arrivalOf(store, watched, action)

  watched.dataUpdatedAt = dataUpdatedAt
  if (action.type === 'fetch') watched.dataAtFetch = data
  if (fetchStatus === 'idle') watched.dataAtFetch = undefined

  if (arrival) take(store, view, arrival)
  if (isCancelled && fetchStatus === 'idle') keepChanges(store, view)
  if (fetchStatus === 'idle') store.scheduler.wake()
  store.notify()
}

function arrivalOf(store: Store, watched: Watched, action: Action): Arrival | undefined {
  const { query, data: indexed } = watched.view
  if (action.type === 'success' && !action.manual) {
    const askedAt = store.readStarts.get(query.queryKey)
    store.readStarts.delete(query.queryKey)
    // A per-query persister answers without running the query's function.
    return askedAt ? { origin: 'server', askedAt } : { origin: 'unknown', askedAt: 0 }
  }
  if (query.state.data === indexed) return undefined
  if (action.type === 'success') return { origin: 'app', askedAt: store.now() }
  const isPatch = indexed !== undefined && query.state.dataUpdatedAt === watched.dataUpdatedAt
  return isPatch ? { origin: 'other-tab', askedAt: store.now() } : storedArrival(store, query)
}

function storedArrival(store: Store, { state }: Query): Arrival {
  if (state.dataUpdateCount === 0) return { origin: 'embedded', askedAt: 0 }
  // Hydrated data may come from a server whose clock is ahead.
  return { origin: 'restored', askedAt: Math.min(state.dataUpdatedAt, store.now()) }
}

function take(store: Store, view: View, arrival: Arrival): void {
  const { query } = view
  if (arrival.origin === 'restored' && predatesReset(store, query)) dropQuery(store, query)
  else receive(store, view, query.state.data, arrival)
}

/** A cancelled fetch has put back the state from its start, without the changes made since. */
function keepChanges(store: Store, view: View): void {
  patchQuietly(store, view, view.data)
  if (view.staleAt > view.askedAt) view.query.invalidate()
}

/** A removed row kept its data only for a Suspense hook that was showing it. */
function dropRemovedRow(store: Store, view: View): void {
  if (view.data !== undefined && isMarkedRemoved(view)) markRemoved(store, view)
}

function forget(store: Store, view: View): void {
  store.index.update(view, undefined)
  store.scheduler.forget(view)
  store.views.delete(view)
  store.notify()
}
