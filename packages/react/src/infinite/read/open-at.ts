import { pageCount, pageOffset } from '@api-bee/core'
import type { InfiniteData, Mark } from '../types.ts'
import type { Feed } from './feed.ts'
import { jumpTo, marksAbove, TOP, thinned } from './marks.ts'
import { readPages, type Step } from './read-pages.ts'

/** The first load of a list that opens in the middle. A page past the end means the last one. */
export async function openAt(feed: Feed, page: number, signal: AbortSignal): Promise<InfiniteData> {
  if (!canJump(feed)) return followTo(feed, page, signal)
  const readAt = (number: number, size: number) =>
    readOne(feed, jumpTo(pageOffset(number, size), size), signal)

  if (feed.perPage !== undefined) {
    const guessed = await readAt(page, feed.perPage)
    if (hasRows(guessed) && guessed.pageSize === feed.perPage) return toData(guessed)
  }

  // Only an answer tells which size the server uses, and where the list ends.
  const first = await readOne(feed, TOP, signal)
  const { hasNextPage, totalEntries } = first.end
  if (!hasNextPage) return toData(first)
  const lastPage = totalEntries === null ? page : pageCount(totalEntries, first.pageSize)
  const wanted = await readAt(Math.min(page, lastPage), first.pageSize)
  return toData(hasRows(wanted) ? wanted : first)
}

function canJump({ collection }: Feed): boolean {
  const { paging = ['page'] } = collection.client.adapter.capabilities?.(collection.href) ?? {}
  return paging[0] !== 'cursor' && paging.some((kind) => kind === 'page' || kind === 'offset')
}

/** Reads every page on the way, and keeps marks by which to go back. */
async function followTo(feed: Feed, page: number, signal: AbortSignal): Promise<InfiniteData> {
  let reached: Step | undefined
  let earlier: Mark[] = []
  let pagesRead = 0
  for await (const step of readPages(feed, { signal, from: TOP, recheck: false })) {
    if (reached && !hasRows(step)) return toData({ ...reached, end: step.end }, earlier)
    if (reached) earlier = thinned([...earlier, reached.page.from])
    reached = step
    pagesRead++
    if (pagesRead === page) break
  }
  return toData(reached as Step, earlier)
}

async function readOne(feed: Feed, from: Mark, signal: AbortSignal): Promise<Step> {
  const pages = readPages(feed, { signal, from, recheck: false })
  const { value } = await pages.next()
  await pages.return()
  return value as Step
}

function hasRows({ page }: Step): boolean {
  return page.entries.length > 0
}

function toData({ page, end }: Step, earlier = marksAbove(page.from)): InfiniteData {
  return { pages: [page], ...end, earlier, hasPreviousPage: earlier.length > 0 }
}
