// Where pages lie. Pages count from 1 and rows from 0.

/** How many rows come before a page. */
export function pageOffset(page: number, perPage: number): number {
  return (page - 1) * perPage
}

/** How many pages hold `total` rows. An empty collection has one empty page. */
export function pageCount(total: number, perPage: number): number {
  return Math.max(1, Math.ceil(total / perPage))
}

/** The page that holds the row at an index. */
export function pageAt(rowIndex: number, perPage: number): number {
  return Math.floor(rowIndex / perPage) + 1
}

/** How many rows are left of a total once the first `skip` are left out. */
export function totalAfterSkip(total: number | null, skip: number): number | null {
  return total === null ? null : Math.max(0, total - skip)
}
