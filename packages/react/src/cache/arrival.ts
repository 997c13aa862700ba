import type { Row } from '@api-bee/core'
import { catchUp } from './catch-up.ts'
import { findTwins } from './create.ts'
import { compareWithOpenedRows, settleDoubts } from './doubts.ts'
import { topicOfRow } from './hrefs.ts'
import { spreadNews } from './news.ts'
import { patchQuietly } from './patch.ts'
import { diffRoots } from './row-index.ts'
import { rowIdentity } from './rows.ts'
import { DOUBT } from './scheduler.ts'
import { share } from './share.ts'
import type { Store } from './store.ts'
import { type Copy, isListed, type View } from './view.ts'
import type { ListData } from './view-data.ts'

/** Where a view's new data comes from, and as of when. */
export interface Arrival {
  origin: 'server' | 'next-page' | 'restored' | 'other-tab' | 'app' | 'embedded' | 'unknown'
  askedAt: number
}

/** An arrival, with what it changed in its view. */
export interface Landing extends Arrival {
  view: View
  /** The view's data from before. */
  before: unknown
  /** The copies that the view did not have before, as they now stand. */
  fresh(): Copy[]
  /** What the view had in a copy's place. */
  replaced(copy: Copy): Row | undefined
}

/** Takes in a view's new data: mends it if it is behind, and tells other views what it shows. */
export function receive(store: Store, view: View, data: unknown, arrival: Arrival): void {
  view.hasMoved = false
  const landing = land(store, view, data, arrival)
  const wasAskedFor = view.staleAt > view.askedAt
  const isWhole = arrival.origin !== 'next-page'
  if (isWhole) {
    view.askedAt = arrival.askedAt
    view.isFirstHand = arrival.origin === 'server'
    view.hasLostRows = false
  }

  catchUp(store, landing)
  view.landedAt = store.now()
  view.leaving.clear()
  if (view.data !== data) keepObjects(store, landing)

  if (arrival.origin === 'server' && view.askedAt > view.staleAt) settleDoubts(store, view)
  spreadNews(store, landing, wasAskedFor)
  compareWithOpenedRows(store, landing)
  if (arrival.origin === 'server') doubtNextPage(store, landing)
  if (isWhole) store.scheduler.landed(view)
  if (arrival.origin === 'other-tab' && view.query.state.isInvalidated) {
    store.scheduler.refresh([view], { type: 'other-write', topic: '' })
  }
}

function land(store: Store, view: View, data: unknown, arrival: Arrival): Landing {
  const before = view.data
  // React Query shares the parts of its own answers, and not of data that is put into it.
  const isPutIn = arrival.origin === 'restored' || arrival.origin === 'other-tab'
  const { added, dropped } = store.index.update(view, isPutIn ? share(before, data) : data)
  patchQuietly(store, view, view.data)
  for (const { identity } of added.filter(isListed)) {
    store.views.addTopic(view.group, topicOfRow(identity))
  }

  const replacedRows = rowsByPlace(dropped)
  const replaced = (copy: Copy) => replacedRows.get(placeOf(copy))
  findTwins(
    store,
    view,
    added.filter((copy) => !replaced(copy)),
  )
  const landed = view.data
  function fresh(): Copy[] {
    if (view.data === landed) return added
    return diffRoots(view, before, view.data).addedRoots.flatMap(
      (root) => view.copies.get(root) ?? [],
    )
  }
  return { ...arrival, view, before, fresh, replaced }
}

/** A place that held two copies of a row, like two lines of one order, tells nothing. */
function rowsByPlace(copies: Copy[]): Map<string, Row | undefined> {
  const rows = new Map<string, Row | undefined>()
  for (const copy of copies) {
    const place = placeOf(copy)
    rows.set(place, rows.has(place) ? undefined : copy.row)
  }
  return rows
}

function placeOf({ root, identity }: Copy): string {
  return `${rowIdentity(root)} ${identity}`
}

/** A row that was mended back to what the view showed is the object that it showed. */
function keepObjects(store: Store, { view, before, origin }: Landing): void {
  if (origin !== 'next-page') patchQuietly(store, view, share(before, view.data))
}

/** The next page may start at a cursor that has moved, or stand for an end that has. */
function doubtNextPage(store: Store, { view, before }: Landing): void {
  if (view.page === undefined || before === undefined) return
  const nextPage = view.page + 1
  const next = [...view.group.views].find(({ page }) => page === nextPage)
  if (!next) return
  const hasCursorMoved = (before as ListData).nextCursor !== (view.data as ListData).nextCursor
  const wasPastEnd = (next.data as ListData | undefined)?.outOfBounds === true
  if (hasCursorMoved || (wasPastEnd && next.askedAt < view.askedAt)) {
    store.scheduler.refresh([next], DOUBT)
  }
}
