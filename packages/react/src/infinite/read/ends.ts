// Changes at the ends of a list, where its pages, `spare` and `next` must stay in step.
import type { Entry, Row } from '@api-bee/core'
import { share } from '../../cache/share.ts'
import type { InfiniteData, InfinitePage } from '../types.ts'
import { entriesOf } from './feed.ts'

/** Adds a page that has been read to the list as it then stands, and keeps `keep` rows beside it. */
export type Extension = (data: InfiniteData, keep: number) => InfiniteData

/** Sets the last `count` rows aside for the next load. They must be fewer than the last page has. */
export function withSpare(data: InfiniteData, count: number): InfiniteData {
  const { entries } = data.pages.at(-1) as InfinitePage
  return { ...withLastRows(data, entries.slice(0, -count)), spare: entries.slice(-count) }
}

/** Puts the rows that were set aside back on the last page. */
export function showingSpare({ spare, ...data }: InfiniteData): InfiniteData {
  if (!spare) return data
  return withLastRows(data, [...(data.pages.at(-1) as InfinitePage).entries, ...spare])
}

/** Drops the pages after the first `count`, so that the next load reads them again. */
export function firstPages(data: InfiniteData, count: number): InfiniteData {
  const next = data.pages[count]?.from
  const pages = data.pages.slice(0, count)
  return next ? { ...data, pages, next, hasNextPage: true, spare: undefined } : { ...data, pages }
}

/** How many pages, from the first given, must go to make room for one more. `keep` rows stay. */
export function pagesToDrop(pages: InfinitePage[], maxPages: number, keep: number): number {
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

/** Some APIs send facets with one page only, so an answer with no meta leaves the last in place. */
export function withMeta(data: InfiniteData, meta: Row | undefined): InfiniteData {
  return meta ? { ...data, meta: share(data.meta, meta) } : data
}

function withLastRows(data: InfiniteData, entries: Entry[]): InfiniteData {
  const last = data.pages.at(-1) as InfinitePage
  return { ...data, pages: [...data.pages.slice(0, -1), { ...last, entries }] }
}
