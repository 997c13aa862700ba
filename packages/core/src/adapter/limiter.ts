import { checkWhole, isApiBeeError, rejectArgument } from '../errors/errors.ts'
import { firstPace, nextPace, type PaceEvent } from './pace.ts'
import type { Supervisor } from './supervisor.ts'

/** Keeps as many requests in flight as the server takes well, for `concurrency: 'auto'`. */
export interface Limiter {
  limit(): number
  /** Runs one request when there is room. `send` must make it under the supervisor that it is given. */
  run<T>(send: (supervisor: Supervisor) => Promise<T>): Promise<T>
}

export function createLimiter(): Limiter {
  let pace = firstPace()
  let inFlight = 0
  const waiting: (() => void)[] = []

  function admit(): void {
    while (inFlight < pace.limit && waiting.length > 0) {
      inFlight++
      waiting.shift()?.()
    }
  }

  /** A retry goes ahead of new requests, since rows further on wait for it. */
  function enter(place: 'first' | 'last'): Promise<void> {
    return new Promise((resolve) => {
      if (place === 'first') waiting.unshift(resolve)
      else waiting.push(resolve)
      admit()
    })
  }

  function leave(event: PaceEvent | undefined): void {
    inFlight--
    if (event) pace = nextPace(pace, event)
    admit()
  }

  async function run<T>(send: (supervisor: Supervisor) => Promise<T>): Promise<T> {
    let sent: { at: number; limit: number } | undefined
    let isOver = false
    const refusal = (): PaceEvent => ({ kind: 'refusal', othersInFlight: inFlight - 1 })

    function answer(): PaceEvent | undefined {
      if (sent === undefined) return undefined
      return { kind: 'answer', latency: performance.now() - sent.at, limitWhenSent: sent.limit }
    }

    async function begin(place: 'first' | 'last'): Promise<void> {
      await enter(place)
      if (isOver) leave(undefined)
      else sent = { at: performance.now(), limit: pace.limit }
    }

    function end(event: PaceEvent | undefined): void {
      if (sent !== undefined) leave(event)
      sent = undefined
    }

    /** The request that is waited for may need this one's room for a retry. */
    async function whileWaiting(other: Promise<void>): Promise<void> {
      end(undefined)
      await other
      await begin('last')
    }

    await begin('last')
    try {
      const result = await send({
        onPushback: () => end(refusal()),
        beforeRetry: () => begin('first'),
        whileWaiting,
      })
      end(answer())
      return result
    } catch (error) {
      end(isOverload(error) ? refusal() : undefined)
      throw error
    } finally {
      isOver = true
    }
  }

  return { run, limit: () => pace.limit }
}

export function checkConcurrency(concurrency: unknown): void {
  if (typeof concurrency !== 'string') checkWhole('concurrency', concurrency)
  else if (concurrency !== 'auto')
    rejectArgument('concurrency', "a whole number or 'auto'", concurrency)
}

export function isOverload(error: unknown): boolean {
  return isApiBeeError(error) && (error.status === 429 || error.status === 503)
}
