import type { WalkState } from './state.ts'

/**
 * Until rows are known to have moved, checks for drift are paid from an allowance, so that data
 * which holds still costs little more than with a plain pager.
 */
const REQUESTS_AT_START = 2
const REQUESTS_PER_PAGE = 0.25

/** How many more requests the walk may spend on checks. */
export function spareRequests(state: WalkState): number {
  return REQUESTS_AT_START + REQUESTS_PER_PAGE * pagesWorth(state) - state.allowanceSpent
}

export function canAffordCheck(state: WalkState): boolean {
  return spareRequests(state) >= 1
}

/** Whether overlapping each page of this size by a row costs more than the allowance brings in. */
export function isOverlapCostly(pageSize: number): boolean {
  return (pageSize - 1) * REQUESTS_PER_PAGE < 1
}

/** How many full pages the rows delivered would make. */
export function pagesWorth({ rowsDelivered, size }: WalkState): number {
  return rowsDelivered / (size.used ?? 1)
}
