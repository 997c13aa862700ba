import type { QueryClient, QueryFunctionContext } from '@tanstack/react-query'
import { type Key, partsOf } from './keys.ts'
import { watchQueries } from './query-events.ts'
import { Store } from './store.ts'

/** The store lives on the query cache, so that both are collected together. */
export function storeOf(queryClient: QueryClient, clientName: string): Store {
  const stores = queryClient.getQueryCache() as unknown as Record<symbol, Store | undefined>
  const slot = Symbol.for(`api-bee.${clientName}`)
  const known = stores[slot]
  if (known) return known
  const store = new Store(queryClient)
  stores[slot] = store
  watchQueries(store, clientName)
  return store
}

/** Notes when a request starts, which decides which changes its answer may lack. */
export function startRead({ client, queryKey }: QueryFunctionContext<Key>): Store {
  const store = storeOf(client, partsOf(queryKey).clientName)
  store.readStarts.set(queryKey, store.now())
  return store
}
