import { ApiBeeError, identityOf } from '@api-bee/core'
import { isReady } from '../cache/rows.ts'
import type { Store } from '../cache/store.ts'

/** Suspends while a source is at or under a row that is being created. It cannot wait for others. */
export function awaitSource(store: Store, source: unknown, hook: string): void {
  if (isReady(source)) return
  const [rowHref = ''] = identityOf(source)?.split(/[/?]/) ?? []
  const isCreating = () => store.pending.touches(rowHref)
  if (!isCreating()) {
    const text = `${hook} cannot wait for a source. Render the component once there is one.`
    throw new ApiBeeError('invalid_argument', text)
  }
  throw new Promise<void>((resolve) => {
    const stop = store.subscribe(() => {
      if (isCreating()) return
      stop()
      resolve()
    })
  })
}
