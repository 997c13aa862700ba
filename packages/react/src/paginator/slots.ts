import type { PaginatorState } from './types.ts'

type Slots = PaginatorState['slots']
type Position = Pick<PaginatorState, 'page' | 'totalPages' | 'hasNextPage'>

const GAP = null

/** The numbers around a page, with the first and last, and a gap where pages are left out. */
export function slotsOf({ page, totalPages, hasNextPage }: Position, siblings: number): Slots {
  if (totalPages !== null) return slotsAround(page, totalPages, siblings)
  if (!hasNextPage) return slotsAround(page, page, siblings)
  // With no total, only the next page is known to exist, so the slot after it is a gap.
  return [...slotsAround(page, page + 2, siblings).slice(0, -1), GAP]
}

function slotsAround(page: number, lastPage: number, siblings: number): Slots {
  // Each side has its siblings, a gap and an end.
  const slotsPerSide = siblings + 2
  const length = Math.min(lastPage, 2 * slotsPerSide + 1)
  const skipped = Math.max(0, Math.min(page - 1 - slotsPerSide, lastPage - length))
  const slots: Slots = Array.from({ length }, (_, index) => skipped + index + 1)
  if (skipped > 0) slots.splice(0, 2, 1, GAP)
  if (skipped + length < lastPage) slots.splice(-2, 2, GAP, lastPage)
  return slots
}
