import { type Entry, identityOf } from '@api-bee/core'
import type { InfiniteData, InfinitePage } from '../types.ts'
import { type Extension, pagesToDrop, showingSpare, withMeta } from './ends.ts'
import { entriesOf, type Feed, withoutHeld } from './feed.ts'
import { thinned } from './marks.ts'
import { readPages, recheckOf, type Step } from './read-pages.ts'

/** How many of the last rows a load can find its place by. */
const ANCHOR_ROWS = 500
/** An answer that overlaps the last one brings fewer rows, and a load reads on until it has these. */
const ENOUGH_OF_A_PAGE = 0.7

/** Reads the page after the last one held. */
export async function readNext(
  feed: Feed,
  signal: AbortSignal,
  data: InfiniteData,
): Promise<Extension> {
  const before = showingSpare(data)
  const step = await readNewRows(feed, signal, before)
  const { meta, ...end } = step.end

  return (current, keep) => {
    const list = { ...withMeta(showingSpare(current), meta), ...end }
    const page = list.pages === before.pages ? step.page : withoutHeld(feed, step.page, list.pages)
    if (page.entries.length === 0) return list
    // The rows that were set aside lie between the new page and those that the reader sees.
    const rowsToKeep = keep > 0 ? keep + (current.spare?.length ?? 0) : 0
    return withLastPage(list, page, pagesToDrop(list.pages, feed.maxPages, rowsToKeep))
  }
}

/** About a page of rows that the list does not hold, from as many answers as that takes. */
async function readNewRows(feed: Feed, signal: AbortSignal, data: InfiniteData): Promise<Step> {
  const delivered = lastRows(data.pages, ANCHOR_ROWS)
  const after = identityOf(delivered.at(-1))
  const reading = { signal, from: data.next, after, delivered, recheck: recheckOf(data) }
  const steps: Step[] = []
  let entries: Entry[] = []
  for await (const step of readPages(feed, reading)) {
    steps.push(step)
    entries = entries.concat(withoutHeld(feed, step.page, data.pages).entries)
    if (entries.length >= step.pageSize * ENOUGH_OF_A_PAGE) break
  }
  const [first, last] = [steps[0], steps.at(-1)] as [Step, Step]
  return { ...last, page: { ...first.page, entries } }
}

/** Adds a page at the end, and keeps marks in place of the first `dropCount`. */
function withLastPage(data: InfiniteData, page: InfinitePage, dropCount: number): InfiniteData {
  const droppedMarks = data.pages.slice(0, dropCount).map(({ from }) => from)
  const earlier = thinned([...data.earlier, ...droppedMarks])
  const pages = [...data.pages.slice(dropCount), page]
  return { ...data, pages, earlier, hasPreviousPage: earlier.length > 0 }
}

/** It joins only the pages that it needs, since a list may have thousands. */
function lastRows(pages: InfinitePage[], count: number): Entry[] {
  let firstPage = pages.length
  let rowCount = 0
  while (firstPage > 0 && rowCount < count) {
    firstPage--
    rowCount += (pages[firstPage] as InfinitePage).entries.length
  }
  return entriesOf(pages.slice(firstPage)).slice(-count)
}
