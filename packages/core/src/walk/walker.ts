import { sourceOf } from '../context/source.ts'
import type { Client } from '../handles/client.ts'
import type { Collection } from '../handles/collection.ts'
import type { WalkOptions, WalkProgress } from '../handles/options.ts'
import { identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import type { Schema } from '../schema/schema.ts'
import { openWalk, progressOf } from './open-walk.ts'
import { readSaved, type SavedWalker, toSaved } from './saved.ts'
import type { WalkState } from './types.ts'

/** A walk that is driven page by page, and that `JSON.stringify` saves for `resumeWalker`. */
export interface Walker<T = Row> {
  /** The next page's rows, or `[]` at the end. After a failure, call it again for the same page. */
  next(): Promise<Entry<T>[]>
  readonly done: boolean
  /** The progress so far, and the page size once an answer has shown it. */
  readonly stats: WalkProgress & { perPage: number | null }
  /** Goes back to the start, and aborts what is in flight. */
  reset(): void
  toJSON(): SavedWalker
}

/** What a saved walker cannot hold. The rest of its options are saved with it. */
export interface ResumeOptions<T = unknown>
  extends Pick<WalkOptions, 'concurrency' | 'expectedRows' | 'signal' | 'onProgress'> {
  schema?: Schema<T> | undefined
  /** The rows or hrefs given so far, in order, if you still have them. They make it surer of its place. */
  delivered?: readonly unknown[] | undefined
  /** `false` leaves the first boundary to `drift`, as if there had been no break. */
  recheck?: boolean | undefined
}

/** Starts a walk that can be saved. It makes no request until `next` is called. */
export function createWalker<Queried, T>(
  collection: Collection<Queried, T>,
  options: WalkOptions = {},
): Walker<T> {
  return drive(collection as unknown as Collection, options) as Walker<T>
}

/** Goes on with a saved walker, from its JSON text or the parsed value. */
export function resumeWalker<T = Row>(
  api: Client,
  saved: string | SavedWalker,
  { schema, delivered, recheck = true, ...options }: ResumeOptions<T> = {},
): Walker<T> {
  const { request, perPage, drift, concurrency, state } = readSaved(saved)
  if (delivered) {
    const tail = new Set(state.recent.flat())
    const earlier = delivered.map(identityOf).filter((id) => id && !tail.has(id)) as string[]
    state.recent.unshift(earlier)
    state.partial = !!request.skip || earlier.length + tail.size < state.rows
  }
  const collection = api.collection(request.href, { schema, request } as never) as Collection
  return drive(
    collection,
    { ...options, perPage, drift, concurrency: options.concurrency ?? concurrency },
    { ...state, resumed: true, recheck: recheck || state.recheck },
  ) as Walker<T>
}

function drive(collection: Collection, options: WalkOptions, from?: WalkState): Walker {
  const source = sourceOf(collection)
  let walk = openWalk(source, options, from)
  // The state as of the last page handed out, whatever a call in flight has done since.
  const snapshot = () => copyOf(walk.state)
  let settled = snapshot()
  let turn: Promise<unknown> = Promise.resolve()
  let resets = 0

  function reopen(state?: WalkState) {
    walk.close()
    walk = openWalk(source, options, state)
  }

  return {
    next() {
      const calledAfter = resets
      const rows = turn.then(async () => {
        if (calledAfter !== resets) throw new DOMException('The walker was reset.', 'AbortError')
        const current = walk
        const entries = current.state.done ? [] : await current.next()
        if (current.state.done) current.close()
        try {
          const checked = await source.check(entries)
          if (current === walk) settled = snapshot()
          return checked
        } catch (error) {
          // The walk has passed a page that was not handed out, so it goes back.
          if (current === walk) reopen(copyOf(settled))
          throw error
        }
      })
      turn = rows.catch(() => {})
      return rows
    },
    get done() {
      return !!settled.done
    },
    get stats() {
      return { ...progressOf(settled, source.skip), perPage: settled.size ?? null }
    },
    reset() {
      reopen()
      resets++
      settled = snapshot()
    },
    toJSON: () => toSaved(collection.request, options, settled),
  }
}

function copyOf(state: WalkState): WalkState {
  return { ...state, recent: [...state.recent] }
}
