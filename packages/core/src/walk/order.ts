import type { Id } from './types.ts'

/** Two answers that are said to follow each other, and a third that was read across their boundary. */
export interface Overlay {
  before: Id[]
  after: Id[]
  across: Id[]
  /** The index in `before` at which `across` was asked to begin. */
  shift: number
  /** `across` has as many rows as were asked for, or as are left, so it is hardly a page of the server's choice. */
  isFull: boolean
}

/** Whether the rows across a boundary have another order than the two answers gave them. */
export function contradictsOrder({ before, after, across, shift, isFull }: Overlay): boolean {
  const isPinned = (id: Id, index: number) => after[index] === id && across[index] === id
  const pinned = new Set(before.length > 1 ? before.filter(isPinned) : [])
  const known = [...before, ...after].filter((id) => !pinned.has(id))
  const window = across.filter((id) => !pinned.has(id))
  const fitsAt = (index: number) => rowsInCommon(known, window, index) > 0

  // A server may have rounded the offset down, and sent the page before again.
  const isPageBefore = rowsInCommon(known, window, 0) === window.length
  if (isFull && pinned.size === 0) return !fitsAt(shift) && !isPageBefore
  // Otherwise it is not known where the window begins, so it need only fit somewhere.
  const shared = window.findIndex((id) => known.includes(id))
  if (shared < 0) return false
  return !known.some((id, index) => id === window[shared] && fitsAt(index - shared))
}

/** How many rows coincide if `window` is laid on `known` at an index. It is 0 if any differ. */
function rowsInCommon(known: Id[], window: Id[], at: number): number {
  const first = Math.max(0, at)
  const end = Math.min(known.length, at + window.length)
  for (let index = first; index < end; index++) {
    if (known[index] !== window[index - at]) return 0
  }
  return end - first
}
