import { supervisorOf } from '../adapter/supervisor.ts'
import { throwIfAborted } from '../errors/abort.ts'
import { isApiBeeError } from '../errors/errors.ts'
import { readBody } from './body.ts'
import { errorAbout, failerOf, noAnswerText } from './failure.ts'
import { mergeHeaders } from './headers.ts'
import type { Attempt } from './next-step.ts'
import type { Outgoing } from './outgoing.ts'
import { platformOptions, wasRedirected } from './platform.ts'
import { wait } from './retry.ts'
import type { HttpAdapterOptions } from './types.ts'

/** What earlier answers have shown about the server. */
export interface Habits {
  /** It answers 406 unless `Accept` allows any type. Not the default: Rails would send HTML. */
  needsWideAccept: boolean
  validatesByDate: boolean
}

/** One attempt: a request sent, and an answer of any status read, within the timeout. */
export async function exchange(
  options: HttpAdapterOptions,
  outgoing: Outgoing,
  habits: Habits,
): Promise<Attempt> {
  const { timeout = 30_000 } = options
  const { signal } = outgoing
  const controller = new AbortController()
  try {
    // A race, because neither `headers` nor a custom `fetch` need heed the signal.
    const answering = ask(options, outgoing, habits, controller.signal)
    const attempt = await wait(signal, timeout || Infinity, answering)
    if (attempt) return attempt
    controller.abort()
    return {
      kind: 'unanswered',
      error: errorAbout(outgoing, 'timeout', `took over ${timeout} ms.`),
    }
  } catch (cause) {
    controller.abort()
    if (signal?.aborted) throw cause
    if (!isApiBeeError(cause)) {
      const error = errorAbout(outgoing, 'network', noAnswerText(outgoing), { cause })
      return { kind: 'unanswered', error }
    }
    // `headers` may have made a request of its own.
    if (cause.code === 'network' || cause.code === 'timeout')
      return { kind: 'unanswered', error: cause }
    throw cause
  }
}

async function ask(
  options: HttpAdapterOptions,
  outgoing: Outgoing,
  habits: Habits,
  signal: AbortSignal,
): Promise<Attempt> {
  const { url, method, body, safe } = outgoing
  const fail = failerOf(outgoing)
  const accept = habits.needsWideAccept ? 'application/json, */*;q=0.1' : 'application/json'
  const own = await (typeof options.headers === 'function' ? options.headers() : options.headers)
  const sent = mergeHeaders([{ accept }, outgoing.headers, own], fail)
  throwIfAborted(outgoing.signal)
  throwIfAborted(signal)
  if (!safe) supervisorOf(outgoing.signal).beforeWrite?.()

  const response = await (options.fetch ?? fetch)(url, {
    method,
    headers: sent,
    body,
    signal,
    credentials: options.credentials,
    ...platformOptions(options.redirect !== 'error', habits.validatesByDate),
  })
  const answer = {
    body: await readBody(response, { options, safe, sent, fail }),
    status: response.status,
    headers: response.headers,
    url: response.url || url,
  }
  return { kind: 'answered', answer, wasRedirected: wasRedirected(response, url) }
}
