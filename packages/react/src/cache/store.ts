import type { Client, Row } from '@api-bee/core'
import { notifyManager, type QueryClient } from '@tanstack/react-query'
import { ChangeLog } from './change-log.ts'
import { Echoes } from './echoes.ts'
import { topicOfList, topicOfRow } from './hrefs.ts'
import { Inbox } from './inbox.ts'
import { PendingWrites } from './pending.ts'
import { RowIndex } from './row-index.ts'
import { Scheduler } from './scheduler.ts'
import type { View } from './view.ts'
import { Views } from './views.ts'

/** The least time between two readings of the clock. */
const TICK_MS = 0.001

/** The parts of the cache for one client name on one QueryClient. The rows are React Query's. */
export class Store {
  readonly queryClient: QueryClient
  readonly views: Views = new Views()
  readonly index: RowIndex = new RowIndex()
  readonly log: ChangeLog = new ChangeLog()
  readonly echoes: Echoes = new Echoes()
  readonly inbox: Inbox = new Inbox()
  readonly scheduler: Scheduler = new Scheduler({
    now: () => this.now(),
    hasPending: (topic) => this.pending.hasTopic(topic),
    hasInFlight: (topic) => this.#hasInFlight(topic),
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
  /** The write hooks' side of React Query's mutation cache, from the time that one is used. */
  mutations: { dropAll(): void } | undefined
  /** The client that was mounted last, how many providers have it, and how to stop hearing it. */
  client: Client | undefined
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
    this.#clock = Math.max(Date.now(), this.#clock + TICK_MS)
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

  #hasInFlight(topic: string): boolean {
    for (const identity of this.client?.writesInFlight().keys() ?? []) {
      if (topicOfRow(identity) === topic || topicOfList(identity) === topic) return true
    }
    return false
  }
}
