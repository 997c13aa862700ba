import { type Entry, identityOf } from '@api-bee/core'
import type { InfiniteData, InfinitePage } from '../types.ts'
import { type Extension, showingSpare, surplus, withMeta } from './ends.ts'
import { thinned } from './marks.ts'
import { entriesOf, type Feed, readPages, type Step, withoutHeld } from './read-pages.ts'

/** How many of the last rows a load can find its place by. */
const ANCHOR_ROWS = 500
/** An answer that overlaps the last one brings fewer rows, and a load reads on until it has these. */
const ENOUGH_OF_A_PAGE = 0.7

/** Reads the page after the last one held. */
export async function readNext(
  feed: Feed,
  signal: AbortSignal,
  before: InfiniteData,
): Promise<Extension> {
  const { pages, next, totalEntries } = showingSpare(before)
  const delivered = lastRows(pages, ANCHOR_ROWS)
  // Time has passed, and with no total nothing else would show a delete.
  const recheck = totalEntries === null ? ('auto' as const) : false
  const reading = { signal, from: next, after: identityOf(delivered.at(-1)), delivered, recheck }
  let read: Step | undefined
  for await (const { page, end, size } of readPages(feed, reading)) {
    const entries = [...(read?.page.entries ?? []), ...withoutHeld(feed, page, pages).entries]
    read = { page: { ...(read?.page ?? page), entries }, end, size }
    if (entries.length >= size * ENOUGH_OF_A_PAGE) break
  }
  const { page } = read as Step
  const { meta, ...end } = (read as Step).end

  return (current, keep) => {
    const data = withMeta(showingSpare(current), meta)
    const fresh = data.pages === pages ? page : withoutHeld(feed, page, data.pages)
    if (!fresh.entries.length) return { ...data, ...end }
    const dropped = data.pages.slice(
      0,
      surplus(data.pages, feed.maxPages, keep && keep + (current.spare?.length ?? 0)),
    )
    const earlier = thinned([...data.earlier, ...dropped.map((each) => each.from)])
    const held = [...data.pages.slice(dropped.length), fresh]
    return { ...data, ...end, pages: held, earlier, hasPreviousPage: earlier.length > 0 }
  }
}

function lastRows(pages: InfinitePage[], count: number): Entry[] {
  let first = pages.length
  for (let rows = 0; first && rows < count; ) rows += pages[--first]?.entries.length ?? 0
  return entriesOf(pages.slice(first)).slice(-count)
}
