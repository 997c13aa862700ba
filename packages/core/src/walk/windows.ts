import type { Batch, Position } from '../paging/batch.ts'
import type { WalkState } from './types.ts'

/** Whether the walk follows cursors or links, and so cannot choose where to read. */
export function follows({ paging }: WalkState): boolean {
  return paging === 'cursor' || paging === 'link'
}

/** The request for the rows from `at` on, reaching `overlap` rows further back where it can. */
export function windowAt(state: WalkState, at: number, overlap: number): Position {
  let { ask: perPage, size = perPage, max = Infinity } = state
  if (follows(state)) return { cursor: state.cursor ?? null, perPage }
  const mayResize = overlap && at && !state.fixed
  if (state.paging === 'offset') {
    if (mayResize && size === 1 && max > 1) size = perPage = 2
    return { offset: Math.max(0, at - Math.min(overlap, (size ?? 1) - 1)), perPage }
  }
  if (mayResize) size = perPage = straddlingSize(at, overlap, size as number, max)
  return { page: size ? Math.floor(at / size) + 1 : 1, perPage }
}

/** Where a window of pages or offsets begins, if its pages hold `size` rows. */
export function startOf({ page = 1, offset }: Position, size: number): number {
  return offset ?? (page - 1) * size
}

/**
 * The page size that the server used for an answer, or 0 if the answer cannot be placed. What it
 * shows of the server's limits goes into `state`. `resized`: the walk chose the size asked for.
 */
export function learnSize(
  state: WalkState,
  position: Position,
  { rows: { length }, perPage: stated, total }: Batch,
  resized: boolean,
): number {
  const { size, fullest = 1 } = state
  const asked = position.perPage ?? size
  if (!size && !stated && (position.page ?? 1) > 1) return 0
  state.fullest = Math.max(fullest, length)
  let used = stated ?? Math.max(length, size ?? 1)
  if (!resized) {
    if (stated && stated !== (asked ?? stated)) state.ask = stated
    state.size = used
  } else if (!stated && length <= (asked as number)) {
    // A short page may be the last, or may have been cut down to a limit.
    const isLast = startOf(position, asked as number) + length === total
    used = isLast ? (asked as number) : Math.min(asked as number, state.fullest)
  }
  if (used > (position.perPage ?? used)) state.fixed = true
  if (resized && used < (asked as number) && (stated || length === used)) state.max = used
  if (resized && (state.fixed || used === state.max) && used !== asked) {
    state.size = state.fixed ? used : Math.min(used, size as number)
    state.ask = state.size
  }
  return used
}

/**
 * The page size that puts `at` inside a page, with `overlap` rows before it and the most after it.
 * It exceeds `size` only if every smaller size has a page boundary at `at`.
 */
function straddlingSize(at: number, overlap: number, size: number, max: number): number {
  let best = size
  let bestScore = 0
  for (let smaller = size; smaller > bestScore + 1; smaller--) {
    const before = at % smaller
    const score = before < overlap ? before / overlap : smaller - before
    if (score > bestScore) [best, bestScore] = [smaller, score]
  }
  for (let larger = size; !bestScore && larger++ < max; ) if (at % larger) return larger
  return best
}
