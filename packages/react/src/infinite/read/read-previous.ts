import { identityOf, isApiBeeError } from '@api-bee/core'
import { identitiesOf } from '../../cache/rows.ts'
import type { InfiniteData, InfinitePage, Mark } from '../types.ts'
import { type Extension, firstPages, pagesToDrop, withMeta } from './ends.ts'
import { entriesOf, type Feed, hasLostRows } from './feed.ts'
import { isJump, marksAbove, TOP, thinned } from './marks.ts'
import { readPages, recheckOf, type Step } from './read-pages.ts'

/** How many pages past its mark a load looks for the top of the list. */
const MAX_GAP_PAGES = 10

/** The list that a page must join on to. */
interface HeldList {
  top: InfinitePage
  identities: ReadonlySet<string | undefined>
}

/** Reads from the nearest mark above the list down to its first row, and takes the last page. */
export async function readPrevious(
  feed: Feed,
  signal: AbortSignal,
  data: InfiniteData,
): Promise<Extension> {
  const { gap, marksLeft } = await readGap(feed, signal, data)
  const step = gap.at(-1)
  const passedMarks = gap.slice(0, -1).map(({ page }) => page.from)
  const earlier = thinned([...marksLeft, ...passedMarks])

  return (current, keep) => {
    const list = { ...current, earlier, hasPreviousPage: earlier.length > 0 }
    if (!step) return list
    const dropCount = pagesToDrop([...list.pages].reverse(), feed.maxPages, keep)
    const pages = [step.page, ...list.pages]
    return withMeta(firstPages({ ...list, pages }, pages.length - dropCount), step.end.meta)
  }
}

/** Tries the marks, nearest first, until one gives pages above the list. */
async function readGap(feed: Feed, signal: AbortSignal, data: InfiniteData) {
  let marksLeft = data.earlier
  let gap: Step[] = []
  // Rows may have moved up past a jump, so each one that fails goes twice as far back.
  for (let stride = 1; gap.length === 0 && marksLeft.length > 0; stride *= 2) {
    const from = marksLeft.at(-1) as Mark
    gap = await readDownToList(feed, signal, from, data)
    marksLeft = marksLeft.slice(0, -1)
    if (marksLeft.length === 0) marksLeft = marksAbove(from, gap.length > 0 ? 1 : stride)
  }
  return { gap, marksLeft }
}

/** The pages between a mark and the list. There are none if the mark does not lead there. */
async function readDownToList(
  feed: Feed,
  signal: AbortSignal,
  from: Mark,
  data: InfiniteData,
): Promise<Step[]> {
  const top = data.pages[0] as InfinitePage
  const list = { top, identities: identitiesOf(entriesOf(data.pages)) }
  const gap: Step[] = []
  let overduePages = 0
  try {
    for await (const step of readPages(feed, { signal, from, recheck: recheckOf(data) })) {
      const page = partAbove(list, step.page)
      if (page.entries.length > 0) gap.push({ ...step, page })
      if (joinsOn(feed, step.page, list)) return gap
      if (hasReached(step.page, top)) overduePages++
      if (overduePages > MAX_GAP_PAGES) break
    }
  } catch (error) {
    // The rows that the mark goes by are gone, but the top is always there.
    if (from === TOP || !isApiBeeError(error, 'drift')) throw error
  }
  // A jump that met no row of the list may have landed below it.
  return isJump(from) ? [] : gap
}

/** A page as far as the first row that the list holds. */
function partAbove({ identities }: HeldList, page: InfinitePage): InfinitePage {
  const firstHeld = page.entries.findIndex((row) => identities.has(identityOf(row)))
  return firstHeld < 0 ? page : { ...page, entries: page.entries.slice(0, firstHeld) }
}

/** Whether no row lies between a page and the list. */
function joinsOn(feed: Feed, page: InfinitePage, { top, identities }: HeldList): boolean {
  if (page.entries.some((row) => identities.has(identityOf(row)))) return true
  if (endsJustAbove(feed, page, top)) return true
  // Rows with no identity cannot be met, so their numbers have to do.
  return identities.size === 0 && hasReached(page, top)
}

/** Whether a page is known to join on to the list, with no look at the rows that follow it. */
function endsJustAbove(feed: Feed, page: InfinitePage, top: InfinitePage): boolean {
  if (top.after) return identityOf(page.entries.at(-1)) === top.after
  if (feed.drift === 'verify' || hasLostRows(feed)) return false
  const isSameTotal = top.total !== undefined && top.total === page.total
  const isStill = isSameTotal || feed.drift === 'ignore'
  return isStill && page.offset + page.entries.length === top.offset
}

/** Whether a page ends where the list should start, even if all new rows came above it. */
function hasReached(page: InfinitePage, top: InfinitePage): boolean {
  return page.offset + page.entries.length >= top.offset + growthBetween(top, page)
}

function growthBetween(earlier: InfinitePage, later: InfinitePage): number {
  if (earlier.total === undefined || later.total === undefined) return 0
  return Math.max(0, later.total - earlier.total)
}
