import { onAbort } from '../errors/abort.ts'
import type { HttpAdapterOptions, RetryOptions } from './types.ts'

// A longer timer would overflow and fire at once.
const LONGEST_TIMER = 2 ** 31 - 1

/** The `retry` option with its defaults. */
export function retryOptionsOf(retry: HttpAdapterOptions['retry']): Required<RetryOptions> {
  const given = typeof retry === 'object' ? retry : { limit: retry }
  const { limit = 2, delay = 300, maxDelay = 30_000 } = given
  return { limit, delay, maxDelay }
}

/** The wait after `retries` retries. It doubles, and `random` takes off up to half. */
export function backoff(retries: number, retry: Required<RetryOptions>, random: number): number {
  const longest = Math.min(retry.delay * 2 ** retries, retry.maxDelay)
  return (longest * (1 + random)) / 2
}

/** Settles as `work` does, resolves to nothing after `ms`, or rejects when `signal` aborts. */
export function wait<T>(
  signal: AbortSignal | undefined,
  ms: number,
  work?: Promise<T>,
): Promise<T | undefined> {
  let timer: Parameters<typeof clearTimeout>[0]
  let stopListening: () => void
  return new Promise<T | undefined>((resolve, reject) => {
    if (ms <= LONGEST_TIMER) timer = setTimeout(resolve, ms)
    work?.then(resolve, reject)
    stopListening = onAbort(signal, reject)
  }).finally(() => {
    clearTimeout(timer)
    stopListening()
  })
}
