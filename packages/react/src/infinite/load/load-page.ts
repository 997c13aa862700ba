import { isApiBeeError } from '@api-bee/core'
import { notifyManager, type Query } from '@tanstack/react-query'
import { receive } from '../../cache/arrival.ts'
import { announceSoon } from '../../cache/patch.ts'
import type { Extension } from '../read/ends.ts'
import { type Feed, hasLostRows } from '../read/feed.ts'
import { readNext } from '../read/read-next.ts'
import { readPrevious } from '../read/read-previous.ts'
import type { InfiniteData, Mark } from '../types.ts'
import { type Direction, type ListQuery, type Load, loadsOf, queryAt } from './loads.ts'
import { whenOnline } from './network.ts'

/** One load at one end of a list. */
interface Job {
  feed: Feed
  query: ListQuery
  direction: Direction
  /** How many rows next to the new page must stay. */
  keep: number
  signal: AbortSignal
  report(status: 'loading' | 'paused' | 'over'): void
}

/** Loads one page at an end of the list, or joins the load that is under way there. */
export async function loadPage(feed: Feed, direction: Direction, keep = 0): Promise<void> {
  const query = queryAt(feed.store, feed.key)
  if (!query) return
  const loads = loadsOf(query)
  const current = loads[direction]
  if (current && current.status !== 'failed') return current.done
  if (!loads.isResetting && !hasMore(query.state.data, direction)) return

  const controller = new AbortController()
  const { signal } = controller
  const abort = () => controller.abort()
  const { promise: done, resolve } = deferred()
  function show(load: Load | undefined): void {
    // A load that was aborted, or has ended, may have a successor.
    if (signal.aborted) return
    loads[direction] = load
    if (!load) abort()
    feed.store.notify()
  }
  const report: Job['report'] = (status) =>
    show(status === 'over' ? undefined : { status, done, abort })

  report('loading')
  try {
    await extend({ feed, query, direction, keep, signal, report })
    report('over')
  } catch (error) {
    show({ status: 'failed', error, retry: () => void loadPage(feed, direction, keep) })
  }
  resolve()
}

async function extend(job: Job): Promise<void> {
  const { feed, query, direction, signal } = job
  const loads = loadsOf(query)
  if (loads.isResetting) await awaitFetch(query)
  // A list that takes pages as they come would skip as many rows as were removed.
  if (feed.drift === 'ignore' && hasLostRows(feed)) await query.fetch()

  let hasRefreshed = false
  while (hasMore(query.state.data, direction)) {
    const before = query.state.data as InfiniteData
    const askedAt = feed.store.now()
    const extension = await readPage(job, before, hasRefreshed)
    if (!extension) {
      // The list has lost its place, and reading it again gives it a new one.
      hasRefreshed = true
      await query.fetch()
      continue
    }
    if (loads.isLanding) await awaitFetch(query)
    if (signal.aborted) return
    // If a refresh has moved this end of the list, the page may not join on to it.
    if (edgeOf(query.state.data, direction) === edgeOf(before, direction)) {
      return append(job, extension, askedAt)
    }
  }
}

/** Gives nothing if the list has lost its place and a refresh may still help. */
async function readPage(
  { feed, query, direction, signal, report }: Job,
  data: InfiniteData,
  hasRefreshed: boolean,
): Promise<Extension | undefined> {
  const read = direction === 'next' ? readNext : readPrevious
  try {
    return await whenOnline(() => read(feed, signal, data), {
      networkMode: query.options.networkMode,
      signal,
      onPause: (isPaused) => report(isPaused ? 'paused' : 'loading'),
    })
  } catch (error) {
    if (hasRefreshed || !isApiBeeError(error, 'drift')) throw error
    return undefined
  }
}

/** The new rows count as read at `askedAt`, and the list stays as stale as it was. */
function append({ feed, query, keep, report }: Job, extension: Extension, askedAt: number): void {
  const { store, key } = feed
  const view = store.views.at(key)
  if (view?.query !== (query as Query)) return
  notifyManager.batch(() => {
    const data = extension(query.state.data as InfiniteData, keep)
    receive(store, view, data, { origin: 'next-page', askedAt })
    announceSoon(store, view)
    report('over')
  })
}

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve = () => {}
  const promise = new Promise<void>((done) => {
    resolve = done
  })
  return { promise, resolve }
}

async function awaitFetch(query: ListQuery): Promise<void> {
  await query.promise?.catch(() => {})
}

function edgeOf(data: InfiniteData | undefined, direction: Direction): Mark | undefined {
  return direction === 'next' ? data?.next : data?.pages[0]?.from
}

function hasMore(data: InfiniteData | undefined, direction: Direction): boolean {
  if (!data) return false
  return direction === 'next' ? data.hasNextPage : data.hasPreviousPage
}
