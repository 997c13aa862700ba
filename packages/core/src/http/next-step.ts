import type { ApiBeeError } from '../errors/errors.ts'
import { askedWait, isRateLimit } from './rate-limit.ts'
import { backoff } from './retry.ts'
import type { HttpResponse, RetryOptions, StatusRules } from './types.ts'

const MAX_REDIRECTS = 10

/** How one attempt ended. `wasRedirected` says that the platform followed a redirect itself. */
export type Attempt =
  | { kind: 'answered'; answer: HttpResponse; wasRedirected: boolean }
  | { kind: 'unanswered'; error: ApiBeeError }

/** All that decides what follows an attempt. */
export interface Situation {
  method: string
  /** Whether repeating the request is harmless. */
  safe: boolean
  rules: StatusRules
  retry: Required<RetryOptions>
  followsRedirects: boolean
  /** The statuses that new credentials could cure. None, once they have been renewed. */
  renewable: readonly number[]
  /** Whether `Accept` was ours, and names JSON alone. */
  acceptsOnlyJson: boolean
  retries: number
  redirects: number
  now: number
  /** From 0 to 1. */
  random: number
}

/** What to do next. `pause` is how long every request of the adapter must hold back. */
export type Step =
  | { kind: 'deliver'; answer: HttpResponse; wasRedirected: boolean }
  | { kind: 'follow'; location: string; status: number; asGet: boolean }
  | { kind: 'renew' }
  | { kind: 'acceptAnything' }
  | { kind: 'retry'; wait: number; pause?: number; pushback?: number }
  | { kind: 'refuse'; answer: HttpResponse; reason?: string; pause?: number }
  | { kind: 'throw'; error: ApiBeeError }

/** Decides what follows an attempt, with the rules in the order in which they win. */
export function nextStep(attempt: Attempt, situation: Situation): Step {
  if (attempt.kind === 'unanswered') return afterSilence(attempt.error, situation)
  const { answer, wasRedirected } = attempt
  const { status } = answer
  const { safe } = situation
  if (status >= 200 && status < 300) return { kind: 'deliver', answer, wasRedirected }
  // A write that is turned away has not happened, unless a redirect came first.
  if (wasRedirected && !safe) return { kind: 'refuse', answer }
  if (status < 400) return afterRedirect(answer, situation)

  const waitByRule = situation.rules.rateLimit?.(answer)
  const asked = waitByRule ?? askedWait(answer.headers, situation.now)
  if (waitByRule !== undefined || isRateLimit(answer)) return afterLimit(answer, asked, situation)
  if (situation.renewable.includes(status)) return { kind: 'renew' }
  if (!safe) return { kind: 'refuse', answer }
  if (status === 406 && situation.acceptsOnlyJson) return { kind: 'acceptAnything' }
  if (status === 408 || status >= 500) return afterOutage(answer, asked, situation)
  return { kind: 'refuse', answer }
}

function afterSilence(error: ApiBeeError, situation: Situation): Step {
  if (!situation.safe || !hasRetriesLeft(situation)) return { kind: 'throw', error }
  return { kind: 'retry', wait: waitFor(0, situation) }
}

function afterRedirect(answer: HttpResponse, situation: Situation): Step {
  const { status, headers } = answer
  const location = headers.get('location')
  if (!location || !situation.followsRedirects || situation.redirects >= MAX_REDIRECTS) {
    return { kind: 'refuse', answer, reason: 'redirect refused.' }
  }
  // A 301 keeps its method: as a GET, a write would be lost.
  const asGet = status === 303 || (status === 302 && situation.method === 'POST')
  return { kind: 'follow', location, status, asGet }
}

function afterLimit(answer: HttpResponse, asked: number, situation: Situation): Step {
  if (asked > situation.retry.maxDelay) return refuseToWait(answer, asked)
  const wait = waitFor(asked, situation)
  if (!hasRetriesLeft(situation)) return { kind: 'refuse', answer, pause: wait }
  return { kind: 'retry', wait, pause: wait, pushback: answer.status }
}

function afterOutage(answer: HttpResponse, asked: number, situation: Situation): Step {
  if (asked > situation.retry.maxDelay) return refuseToWait(answer, asked)
  if (!hasRetriesLeft(situation)) return { kind: 'refuse', answer }
  const wait = waitFor(asked, situation)
  return answer.status === 503 ? { kind: 'retry', wait, pushback: 503 } : { kind: 'retry', wait }
}

function refuseToWait(answer: HttpResponse, asked: number): Step {
  return { kind: 'refuse', answer, reason: `retry after ${Math.ceil(asked / 1000)} s.` }
}

function hasRetriesLeft({ retries, retry }: Situation): boolean {
  return retries < retry.limit
}

function waitFor(asked: number, { retries, retry, random }: Situation): number {
  return Math.max(asked, backoff(retries, retry, random))
}
