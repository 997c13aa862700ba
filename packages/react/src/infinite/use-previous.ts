'use client'

import { useEffect, useRef } from 'react'
import type { Key } from '../cache/keys.ts'
import type { Store } from '../cache/store.ts'
import { type Loaded, standInFor } from '../hooks/stand-in.ts'
import { useStore } from '../provider/context.ts'
import type { InfiniteData } from './types.ts'

/** The last list of the same href that had loaded, while the one under `key` has not. */
export function usePrevious(
  store: Store,
  key: Key,
  loaded: InfiniteData | undefined,
  isWanted: boolean,
): { key: Key; data: InfiniteData } | undefined {
  const lastLoaded = useRef<Loaded<InfiniteData>>(undefined)
  useEffect(() => {
    if (loaded) lastLoaded.current = { key, data: loaded, epoch: store.epoch }
  })
  const data = useStore(store, () => {
    if (loaded || !isWanted) return undefined
    return standInFor(store, key, lastLoaded.current)
  })
  if (!data || !lastLoaded.current) return undefined
  return { key: lastLoaded.current.key, data }
}
