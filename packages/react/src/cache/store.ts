import type { Row } from '@api-bee/core'
import { notifyManager, type QueryClient } from '@tanstack/react-query'
import { ChangeLog } from './change-log.ts'
import { Inbox } from './inbox.ts'
import { PendingWrites } from './pending.ts'
import { RowIndex } from './row-index.ts'
import { Scheduler } from './scheduler.ts'
import type { View } from './view.ts'
import { Views } from './views.ts'

/** The parts of the cache for one client name on one QueryClient. The rows are React Query's. */
export class Store {
  readonly queryClient: QueryClient
  readonly views: Views = new Views()
  readonly index: RowIndex = new RowIndex()
  readonly log: ChangeLog = new ChangeLog()
  readonly inbox: Inbox = new Inbox()
  readonly scheduler: Scheduler = new Scheduler({
    now: () => this.now(),
    isWriting: (topic) => this.pending.hasTopic(topic),
  })
  readonly pending: PendingWrites = new PendingWrites(() => {
    this.scheduler.wake()
    this.notify()
  })

  /** When the read that is under way for each query key began. */
  readonly readStarts: WeakMap<object, number> = new WeakMap()
  /** The href that each pending row got from the server, by its temporary one. */
  readonly createdHrefs: Map<unknown, string> = new Map()
  /** Rows that the cache has changed or placed, and that so are not what a request gave. */
  readonly editedRows: WeakSet<Row> = new WeakSet()
  /** Views whose new data other tabs and persisters have yet to hear of. */
  readonly unannounced: Set<View> = new Set()
  /** The fields that the app has named as each list's own. */
  listFields: readonly string[] = []

  /** Another after each reset, and for each store. What a hook holds from another epoch is void. */
  epoch: number = Math.random()
  resetAt: number | undefined
  /** A reset dropped a mutation that had not yet come as far as being a pending write. */
  hasDroppedMutations = false
  /** The client that was mounted last, how many providers have it, and how to stop hearing it. */
  client: unknown
  providerCount = 0
  stopListening: (() => void) | undefined

  readonly #listeners = new Set<() => void>()
  #clock = 0
  #isNotifying = false

  constructor(queryClient: QueryClient) {
    this.queryClient = queryClient
  }

  /** Milliseconds since 1970, but never the same twice. */
  now(): number {
    this.#clock = Math.max(Date.now(), this.#clock + 0.001)
    return this.#clock
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** Tells the hooks in React Query's own queue, so that its hooks and ours change in one commit. */
  notify(): void {
    if (this.#isNotifying) return
    this.#isNotifying = true
    notifyManager.schedule(() => this.notifyNow())
  }

  notifyNow(): void {
    this.#isNotifying = false
    for (const listener of this.#listeners) listener()
  }
}
