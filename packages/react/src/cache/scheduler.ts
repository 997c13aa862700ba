import { notifyManager } from '@tanstack/react-query'
import type { View } from './view.ts'
import { isCached } from './views.ts'

/** Why a view is read again, which says whether more of the same is likely to follow. */
export type Cause =
  | { type: 'doubt' }
  /** A write of the hooks, whose companions are among the pending writes. */
  | { type: 'own-write'; topic: string }
  /** A pushed change or a write through the client, whose companions come unannounced. */
  | { type: 'other-write'; topic: string }

export const DOUBT: Cause = { type: 'doubt' }

/** Changes that follow each other within this time are one storm. */
const QUIET_MS = 300
/** How long a storm of pushes, or a write with no answer, puts a refresh off. */
const MAX_WAIT_MS = 2000
/** How often a refresh that waits for a burst looks whether it is over. */
const POLL_MS = 100

interface Due {
  cause: Cause
  firstAt: number
  lastAt: number
}

interface Surroundings {
  now(): number
  /** Whether a hook's write to rows of this kind is pending. Its end wakes the scheduler. */
  hasPending(topic: string): boolean
  /** Whether the client is sending one. It may fail, and then nothing tells of its end. */
  hasInFlight(topic: string): boolean
}

/**
 * Starts every refresh that the cache asks for. A view is marked stale at once, and is read when it
 * is on screen, its last read has landed, and the burst of changes that it is part of is over.
 */
export class Scheduler {
  readonly #surroundings: Surroundings
  readonly #due = new Map<View, Due>()
  readonly #postponed = new Map<View, ReturnType<typeof setTimeout>>()
  /** When each view was last read for a change that came unannounced. */
  readonly #stormAt = new WeakMap<View, number>()
  /** The views that have had their one read in the middle of the present burst. */
  readonly #readMidBurst = new WeakSet<View>()
  #timer: ReturnType<typeof setTimeout> | undefined
  #isAwake = false
  #isTurnOpen = false

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings
  }

  refresh(views: Iterable<View>, cause: Cause): void {
    const now = this.#surroundings.now()
    for (const view of views) {
      view.staleAt = now
      view.query.invalidate()
      const due = this.#due.get(view)
      const isUrgent = due?.cause.type === 'doubt'
      this.#due.set(view, {
        cause: isUrgent ? DOUBT : cause,
        firstAt: due?.firstAt ?? now,
        lastAt: now,
      })
    }
    if (cause.type === 'other-write') this.#awaitEndOfTurn()
    this.wake()
  }

  /** Refreshes views at a later time, in place of any time that was set for them before. */
  refreshAt(views: Iterable<View>, time: number): void {
    const delay = time - this.#surroundings.now()
    for (const view of views) {
      clearTimeout(this.#postponed.get(view))
      const begin = () => {
        this.#postponed.delete(view)
        this.refresh([view], DOUBT)
      }
      this.#postponed.set(view, setTimeout(begin, delay))
    }
  }

  /** A view has new data. React Query takes it for fresh, though it may predate a change. */
  landed(view: View): void {
    if (view.askedAt >= view.staleAt) this.#due.delete(view)
    else if (this.#due.has(view)) view.query.invalidate()
    else this.refresh([view], DOUBT)
  }

  /** Looks again, soon, at what is due. */
  wake(): void {
    if (this.#isAwake || this.#due.size === 0) return
    this.#isAwake = true
    queueMicrotask(() => {
      this.#isAwake = false
      notifyManager.batch(() => this.#startReads())
    })
  }

  forget(view: View): void {
    clearTimeout(this.#postponed.get(view))
    this.#postponed.delete(view)
    this.#due.delete(view)
  }

  /** A loop of writes has none in flight between one's answer and the next one's start. */
  #awaitEndOfTurn(): void {
    if (this.#isTurnOpen || this.#due.size === 0) return
    this.#isTurnOpen = true
    setTimeout(() => {
      this.#isTurnOpen = false
      this.wake()
    })
  }

  #startReads(): void {
    const now = this.#surroundings.now()
    const waits: number[] = []
    for (const [view, due] of this.#due) {
      const wait = this.#readyAt(view, due, now) - now
      if (!isWatched(view)) this.#due.delete(view)
      else if (wait > 0) waits.push(wait)
      else if (view.query.state.fetchStatus === 'idle') this.#read(view, due, now)
    }
    clearTimeout(this.#timer)
    if (waits.length > 0) this.#timer = setTimeout(() => this.wake(), Math.min(...waits))
  }

  #readyAt(view: View, { cause, firstAt, lastAt }: Due, now: number): number {
    if (cause.type === 'doubt') return lastAt
    if (this.#isBursting(cause)) {
      const isStalled = now - lastAt >= MAX_WAIT_MS && !this.#readMidBurst.has(view)
      return isStalled ? now : now + POLL_MS
    }
    if (cause.type === 'own-write') return lastAt
    if (this.#isTurnOpen) return now + POLL_MS
    const stormAt = this.#stormAt.get(view)
    const isInStorm = stormAt !== undefined && firstAt - stormAt < QUIET_MS
    return isInStorm ? Math.min(lastAt + QUIET_MS, firstAt + MAX_WAIT_MS) : lastAt
  }

  #isBursting(cause: Cause): boolean {
    if (cause.type === 'doubt') return false
    if (this.#surroundings.hasPending(cause.topic)) return true
    return cause.type === 'other-write' && this.#surroundings.hasInFlight(cause.topic)
  }

  #read(view: View, { cause }: Due, now: number): void {
    if (this.#isBursting(cause)) this.#readMidBurst.add(view)
    else if (cause.type !== 'doubt') this.#readMidBurst.delete(view)
    this.#due.delete(view)
    if (cause.type === 'other-write') this.#stormAt.set(view, now)
    // The query reports a failure to its observers.
    view.query.fetch().catch(() => {})
  }
}

/** A view that nobody watches is stale, and React Query reads it when it is next shown. */
function isWatched(view: View): boolean {
  return isCached(view) && view.query.isActive() && !view.query.isStatic()
}
