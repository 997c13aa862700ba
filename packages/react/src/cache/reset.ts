import type { Query } from '@tanstack/react-query'
import { LOG_MS } from './change-log.ts'
import type { Store } from './store.ts'

/** Forgets every row and write, in mounted hooks and answers still in flight too. */
export function reset(store: Store): void {
  store.epoch++
  store.resetAt = store.now()
  store.mutations?.dropAll()
  store.inbox.clear()
  store.pending.clear()
  store.createdHrefs.clear()
  store.index.forgetKeys()
  store.log.clear()
  store.echoes.clear()
  for (const { query } of store.views.all()) dropQuery(store, query)
  store.notifyNow()
}

/** Whether restored data is the last user's, which a persister may have been loading still. */
export function predatesReset(store: Store, query: Query): boolean {
  const { resetAt } = store
  if (resetAt === undefined || store.now() - resetAt > LOG_MS) return false
  return query.state.dataUpdatedAt < resetAt
}

export function dropQuery(store: Store, query: Query): void {
  // Removing a query cancels it, but its observers hear only of a new state.
  store.queryClient.getQueryCache().remove(query)
  query.setState({ data: undefined, status: 'pending' })
}
