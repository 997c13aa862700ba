import { type Mutation, onlineManager, type Query } from '@tanstack/react-query'
import { LOG_MS } from './change-log.ts'
import type { Store } from './store.ts'

/** The mutation option that says which store a write goes to. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for('api-bee.store')

/** Forgets every row and write, in mounted hooks and answers still in flight too. */
export function reset(store: Store): void {
  store.epoch++
  store.resetAt = store.now()
  dropMutations(store)
  store.inbox.clear()
  store.pending.clear()
  store.createdHrefs.clear()
  store.log.clear()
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

/** Takes our writes out of React Query's mutation cache, from where they could be persisted. */
function dropMutations(store: Store): void {
  const cache = store.queryClient.getMutationCache()
  const ours = cache.getAll().filter(({ options }) => Object(options)[STORE] === store)
  const running = ours.filter(({ state }) => state.status === 'pending')
  if (running.length > store.pending.size) store.hasDroppedMutations = true
  for (const mutation of ours) {
    cache.remove(mutation)
    if (mutation.state.isPaused) runToFailure(mutation)
  }
}

/** The cache will not wake a mutation that it has dropped, whose caller waits to hear of it. */
function runToFailure(mutation: Mutation): void {
  const wake = () => void mutation.continue().then(stop, stop)
  const stop = onlineManager.subscribe(wake)
  wake()
}
