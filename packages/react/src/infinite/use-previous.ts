'use client'

import { useEffect, useRef } from 'react'
import { type Key, partsOf } from '../cache/keys.ts'
import type { Store } from '../cache/store.ts'
import { useStore } from '../provider/context.ts'
import type { InfiniteData } from './types.ts'

/** A list's rows, with the key that they were read under. */
export interface Keyed {
  key: Key
  data: InfiniteData
}

/**
 * The last list of the same href that had loaded, while the one under `key` has not. It is read
 * from the cache again, so that writes still reach it.
 */
export function usePrevious(
  store: Store,
  key: Key,
  loaded: InfiniteData | undefined,
  isWanted: boolean,
): Keyed | undefined {
  const last = useRef<Keyed & { store: Store; epoch: number }>(undefined)
  useEffect(() => {
    if (loaded) last.current = { key, data: loaded, store, epoch: store.epoch }
  })
  const data = useStore(store, () => {
    const held = last.current
    if (loaded || !isWanted || !held) return undefined
    const isSameUser = held.store === store && held.epoch === store.epoch
    if (!isSameUser || partsOf(held.key).identity !== partsOf(key).identity) return undefined
    return store.queryClient.getQueryData<InfiniteData>(held.key) ?? held.data
  })
  return data && last.current && { key: last.current.key, data }
}
