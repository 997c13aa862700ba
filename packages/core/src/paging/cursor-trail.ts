import { failAt } from '../errors/errors.ts'

/** Which cursor leads to which page. The first page needs none. */
export type CursorTrail = Map<number, string>

/** Notes the cursor that a page gave, or that it was the last. */
export function extendTrail(trail: CursorTrail, page: number, next: string | null): void {
  if (next === null) trail.delete(page + 1)
  else trail.set(page + 1, next)
}

/** The page from which to follow cursors to `page`: itself if its cursor is known. */
export function nearestOnTrail(trail: CursorTrail, page: number): number {
  if (trail.has(page)) return page
  let nearest = 1
  for (const known of trail.keys()) if (known < page && known > nearest) nearest = known
  return nearest
}

/**
 * Gives a check for each step from cursor to cursor, which throws if they go in a circle. Keeping
 * the 1st, 2nd, 4th, 8th... cursor finds a circle of any length in constant memory.
 */
export function watchForCircles(href: string): (sent: string | null, next: string) => void {
  let kept: string | null = null
  let steps = 0
  let stepsToKeep = 1
  return (sent, next) => {
    if (next === sent || next === kept) failAt(href, 'bad_response', 'repeats its cursor.')
    steps++
    if (steps < stepsToKeep) return
    kept = sent
    stepsToKeep *= 2
  }
}
