import { createLimiter } from '../adapter/limiter.ts'
import { type Supervisor, supervised } from '../adapter/supervisor.ts'
import type { Source } from '../context/source.ts'
import { onAbort, throwIfAborted } from '../errors/abort.ts'
import type { WalkOptions } from '../handles/options.ts'
import type { Batch, Position } from '../paging/batch.ts'
import { statedContinuation } from '../paging/continuation.ts'
import { pageOffset } from '../paging/geometry.ts'
import type { Window } from './types.ts'

/** A walk's requests. Those made ahead wait in a queue, in the order of their rows. */
export interface Requests {
  /** How many may be in flight now, by the caller's option. */
  concurrency(): number
  /** The windows that have been requested ahead. */
  queued(): Window[]
  /** Whether an answer in the queue looks like the last, so that none after it is worth asking for. */
  isEndInSight(): boolean
  enqueue(window: Window): void
  /** Takes the first request off the queue, and waits for its answer. */
  dequeue(): Promise<Batch>
  /** Asks now, apart from the queue. */
  read(position: Position): Promise<Batch>
  /** Aborts all that is in flight, and empties the queue. */
  abort(): void
}

interface Queued {
  window: Window
  batch: Promise<Batch>
  looksLast: boolean
}

export function openRequests(source: Source, { signal, concurrency = 1 }: WalkOptions): Requests {
  const limiter = concurrency === 'auto' ? createLimiter() : undefined
  let queue: Queued[] = []
  const inFlight = new Set<AbortController>()
  // A bare array is the whole collection, so later pages are cut from it.
  let allRows = source.embedded?.whole ? source.embedded : undefined

  function send(position: Position, signal: AbortSignal): Promise<Batch> {
    if (limiter === undefined) return source.read(position, signal)
    const readUnder = (supervisor: Supervisor) =>
      supervised(signal, supervisor, (watched) => source.read(position, watched))
    return limiter.run(readUnder)
  }

  async function read(position: Position): Promise<Batch> {
    throwIfAborted(signal)
    if (allRows) return pageCutFrom(allRows, position)
    const controller = new AbortController()
    const stopListening = onAbort(signal, (reason) => controller.abort(reason))
    inFlight.add(controller)
    try {
      const batch = await send(position, controller.signal)
      if (!batch.whole) return batch
      allRows = batch
      return pageCutFrom(batch, position)
    } finally {
      inFlight.delete(controller)
      stopListening()
    }
  }

  function enqueue(window: Window): void {
    const queued = { window, batch: read(window.position), looksLast: false }
    queue.push(queued)
    queued.batch.then(
      (batch) => {
        queued.looksLast = looksLast(batch, window)
      },
      // A failure is reported when its page is reached, if it ever is.
      () => {
        queued.looksLast = true
      },
    )
  }

  return {
    read,
    enqueue,
    concurrency: () => limiter?.limit() ?? (concurrency as number),
    queued: () => queue.map((queued) => queued.window),
    isEndInSight: () => queue.some((queued) => queued.looksLast),
    dequeue: () => (queue.shift() as Queued).batch,
    abort() {
      for (const controller of inFlight) controller.abort()
      queue = []
    },
  }
}

function looksLast(batch: Batch, window: Window): boolean {
  const stated = statedContinuation(batch)
  return stated === 'unknown' ? batch.rows.length < window.length : stated === 'end'
}

function pageCutFrom(all: Batch, { page = 1, offset, perPage }: Position): Batch {
  const total = all.rows.length
  const size = perPage ?? Math.max(1, total)
  const start = offset ?? pageOffset(page, size)
  const rows = all.rows.slice(start, start + size)
  return { ...all, rows, total, perPage: size, hasMore: start + size < total }
}
