import { type Key, partsOf } from '../cache/keys.ts'
import type { Store } from '../cache/store.ts'

/** What a list hook last had from the server. */
export interface Loaded<Data> {
  key: Key
  data: Data
  epoch: number
}

/**
 * Earlier data to show while `key` loads, if it is of the same href and the same user. It is read
 * from the cache again, so that writes still reach it.
 */
export function standInFor<Data>(
  store: Store,
  key: Key,
  earlier: Loaded<Data> | undefined,
): Data | undefined {
  if (!earlier || earlier.epoch !== store.epoch) return undefined
  if (partsOf(earlier.key).identity !== partsOf(key).identity) return undefined
  return store.queryClient.getQueryData<Data>(earlier.key) ?? earlier.data
}
