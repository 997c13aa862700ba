import { onAbort } from '../errors/abort.ts'

/**
 * What a caller hears of, and decides about, the HTTP requests made for it. It travels on the
 * request's signal, the one thing that every adapter and dialect passes on to the transport.
 */
export interface Supervisor {
  /** Hears of each 429, 503 or rate limit that will be retried. */
  onPushback?(pushback: Pushback): void
  /** Awaited after the wait that follows a pushback. The retry leaves when it resolves. */
  beforeRetry?(): Promise<void> | void
  /** Wraps a wait for another request, so that the caller can give this one's room to others. */
  whileWaiting?(waiting: Promise<void>): Promise<void>
  /** Called just before each attempt of a write leaves. It throws to keep the write from going. */
  beforeWrite?(): void
  /** Hears how a write was answered with success. */
  onWritten?(delivery: Delivery): void
  /** The caller bounds its own writes, so they do not wait for the transport's bound. */
  boundsWrites?: boolean
}

/** A server's way of saying that it is asked too much. */
export interface Pushback {
  status: number
  /** Milliseconds until the retry. */
  wait: number
}

/** What HTTP tells about a write that its JSON does not. */
export interface Delivery {
  status: number
  /** The href that answered, if a redirect to it may have turned the write into a GET. */
  divertedTo?: string | undefined
}

const SUPERVISOR = Symbol.for('api-bee.supervisor')

/** Runs `work` with a signal that follows `signal`, and adds `supervisor` to any that it carries. */
export async function supervised<T>(
  signal: AbortSignal | undefined,
  supervisor: Supervisor,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController()
  const outer = supervisorOf(signal)
  const beforeWrite = () => {
    outer.beforeWrite?.()
    supervisor.beforeWrite?.()
  }
  const value: Supervisor = { ...outer, ...supervisor, beforeWrite }
  const stopFollowing = onAbort(signal, (reason) => controller.abort(reason))
  try {
    return await work(Object.defineProperty(controller.signal, SUPERVISOR, { value }))
  } finally {
    stopFollowing()
  }
}

export function supervisorOf(signal: AbortSignal | undefined): Supervisor {
  return (signal as { [SUPERVISOR]?: Supervisor } | undefined)?.[SUPERVISOR] ?? {}
}
