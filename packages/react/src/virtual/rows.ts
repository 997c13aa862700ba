import { type Entry, identityOf, type Page } from '@api-bee/core'
import { identitiesOf } from '../cache/rows.ts'
import { type Extent, type Held, startOf } from './extent.ts'

/** The rows near the view, with a gap for each page that is not at hand. */
export interface Rows {
  /** The index of the first of `entries`. */
  start: number
  entries: (Entry | undefined)[]
  count: number
}

/** Lays consecutive pages end to end, so that a row added or removed leaves no hole. */
export function layRows(extent: Extent, numbers: number[], held: Held[]): Rows {
  const pages = numbers.map((number) => pageAmong(held, number))
  // While pages are read again they land one by one, so for a moment two may share a row.
  const mayRepeat = pages.some((page) => page?.isInvalidated)
  const seen = new Set<unknown>()
  const entries = numbers.flatMap((number, position): Rows['entries'] => {
    const page = pages[position]
    if (!page) return Array.from({ length: gapLength(extent, number, pages[position - 1]) })
    return page.shown.entries.filter((row) => !mayRepeat || isFirstSight(seen, row))
  })

  const start = startOf(extent, numbers[0] ?? 1)
  const reach = start + entries.length
  if (numbers.at(-1) === extent.lastPage) return { start, entries, count: reach }
  const pendingRows = (extent.shownTotal ?? 0) - (extent.total ?? 0)
  const end = startOf(extent, extent.lastPage) + lengthOf(extent, extent.lastPage)
  return { start, entries, count: Math.max(reach, end + pendingRows) }
}

export function pageAmong(held: Held[], number: number): Held | undefined {
  return held.find(({ confirmed }) => confirmed.page === number)
}

/**
 * A page that has been read again, with the rows that it has lost to a neighbour that has not.
 * They would be on neither page until that one lands.
 */
export function bridge(fresh: Page, old: Page, waits: { above: boolean; below: boolean }): Page {
  const held = identitiesOf(fresh.entries)
  const stays = old.entries.map((row) => held.has(identityOf(row)))
  if (!stays.includes(true)) return fresh
  const head = waits.above ? old.entries.slice(0, stays.indexOf(true)) : []
  const tail = waits.below ? old.entries.slice(stays.lastIndexOf(true) + 1) : []
  return { ...fresh, entries: [...head, ...fresh.entries, ...tail] }
}

/** Rows that have spilled over from the page above stand in for a missing page's first. */
function gapLength(extent: Extent, number: number, above: Held | undefined): number {
  const length = lengthOf(extent, number)
  if (!above?.isInvalidated) return length
  const spilled = above.confirmed.entries.length - lengthOf(extent, number - 1)
  return length - Math.max(spilled, 0)
}

/** A last page that may not exist has one row, which stands for the rest of the list. */
function lengthOf(extent: Extent, number: number): number {
  if (number === extent.lastPage) return extent.lastLength ?? 1
  return startOf(extent, number + 1) - startOf(extent, number)
}

function isFirstSight(seen: Set<unknown>, row: Entry): boolean {
  const key = identityOf(row) ?? row
  if (seen.has(key)) return false
  seen.add(key)
  return true
}
