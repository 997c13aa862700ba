import type { Key } from '../cache/keys.ts'
import { isOutdated } from '../cache/outdated.ts'
import type { Store } from '../cache/store.ts'

/**
 * Has every later write to a list's kind of row refresh it, since a component shows its `meta`.
 * A list whose `meta` nobody reads is spared those requests. It may be called in a render.
 */
export function keepMetaFresh(store: Store, key: Key): void {
  const group = store.views.at(key)?.group
  if (!group || group.isMetaShown) return
  group.isMetaShown = true
  // The pages that were read before may have missed a write already.
  queueMicrotask(() => {
    for (const view of group.views) {
      if (view.data === undefined) continue
      const missed = store.log.since(view.askedAt).findLast((each) => isOutdated(store, view, each))
      if (missed) store.scheduler.refresh([view], missed.cause)
    }
  })
}
