// A mark is text in the cache. This is the only file that looks inside one.
import type { Mark } from '../types.ts'

/** Where a mark leads. */
export interface Place {
  /** Where its walk began, if that was not the top of the list. */
  jump?: Jump | undefined
  /** The saved walker, or `''` if the walk has not read yet. */
  walker: string
}

/** A start in the middle of a list. */
export interface Jump {
  skipped: number
  pageSize: number
}

export const TOP: Mark = ''

const JUMP_PREFIX = 'jump:'
const MAX_MARKS = 32
/** The marks after this index are nearest to the list, and are never thinned. */
const LAST_OLD_MARK = 24

export function toMark(place: Place): Mark {
  return place.jump ? JUMP_PREFIX + JSON.stringify([place.jump, place.walker]) : place.walker
}

export function placeOf(mark: Mark): Place {
  if (!mark.startsWith(JUMP_PREFIX)) return { walker: mark }
  const [jump, walker] = JSON.parse(mark.slice(JUMP_PREFIX.length))
  return { jump, walker }
}

/** The mark that leaves out the first rows. */
export function jumpTo(skipped: number, pageSize: number): Mark {
  return skipped > 0 ? toMark({ jump: { skipped, pageSize }, walker: '' }) : TOP
}

/** Whether a mark goes by a row's number alone, and not by the rows before it. */
export function isJump(mark: Mark): boolean {
  const { jump, walker } = placeOf(mark)
  return jump !== undefined && walker === ''
}

/** The mark some pages above where a mark's walk began. A walk from the top has none. */
export function marksAbove(mark: Mark, pages = 1): Mark[] {
  const { jump } = placeOf(mark)
  return jump ? [jumpTo(jump.skipped - pages * jump.pageSize, jump.pageSize)] : []
}

/** Forgets every other one of the older marks, whose pages can be reached from the one before. */
export function thinned(marks: Mark[]): Mark[] {
  if (marks.length <= MAX_MARKS) return marks
  return marks.filter((_, index) => index % 2 === 0 || index > LAST_OLD_MARK)
}
