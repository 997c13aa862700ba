import {
  type Collection,
  createWalker,
  type Drift,
  type Entry,
  identityOf,
  type Row,
  resumeWalker,
  type Walker,
} from '@api-bee/core'
import type { Key } from '../../cache/keys.ts'
import type { Store } from '../../cache/store.ts'
import type { InfiniteData, InfinitePage, Mark } from '../types.ts'
import { type Place, placeOf, toMark } from './marks.ts'

/** What all reads of one list have in common. */
export interface Feed {
  store: Store
  key: Key
  collection: Collection
  perPage: number | undefined
  drift: Drift | undefined
  maxPages: number
}

/** A page, and how the list stands if it is the last one held. */
export interface Step {
  page: InfinitePage
  end: Pick<InfiniteData, 'totalEntries' | 'hasNextPage' | 'next' | 'meta'>
  /** How many rows a whole page has. */
  size: number
}

interface Reading {
  signal: AbortSignal
  from: Mark
  after?: string | null | undefined
  /** The rows just before `from`, if they are at hand. */
  delivered?: Entry[]
  /** How many rows are wanted, if there is more than a page. They are asked for side by side. */
  expectedRows?: number
  /** Whether the first boundary must be verified even if the total has not changed. */
  recheck: boolean | 'auto'
}

const REFRESH_CONCURRENCY = 6

/** The pages from a mark on, with each row once. Leaving the loop aborts what is in flight. */
export async function* readPages(feed: Feed, reading: Reading): AsyncGenerator<Step, void> {
  const { signal } = reading
  signal.throwIfAborted()
  const controller = new AbortController()
  const abort = () => controller.abort(signal.reason)
  signal.addEventListener('abort', abort)

  const readAt = feed.store.now()
  const { jump, walker: saved } = placeOf(reading.from)
  const skipped = jump?.skipped ?? 0
  const walker = openWalker(
    feed,
    { jump, walker: saved },
    { ...reading, signal: controller.signal },
  )
  const seen = new Set<string>()
  let start = { from: reading.from, after: reading.after ?? null }
  let meta: Row | undefined
  try {
    do {
      const offset = skipped + walker.stats.rows
      const rows = await walker.next()
      signal.throwIfAborted()
      const entries = rows.filter((row) => isFirstSight(seen, row))
      const total = totalOf(walker, skipped)
      const page = { entries, offset, readAt, ...start, ...(jump && total !== null && { total }) }
      const next = toMark({ jump, walker: JSON.stringify(walker) })
      start = { from: next, after: identityOf(rows.at(-1)) ?? null }
      meta = walker.meta ?? meta
      const end = { totalEntries: total, hasNextPage: !walker.done, next, ...(meta && { meta }) }
      yield { page, end, size: walker.stats.perPage ?? 1 }
    } while (!walker.done)
  } finally {
    signal.removeEventListener('abort', abort)
    controller.abort()
  }
}

export function entriesOf(pages: readonly InfinitePage[] = []): Entry[] {
  // Several times as fast as flatMap, on a path that every append takes.
  return ([] as Entry[]).concat(...pages.map((page) => page.entries))
}

/** The rows of `page` that `pages` do not hold already. */
export function withoutHeld(
  { store }: Feed,
  page: InfinitePage,
  pages: readonly InfinitePage[],
): InfinitePage {
  // The index rules out a repeat in the time of one page, however long the list is.
  if (!page.entries.some((row) => store.index.has(identityOf(row) ?? ''))) return page
  const held = new Set(entriesOf(pages).map(identityOf))
  held.delete(undefined)
  return { ...page, entries: page.entries.filter((row) => !held.has(identityOf(row))) }
}

/** Whether a removal has shifted the rows on the server since the list's marks were made. */
export function hasLostRows({ store, key }: Feed): boolean {
  return store.views.at(key)?.hasLostRows === true
}

/** A walker counts from where it began, and says 0 if the list ends anywhere above that. */
function totalOf({ stats: { total } }: Walker, skipped: number): number | null {
  if (total === null || (total === 0 && skipped > 0)) return null
  return skipped + total
}

function openWalker(feed: Feed, { jump, walker }: Place, reading: Reading): Walker {
  const { collection, perPage, drift } = feed
  const { signal, delivered, expectedRows } = reading
  const options = { signal, expectedRows, concurrency: expectedRows ? REFRESH_CONCURRENCY : 1 }
  if (!walker) {
    const rest = jump ? collection.skip(jump.skipped) : collection
    return createWalker(rest, { ...options, perPage: jump?.pageSize ?? perPage, drift })
  }
  // An insert elsewhere may hide a removal from the total.
  const recheck = hasLostRows(feed) ? true : reading.recheck
  return resumeWalker(collection.client, walker, { ...options, delivered, recheck })
}

function isFirstSight(seen: Set<string>, row: Entry): boolean {
  const identity = identityOf(row)
  if (identity === undefined) return true
  if (seen.has(identity)) return false
  seen.add(identity)
  return true
}
