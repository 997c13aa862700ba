import { type Page, pageCount, pageOffset, type Row } from '@api-bee/core'
import { share } from '../cache/share.ts'
import { clamp } from './numbers.ts'
import type { RowRange } from './types.ts'

/** What pages have shown of a whole list. It outlives them, as they are released. */
export interface Extent {
  /** The page size that the server uses. */
  size: number
  /** The total as confirmed, and as shown with pending writes. */
  total: number | null
  shownTotal: number | null
  /** When the page that gave the total was asked for. */
  totalAt: number
  /** The latest meta, and when its page was asked for. */
  meta: Row | undefined
  metaAt: number
  /** Pages are reached one after another: there is no total, or the API has only cursors. */
  grows: boolean
  lastPage: number
  /** The rows on the last page, or `null` if it is only known that there may be such a page. */
  lastLength: number | null
  /** By how many rows a page before the last differs from `size`, for those that do. */
  uneven: ReadonlyMap<number, number>
}

/** A page in the cache. */
export interface Held {
  confirmed: Page
  shown: Page
  askedAt: number
  /** A write has touched it, so its length is not the server's. */
  isInvalidated: boolean
}

const UNKNOWN: Omit<Extent, 'size'> = {
  total: null,
  shownTotal: null,
  totalAt: -1,
  meta: undefined,
  metaAt: -1,
  grows: false,
  lastPage: 1,
  lastLength: null,
  uneven: new Map(),
}

/** Adds what the cached pages say to what was known. `canJump` is absent if the adapter is silent. */
export function extentOf(
  known: Extent | undefined,
  cached: Held[],
  canJump: boolean | undefined,
): Extent | undefined {
  const held = [...cached].sort((a, b) => a.confirmed.page - b.confirmed.page)
  const pages = held.map(({ confirmed }) => confirmed)
  // Pages by cursor may each state another size, so the first one seen stays.
  const size = known?.size ?? sizeOf(pages)
  if (size === undefined) return undefined
  const before = known ?? { ...UNKNOWN, size }
  const extent: Extent = {
    ...held.reduce(withNewerFacts, before),
    grows: before.grows || pages.some((page) => isOnlyWayOn(page, canJump)),
    uneven: unevenPages(before, held),
  }
  if (extent.grows || extent.total === null) return endingByPages(extent, pages)
  return endingByTotal(extent, extent.total)
}

/** The index of a page's first row. */
export function startOf({ size, uneven }: Extent, page: number): number {
  let start = pageOffset(page, size)
  for (const [each, difference] of uneven) if (each < page) start += difference
  return start
}

/** The pages that hold a range, and half a page on either side of it. */
export function pagesNear(extent: Extent, { first, last }: RowRange): number[] {
  const ahead = Math.ceil(extent.size / 2)
  const from = pageAt(extent, first - ahead)
  const to = clamp(pageAt(extent, last + ahead), from, extent.lastPage)
  return Array.from({ length: to - from + 1 }, (_, step) => from + step)
}

/** The size that a page states, or else the length of the first. */
function sizeOf(pages: Page[]): number | undefined {
  const telling = pages.find(({ perPage, page }) => perPage || page === 1)
  if (!telling) return undefined
  return telling.perPage ?? Math.max(1, telling.entries.length)
}

function withNewerFacts(extent: Extent, { confirmed, shown, askedAt }: Held): Extent {
  let next = extent
  if (confirmed.totalEntries !== null && askedAt >= extent.totalAt) {
    next = {
      ...next,
      total: confirmed.totalEntries,
      shownTotal: shown.totalEntries,
      totalAt: askedAt,
    }
  }
  if (confirmed.meta !== undefined && askedAt >= extent.metaAt) {
    next = { ...next, meta: share(extent.meta, confirmed.meta), metaAt: askedAt }
  }
  return next
}

/** Whether the rows after a page can only be reached through it. */
function isOnlyWayOn(page: Page, canJump = !page.nextCursor): boolean {
  return page.hasNextPage && (page.totalEntries === null || !canJump)
}

function unevenPages({ size, uneven: known }: Extent, held: Held[]): Map<number, number> {
  const uneven = new Map(known)
  for (const { confirmed, isInvalidated } of held) {
    const difference = confirmed.entries.length - size
    if (!confirmed.hasNextPage || difference === 0) uneven.delete(confirmed.page)
    else if (!isInvalidated) uneven.set(confirmed.page, difference)
  }
  return uneven
}

function endingByTotal(extent: Extent, total: number): Extent {
  const lastPage = pageCount(total, extent.size)
  return { ...extent, lastPage, lastLength: total - pageOffset(lastPage, extent.size) }
}

/** The list ends at a page that says so, or else goes on for a page past the farthest reached. */
function endingByPages(extent: Extent, pages: Page[]): Extent {
  const end = pages.find((page) => !page.hasNextPage)
  if (end) return { ...extent, grows: true, lastPage: end.page, lastLength: end.entries.length }
  const reached = pages.at(-1)
  if (!reached || reached.page < extent.lastPage) return extent
  const longer = { ...extent, lastPage: reached.page + 1, lastLength: null }
  // A total that the old last page revealed does not hold for a longer list.
  return reached.totalEntries === null ? { ...longer, total: null, shownTotal: null } : longer
}

function pageAt(extent: Extent, index: number): number {
  let low = 1
  let high = extent.lastPage
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (startOf(extent, middle) <= index) low = middle
    else high = middle - 1
  }
  return low
}
