import { wait } from './retry.ts'

// A request that `onUnauthorized` makes itself must not wait for it for ever.
const PATIENCE_WITHIN_RENEWAL = 30_000

/** One request's view of the adapter's calls of `onUnauthorized`. */
export interface Renewal {
  /** Whether new credentials are on their way that this request should wait for. */
  isAwaited(): boolean
  /** Notes that an attempt leaves, with the credentials as they are. */
  noteAttempt(): void
  /** Asks for new credentials, unless some came after the attempt left. */
  start(): void
  /** Waits for the running renewal, if there is one. Rejects with its error. */
  settled(signal: AbortSignal | undefined): Promise<void>
}

/** Shares each call of `onUnauthorized` among the requests that need it. Call once a request. */
export function createRenewals(onUnauthorized: (() => unknown) | undefined): () => Renewal {
  let running: Promise<unknown> | undefined
  let finished = 0

  async function renew(): Promise<void> {
    try {
      // Not at once: `running` must be set before `onUnauthorized` makes a request.
      await Promise.resolve().then(onUnauthorized)
    } finally {
      running = undefined
      finished++
    }
  }

  return () => {
    const runningAtStart = running
    let finishedAtAttempt = finished
    /** Kept, since a renewal that fails at once is over before `settled` is called. */
    let joined: Promise<unknown> | undefined
    return {
      isAwaited: () => running !== undefined && running !== runningAtStart,
      noteAttempt() {
        finishedAtAttempt = finished
      },
      start() {
        if (finished === finishedAtAttempt) running ??= renew()
        joined = running
      },
      async settled(signal) {
        const awaited = joined ?? running
        joined = undefined
        if (!awaited) return
        await wait(signal, awaited === runningAtStart ? PATIENCE_WITHIN_RENEWAL : Infinity, awaited)
      },
    }
  }
}
