'use client'

import type { RegisteredClient } from '@api-bee/core'
import { useMemo } from 'react'
import { useBinding } from './context.ts'

/** What `useApiBee` returns. */
export interface ApiBee {
  /** It has the type under `client` in `Register`, if there is one. */
  client: RegisteredClient
  /** Refreshes a row's copies, or a collection's lists. */
  invalidate(href: string): void
  /** Forgets everything, in mounted hooks and answers still in flight too. For sign-out. */
  reset(): void
}

/** The provider's client, and the ways to tell the cache that it is out of date. */
export function useApiBee(): ApiBee {
  const { client } = useBinding()
  return useMemo(
    () => ({
      client: client as RegisteredClient,
      invalidate: client.invalidate,
      reset: client.reset,
    }),
    [client],
  )
}
