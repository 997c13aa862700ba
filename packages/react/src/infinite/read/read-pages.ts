import {
  createWalker,
  type Entry,
  identityOf,
  type Row,
  resumeWalker,
  type Walker,
} from '@api-bee/core'
import type { InfiniteData, InfinitePage, Mark } from '../types.ts'
import { type Feed, hasLostRows } from './feed.ts'
import { type Place, placeOf, toMark } from './marks.ts'

/** A page, and how the list stands if it is the last one held. */
export interface Step {
  page: InfinitePage
  end: Pick<InfiniteData, 'totalEntries' | 'hasNextPage' | 'next' | 'meta'>
  /** How many rows a whole page has. */
  pageSize: number
}

interface Reading {
  signal: AbortSignal
  from: Mark
  /** The identity of the row just before `from`. */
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
  const place = placeOf(reading.from)
  const { jump } = place
  const skipped = jump?.skipped ?? 0
  const walker = openWalker(feed, place, { ...reading, signal: controller.signal })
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
      const page: InfinitePage = { entries, offset, readAt, ...start }
      if (jump && total !== null) page.total = total
      const next = toMark({ jump, walker: JSON.stringify(walker) })
      start = { from: next, after: identityOf(rows.at(-1)) ?? null }
      meta = walker.meta ?? meta
      const end: Step['end'] = { totalEntries: total, hasNextPage: !walker.done, next }
      if (meta) end.meta = meta
      yield { page, end, pageSize: walker.stats.perPage ?? 1 }
    } while (!walker.done)
  } finally {
    signal.removeEventListener('abort', abort)
    controller.abort()
  }
}

/** The `recheck` of a load. Time has passed, and with no total nothing else would show a delete. */
export function recheckOf({ totalEntries }: InfiniteData): Reading['recheck'] {
  return totalEntries === null ? 'auto' : false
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
