import { sourceOf } from '../context/source.ts'
import { watchMeta } from '../context/watch-meta.ts'
import type { Client } from '../handles/client.ts'
import type { Collection } from '../handles/collection.ts'
import type { WalkOptions, WalkProgress } from '../handles/options.ts'
import { identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import type { Schema } from '../schema/schema.ts'
import { knowingFormerIds } from './former-ids.ts'
import { type OpenWalk, openWalk, progressOf, type Resumption } from './open-walk.ts'
import { readSaved, type SavedWalker, toSaved } from './saved.ts'
import { copyOf, type WalkState } from './state.ts'

/** A walk that is driven page by page, and that `JSON.stringify` saves for `resumeWalker`. */
export interface Walker<T = Row, Meta = Row> {
  /** The next page's rows, or `[]` at the end. After a failure, call it again for the same page. */
  next(): Promise<Entry<T>[]>
  /** Whether the walk has ended, so that `next` has no more rows to give. */
  readonly done: boolean
  /** The progress so far, and the page size once an answer has shown it. */
  readonly stats: WalkProgress & { perPage: number | null }
  /** The `meta` of the latest page. It is not saved, so a resumed walker has none until it reads. */
  readonly meta: Meta | undefined
  /** Goes back to the start, and aborts what is in flight. */
  reset(): void
  /** The walker as of the last page handed out, for `resumeWalker`. */
  toJSON(): SavedWalker
}

/** What a saved walker cannot hold. The rest of its options are saved with it. */
export interface ResumeOptions<T = unknown>
  extends Pick<WalkOptions, 'concurrency' | 'expectedRows' | 'signal' | 'onProgress'> {
  /** Checks each row, as the first walker's collection did. */
  schema?: Schema<T> | undefined
  /** The rows or hrefs given so far, in order, if you still have them. They make it surer of its place. */
  delivered?: readonly unknown[] | undefined
  /**
   * `false` leaves the first boundary to `drift`, as if there had been no break. `'auto'` verifies it
   * where that adds few requests, for a walker that is resumed at every page.
   */
  recheck?: boolean | 'auto' | undefined
}

/** Starts a walk that can be saved. It makes no request until `next` is called. */
export function createWalker<Queried, T, Meta = Row>(
  collection: Collection<Queried, T>,
  options: WalkOptions = {},
): Walker<T, Meta> {
  return drive(collection as unknown as Collection, options) as Walker<T, Meta>
}

/** Goes on with a saved walker, from its JSON text or the parsed value. */
export function resumeWalker<T = Row, Meta = Row>(
  api: Client,
  saved: string | SavedWalker,
  { schema, delivered, recheck = true, ...options }: ResumeOptions<T> = {},
): Walker<T, Meta> {
  const { request, perPage, drift, concurrency, state, hasFormerIds } = readSaved(saved)
  const collection = api.collection(request.href, { schema, request } as never) as Collection
  const { context, skip } = sourceOf(collection)
  state.isResumed = true
  if (recheck !== false) state.recheck = recheck === 'auto' ? 'ifCheap' : 'yes'
  if (delivered) {
    context.recall(delivered)
    addToMemory(state, delivered, skip)
  }
  const idOf = hasFormerIds ? knowingFormerIds(request.href, state.recent.flat()) : undefined
  const walkOptions = {
    ...options,
    perPage,
    drift,
    concurrency: options.concurrency ?? concurrency,
  }
  return drive(collection, walkOptions, { state, idOf }) as Walker<T, Meta>
}

function addToMemory(state: WalkState, delivered: readonly unknown[], skip: number): void {
  const tail = new Set(state.recent.flat())
  const earlier = delivered.flatMap((row) => identityOf(row) ?? []).filter((id) => !tail.has(id))
  state.recent.unshift(earlier)
  const hasAllRows = skip === 0 && earlier.length + tail.size >= state.rowsDelivered
  if (hasAllRows) state.isMemoryPartial = false
}

function drive(collection: Collection, options: WalkOptions, from?: Resumption): Walker {
  const source = watchMeta(sourceOf(collection))
  let walk = openWalk(source, options, from)
  // The state as of the last page handed out, whatever a call in flight has done since.
  let settled = copyOf(walk.state)
  let turn: Promise<unknown> = Promise.resolve()
  let resets = 0
  let meta: Row | undefined

  function reopen(resumption?: Resumption): void {
    walk.close()
    walk = openWalk(source, options, resumption)
  }

  function settle(entries: Entry[]): void {
    settled = copyOf(walk.state)
    // The empty page that ends a walk is no news of the list, unless it is the only one.
    if (entries.length > 0 || settled.rowsDelivered === 0) meta = source.metaFor(entries)
  }

  async function nextPage(current: OpenWalk): Promise<Entry[]> {
    const entries = current.state.stage === 'done' ? [] : await current.next()
    if (current.state.stage === 'done') current.close()
    try {
      const checked = await source.check(entries)
      if (current === walk) settle(entries)
      return checked
    } catch (error) {
      // The walk has passed a page that was not handed out, so it goes back.
      if (current === walk) reopen({ ...from, state: copyOf(settled) })
      throw error
    }
  }

  return {
    next() {
      const calledAfter = resets
      const rows = turn.then(() => {
        if (calledAfter !== resets) throw new DOMException('The walker was reset.', 'AbortError')
        return nextPage(walk)
      })
      turn = rows.catch(() => {})
      return rows
    },
    get done() {
      return settled.stage === 'done'
    },
    get stats() {
      return { ...progressOf(settled, source.skip), perPage: settled.size.used ?? null }
    },
    get meta() {
      return meta
    },
    reset() {
      reopen()
      resets++
      meta = undefined
      settled = copyOf(walk.state)
    },
    toJSON: () => toSaved(collection.request, options, settled),
  }
}
