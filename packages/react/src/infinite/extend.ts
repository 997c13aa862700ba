import { type Entry, identityOf, isApiBeeError } from '@api-bee/core'
import { entriesOf, type Feed, readPages, type Step, withoutHeld } from './reading.ts'
import { firstPages, showingSpare } from './tail.ts'
import type { InfiniteData, InfinitePage, Mark } from './types.ts'

/** Adds a page that has been read to the list as it then stands, and keeps `keep` rows beside it. */
export type Extension = (data: InfiniteData, keep: number) => InfiniteData

/** How many of the last rows a load can find its place by. */
const ANCHOR_ROWS = 500
/** An answer that overlaps the last one brings fewer rows, and a load reads on until it has these. */
const ENOUGH_OF_A_PAGE = 0.7
const MAX_MARKS = 32
/** How many pages past its mark a load looks for the top of the list. */
const MAX_GAP_PAGES = 10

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
  const { page, end } = read as Step

  return (current, keep) => {
    const data = showingSpare(current)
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

/** Reads from the nearest mark above the list down to its first row, and takes the last page. */
export async function readPrevious(
  feed: Feed,
  signal: AbortSignal,
  data: InfiniteData,
): Promise<Extension> {
  const top = data.pages[0] as InfinitePage
  const held = new Set(entriesOf(data.pages).map(identityOf))
  held.delete(undefined)
  const marks = data.earlier.slice(0, -1)
  const from = data.earlier.at(-1) ?? ''
  const found: InfinitePage[] = []
  try {
    let beyond = 0
    for await (const { page } of readPages(feed, {
      signal,
      from,
      recheck: data.totalEntries === null ? 'auto' : false,
    })) {
      const ids = page.entries.map(identityOf)
      const meets = ids.findIndex((id) => held.has(id))
      const entries = meets < 0 ? page.entries : page.entries.slice(0, meets)
      if (entries.length) found.push({ ...page, entries })
      if (meets >= 0 || (top.after && ids.at(-1) === top.after)) break
      if (page.offset + ids.length >= top.offset && (!held.size || ++beyond > MAX_GAP_PAGES)) break
    }
  } catch (error) {
    // The rows that the mark goes by are gone, but the top is always there.
    if (!from || !isApiBeeError(error, 'drift')) throw error
  }
  const page = found.pop()
  if (!page && marks.length) return readPrevious(feed, signal, { ...data, earlier: marks })
  const earlier = thinned([...marks, ...found.map((each) => each.from)])

  return (current, keep) => {
    const rest = { ...current, earlier, hasPreviousPage: earlier.length > 0 }
    if (!page) return rest
    const count = current.pages.length - surplus([...current.pages].reverse(), feed.maxPages, keep)
    return firstPages({ ...rest, pages: [page, ...current.pages] }, count + 1)
  }
}

/** How many pages, from the first given, must go to make room for one more. */
function surplus(pages: InfinitePage[], maxPages: number, keep: number): number {
  if (pages.length < maxPages) return 0
  let rows = entriesOf(pages).length
  let count = 0
  for (const { entries } of pages) {
    rows -= entries.length
    if (pages.length - count < maxPages || rows < keep) break
    count++
  }
  return count
}

/** Forgets every other one of the older marks, whose pages can be reached from the one before. */
function thinned(marks: Mark[]): Mark[] {
  if (marks.length <= MAX_MARKS) return marks
  return marks.filter((_, index) => index % 2 === 0 || index > MAX_MARKS * 0.75)
}
