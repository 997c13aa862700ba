import { isApiBeeError } from '@api-bee/core'
import { notifyManager, type Query } from '@tanstack/react-query'
import { receive } from '../../cache/arrival.ts'
import type { Key } from '../../cache/keys.ts'
import { announceSoon, patch } from '../../cache/patch.ts'
import type { Store } from '../../cache/store.ts'
import { type Extension, firstPages } from '../read/ends.ts'
import { readNext } from '../read/read-next.ts'
import { type Feed, hasLostRows } from '../read/read-pages.ts'
import { readPrevious } from '../read/read-previous.ts'
import type { InfiniteData, Mark } from '../types.ts'
import { whenOnline } from './network.ts'

export type Direction = 'next' | 'previous'

/** A load in flight or waiting for the network, or the failure of the last one. */
export type Load =
  | { status: 'loading' | 'paused'; done: Promise<void>; abort(): void }
  | { status: 'failed'; error: unknown; retry(): void }

/**
 * What goes on around one list's query. React Query runs one fetch at a time and writes back what
 * it held when that began, so only a refresh is its fetch, and further pages load beside it.
 */
export interface Loads {
  next?: Load | undefined
  previous?: Load | undefined
  /** The query's fetch is going back to one page. */
  isResetting?: boolean
  /** The query's fetch has its result, and is about to store it. */
  isLanding?: boolean
  /** Whether the reader is nearer to the last row than to the first, if an edge can tell. */
  isReaderNearEnd?: (() => boolean) | undefined
}

type ListQuery = Query<InfiniteData>

/** One load at one end of a list. */
interface Job {
  feed: Feed
  query: ListQuery
  direction: Direction
  keep: number
  signal: AbortSignal
  /** Says how the load stands. With nothing, it is over. */
  report(status?: 'loading' | 'paused'): void
}

const DIRECTIONS = ['next', 'previous'] as const
const LOADS = /* @__PURE__ */ Symbol.for('api-bee.loads')

export function queryAt(store: Store, key: Key): ListQuery | undefined {
  return store.views.at(key)?.query as ListQuery | undefined
}

/** They live on the query, so that all hooks on one list share them and they go when it does. */
export function loadsOf(query: ListQuery | undefined): Loads {
  const holder = (query ?? {}) as { [LOADS]?: Loads }
  holder[LOADS] ??= {}
  return holder[LOADS]
}

/** Loads one page at an end of the list, or joins the load that is under way there. */
export async function load(feed: Feed, direction: Direction, keep = 0): Promise<void> {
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
  function show(next: Load | undefined): void {
    // A load that was aborted, or has ended, may have a successor.
    if (signal.aborted) return
    loads[direction] = next
    if (!next) abort()
    feed.store.notify()
  }
  const report: Job['report'] = (status) => show(status && { status, done, abort })

  report('loading')
  try {
    await extend({ feed, query, direction, keep, signal, report })
    report()
  } catch (error) {
    show({ status: 'failed', error, retry: () => void load(feed, direction, keep) })
  }
  resolve()
}

export function abortLoads(query: ListQuery | undefined): void {
  const loads = loadsOf(query)
  for (const direction of DIRECTIONS) {
    const current = loads[direction]
    if (current?.status !== 'failed') current?.abort()
    loads[direction] = undefined
  }
}

export function forgetFailures(loads: Loads): void {
  for (const direction of DIRECTIONS) {
    if (loads[direction]?.status === 'failed') loads[direction] = undefined
  }
}

/** Lets refreshes ask where the reader is, until the function returned is called. */
export function watchReader(feed: Feed | undefined, isNearEnd: () => boolean): () => void {
  const loads = loadsOf(feed && queryAt(feed.store, feed.key))
  loads.isReaderNearEnd = isNearEnd
  return () => {
    if (loads.isReaderNearEnd === isNearEnd) loads.isReaderNearEnd = undefined
  }
}

/** Loads the pages that failed again. */
export function retryFailures(loads: Loads): void {
  for (const direction of DIRECTIONS) {
    const current = loads[direction]
    if (current?.status === 'failed') current.retry()
  }
}

/** Goes back to the first page at once if it is held, and reads it again. */
export async function reset({ store, key }: Feed): Promise<void> {
  const view = store.views.at(key)
  if (!view) return
  const query = view.query as ListQuery
  const loads = loadsOf(query)
  const { data } = query.state
  abortLoads(query)
  if (data && data.pages.length > 1 && !data.hasPreviousPage)
    patch(store, view, firstPages(data, 1))
  loads.isResetting = true
  const fetching = query.fetch(undefined, { cancelRefetch: true })
  const { promise } = query
  await fetching.catch(() => {})
  // After a failure, what is on the screen is again what a refresh must cover.
  if (query.promise === promise) loads.isResetting = false
}

async function extend(job: Job): Promise<void> {
  const { feed, query, direction, signal } = job
  const loads = loadsOf(query)
  if (loads.isResetting) await fetchOf(query)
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
    if (loads.isLanding) await fetchOf(query)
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
    report()
  })
}

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve = () => {}
  const promise = new Promise<void>((done) => {
    resolve = done
  })
  return { promise, resolve }
}

async function fetchOf(query: ListQuery): Promise<void> {
  await query.promise?.catch(() => {})
}

function edgeOf(data: InfiniteData | undefined, direction: Direction): Mark | undefined {
  return direction === 'next' ? data?.next : data?.pages[0]?.from
}

function hasMore(data: InfiniteData | undefined, direction: Direction): boolean {
  if (!data) return false
  return direction === 'next' ? data.hasNextPage : data.hasPreviousPage
}
