import { identityOf, isApiBeeError } from '@api-bee/core'
import type { InfiniteData, InfinitePage, Mark } from '../types.ts'
import { type Extension, firstPages, surplus, withMeta } from './ends.ts'
import { isJump, marksAbove, TOP, thinned } from './marks.ts'
import { entriesOf, type Feed, hasLostRows, readPages, type Step } from './read-pages.ts'

/** How many pages past its mark a load looks for the top of the list. */
const MAX_GAP_PAGES = 10

/** Reads from the nearest mark above the list down to its first row, and takes the last page. */
export async function readPrevious(
  feed: Feed,
  signal: AbortSignal,
  data: InfiniteData,
): Promise<Extension> {
  let marks = data.earlier
  let found: Step[] = []
  // Rows may have moved up past a jump, so each one that fails goes twice as far back.
  for (let stride = 1; found.length === 0 && marks.length > 0; stride *= 2) {
    const from = marks.at(-1) as Mark
    found = await readDownToList(feed, signal, from, data)
    marks = marks.slice(0, -1)
    if (marks.length === 0) marks = marksAbove(from, found.length > 0 ? 1 : stride)
  }
  const step = found.pop()
  const earlier = thinned([...marks, ...found.map(({ page }) => page.from)])

  return (current, keep) => {
    const rest = { ...current, earlier, hasPreviousPage: earlier.length > 0 }
    if (!step) return rest
    const count = current.pages.length - surplus([...current.pages].reverse(), feed.maxPages, keep)
    const grown = firstPages({ ...rest, pages: [step.page, ...current.pages] }, count + 1)
    return withMeta(grown, step.end.meta)
  }
}

/** The pages between a mark and the list. There are none if the mark does not lead there. */
async function readDownToList(
  feed: Feed,
  signal: AbortSignal,
  from: Mark,
  data: InfiniteData,
): Promise<Step[]> {
  const top = data.pages[0] as InfinitePage
  const held = new Set(entriesOf(data.pages).map(identityOf))
  held.delete(undefined)
  const recheck = data.totalEntries === null ? 'auto' : false
  const found: Step[] = []
  let pagesBeyond = 0
  try {
    for await (const step of readPages(feed, { signal, from, recheck })) {
      const rows = step.page.entries
      const meets = rows.findIndex((row) => held.has(identityOf(row)))
      const entries = meets < 0 ? rows : rows.slice(0, meets)
      if (entries.length > 0) found.push({ ...step, page: { ...step.page, entries } })
      if (meets >= 0 || endsJustAbove(feed, step, top)) return found
      if (!hasReached(step, top)) continue
      if (held.size === 0) return found
      if (++pagesBeyond > MAX_GAP_PAGES) break
    }
  } catch (error) {
    // The rows that the mark goes by are gone, but the top is always there.
    if (from === TOP || !isApiBeeError(error, 'drift')) throw error
  }
  // A jump that met no row of the list may have landed below it.
  return isJump(from) ? [] : found
}

/** Whether a page is known to join on to the list, with no look at the rows that follow it. */
function endsJustAbove(feed: Feed, { page }: Step, top: InfinitePage): boolean {
  if (top.after) return identityOf(page.entries.at(-1)) === top.after
  if (feed.drift === 'verify' || hasLostRows(feed)) return false
  const isSameTotal = top.total !== undefined && top.total === page.total
  const isStill = isSameTotal || feed.drift === 'ignore'
  return isStill && page.offset + page.entries.length === top.offset
}

/** Whether a page ends where the list should start, even if all new rows came above it. */
function hasReached({ page }: Step, top: InfinitePage): boolean {
  const isCounted = page.total !== undefined && top.total !== undefined
  const newRows = isCounted ? Math.max(0, Number(page.total) - Number(top.total)) : 0
  return page.offset + page.entries.length >= top.offset + newRows
}
