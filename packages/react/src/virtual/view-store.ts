import type { RowRange } from './types.ts'

/** Rows far shorter than estimated take many renders to fill the view. React allows 50 in a row. */
const MAX_PASSES = 15

/** The rows in view. */
export interface View extends RowRange {
  /** The view is leaping, so the rows in it are not worth fetching yet. */
  isMoving: boolean
}

/** Tells React what to render. The view is replaced only when it changes. */
export interface ViewStore {
  get(): View
  set(view: View): void
  subscribe(listener: () => void): () => void
}

/** After too many changes in one go it takes no more, and calls `resume` in a later task. */
export function createViewStore(initial: View, resume: () => void): ViewStore {
  const listeners = new Set<() => void>()
  let view = initial
  let passes = 0

  function endPasses(): void {
    if (passes > MAX_PASSES) setTimeout(resume)
    passes = 0
  }

  return {
    get: () => view,
    set(next) {
      if (isSameView(view, next)) return
      if (passes === 0) queueMicrotask(endPasses)
      passes++
      if (passes > MAX_PASSES) return
      view = next
      for (const listener of listeners) listener()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

export function isSameView(a: View, b: View): boolean {
  return a.first === b.first && a.last === b.last && a.isMoving === b.isMoving
}
