import type { ApiBeeError } from '@api-bee/core'
import type { UseQueryOptions } from '@tanstack/react-query'
import type { Key } from '../cache/keys.ts'
import { share } from '../cache/share.ts'
import type { Binding } from '../provider/context.ts'

/** React Query's own options, less those that a hook has to set itself. */
export type QueryOptions<Data> = Omit<
  UseQueryOptions<Data, ApiBeeError, Data, Key>,
  'queryKey' | 'queryFn' | 'select' | 'initialData' | 'placeholderData' | 'enabled'
>

type Defaults = Pick<
  UseQueryOptions<unknown, ApiBeeError>,
  'retry' | 'networkMode' | 'structuralSharing'
> & {
  staleTime: number
}

const MAX_RETRIES = 3

/** Our defaults for a query, each giving way to the app's. */
export function defaultsFor({ client, store }: Binding, queryKey: Key, href?: string): Defaults {
  const app = store.queryClient.defaultQueryOptions({ queryKey })
  const capabilities = href ? client.adapter.capabilities?.(href) : undefined
  return {
    staleTime: (app.staleTime as number | undefined) ?? 30_000,
    retry: app.retry ?? (capabilities?.retries ? false : shouldRetry),
    structuralSharing: app.structuralSharing ?? share,
    networkMode: app.networkMode ?? (capabilities?.offline ? 'always' : 'online'),
  }
}

function shouldRetry(failures: number, { code, status }: ApiBeeError): boolean {
  if (failures >= MAX_RETRIES) return false
  return code === 'network' || code === 'timeout' || (status ?? 0) >= 500
}
