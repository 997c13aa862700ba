// Step 1 of a walk: which window to ask for. Nothing here reads or changes anything.
import { pageAt, pageOffset } from '../paging/geometry.ts'
import type { WalkSize, WalkState } from './state.ts'
import type { Window } from './types.ts'

/** How a window overlaps the rows before its target. */
export interface Overlap {
  rows: number
  /** The window may be longer than a page, so that the overlap costs no further request. */
  mayWiden: boolean
}

/** The window that a plain pager would ask for to get the row at `target`. */
export function plainWindow(state: WalkState, target: number): Window {
  const perPage = plainSize(state.size)
  const length = state.size.used ?? perPage
  const needsFirstPage = state.mustReadFirstPage && state.size.used === undefined
  if (length === undefined || needsFirstPage) return firstWindow(state, target)
  const page = pageAt(target, length)
  const pageStart = pageOffset(page, length)
  if (state.paging === 'page')
    return { position: { page, perPage }, target, start: pageStart, length }
  const start = state.findings.keepsToPages ? pageStart : target
  return { position: { offset: start, perPage }, target, start, length }
}

/** The window after a cursor or link. */
export function followingWindow({ cursor, size, nextRowIndex }: WalkState): Window {
  return {
    position: { cursor: cursor?.value ?? null, perPage: size.requested },
    target: nextRowIndex,
    start: cursor?.rowIndex ?? 0,
    length: size.used ?? size.requested ?? 1,
  }
}

/** A window with rows on both sides of `target`, or the plain one if the server has no such window. */
export function straddlingWindow(state: WalkState, target: number, overlap: Overlap): Window {
  const { used, max = Number.POSITIVE_INFINITY } = state.size
  if (used === undefined || target === 0 || state.findings.keepsToPages) {
    return plainWindow(state, target)
  }
  if (state.paging === 'page') {
    const perPage = straddlingSize(target, overlap, used, max)
    const page = pageAt(target, perPage)
    return {
      position: { page, perPage },
      target,
      start: pageOffset(page, perPage),
      length: perPage,
    }
  }
  const needsWidening = overlap.mayWiden || overlap.rows >= used
  const length = needsWidening ? Math.max(used, Math.min(used + overlap.rows, max)) : used
  const start = Math.max(0, target - Math.min(overlap.rows, length - 1))
  const perPage = length === used ? plainSize(state.size) : length
  return { position: { offset: start, perPage }, target, start, length }
}

/** The windows that follow one, as long as they start before `limit` and are at most `count`. */
export function windowsAfter(
  window: Window,
  planAt: (target: number) => Window,
  { limit, count }: { limit: number; count: number },
): Window[] {
  const windows: Window[] = []
  for (let last = window; windows.length < count && last.start + last.length < limit; ) {
    last = planAt(last.start + last.length)
    windows.push(last)
  }
  return windows
}

/** The size that a plain window asks for. A guess is put to the test by asking for just that. */
export function plainSize({ requested, used, isGuess }: WalkSize): number | undefined {
  return isGuess ? used : requested
}

/** With no size to count in, only an offset can jump. */
function firstWindow({ paging, size }: WalkState, target: number): Window {
  const isByPage = paging === 'page'
  const position = isByPage
    ? { page: 1, perPage: size.requested }
    : { offset: target, perPage: size.requested }
  return { position, target, start: isByPage ? 0 : target, length: 1 }
}

/**
 * The page size that puts `target` inside a page, with the overlap before it and the most rows
 * after it. Unless it may widen, it exceeds `used` only if all smaller pages begin at `target`.
 */
function straddlingSize(target: number, overlap: Overlap, used: number, max: number): number {
  const largest = Math.min(overlap.mayWiden ? used * 2 : used, Math.max(used, max))
  let best = { size: used, score: 0 }
  for (let size = 2; size <= largest; size++) {
    const score = scoreOf(size, target % size, overlap.rows, used)
    if (score > best.score) best = { size, score }
  }
  for (let size = largest + 1; best.score === 0 && size <= max; size++) {
    if (target % size > 0) return size
  }
  return best.size
}

/** Any page with the whole overlap beats any without. New rows count up to a page's worth. */
function scoreOf(size: number, rowsBefore: number, overlap: number, used: number): number {
  if (rowsBefore < overlap) return rowsBefore / overlap
  return Math.min(size - rowsBefore, used)
}
