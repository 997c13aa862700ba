'use client'

import { ApiBeeError, type Client } from '@api-bee/core'
import { QueryClient, QueryClientContext, QueryClientProvider } from '@tanstack/react-query'
import {
  type ReactElement,
  type ReactNode,
  useContext,
  useInsertionEffect,
  useMemo,
  useState,
} from 'react'
import { onClientEvent } from '../cache/client-events.ts'
import { reset } from '../cache/reset.ts'
import { storeOf } from '../cache/store-of.ts'
import { useBeforePaint } from '../hooks/use-before-paint.ts'
import { mutationsOf } from '../writes/mutations.ts'
import { BindingContext } from './context.ts'

const UNMOUNTED = Symbol.for('api-bee.queryClient')

type Keeper = { [UNMOUNTED]?: QueryClient | undefined }

/** The props of `<ApiBeeProvider>`. */
export interface ApiBeeProviderProps {
  /** The result of `createClient`. If you pass another client, the cache starts empty. */
  client: Client
  /** Fields that belong to a list, such as a search score, and so never pass between copies. */
  listFields?: readonly string[] | undefined
  children?: ReactNode
}

/** Gives the hooks below it their client. It uses the app's QueryClient, or makes one. */
export function ApiBeeProvider({
  client,
  listFields,
  children,
}: ApiBeeProviderProps): ReactElement {
  if (!client?.subscribe) {
    throw new ApiBeeError('config', '<ApiBeeProvider> needs client={createClient({ adapter })}.')
  }
  const outer = useContext(QueryClientContext)
  const own = useOwnQueryClient(client, outer)
  const store = storeOf(outer ?? own, client.name)
  if (listFields) store.listFields = listFields

  // The earliest effect there is: a child's effect may already invalidate or reset.
  useInsertionEffect(() => {
    delete (client as Keeper)[UNMOUNTED]
    store.stopListening?.()
    store.stopListening = client.subscribe((event) => onClientEvent(store, event))
    // The app's cache outlives the provider, so it must still hear of a sign-out or a write.
    if (!outer) return () => store.stopListening?.()
  }, [client, store, outer])

  useBeforePaint(() => {
    if (store.client && store.client !== client) {
      if (store.providerCount > 0) {
        const text = `Two clients named "${client.name}" share one QueryClient. Give each its own name.`
        throw new ApiBeeError('config', text)
      }
      // The rows may be those of another server, tenant or user.
      reset(store)
    }
    store.client = client
    store.providerCount++
    mutationsOf(store).restoreAll()
    return () => void store.providerCount--
  }, [client, store])

  const binding = useMemo(() => ({ client, store }), [client, store])
  return (
    <QueryClientProvider client={store.queryClient}>
      <BindingContext.Provider value={binding}>{children}</BindingContext.Provider>
    </QueryClientProvider>
  )
}

/** React drops the state of a first render that suspends, so until it commits the client keeps it. */
function useOwnQueryClient(client: Client, outer: QueryClient | undefined): QueryClient {
  const [queryClient] = useState(() => {
    if (outer) return outer
    const keeper = client as Keeper
    const own = keeper[UNMOUNTED] ?? new QueryClient()
    if (typeof window !== 'undefined') keeper[UNMOUNTED] = own
    return own
  })
  return queryClient
}
