import { supervisorOf } from '../adapter/supervisor.ts'
import { checkWhole } from '../errors/errors.ts'
import { checkNotDiverted } from './diversion.ts'
import { exchange, type Habits } from './exchange.ts'
import { refusalOf } from './failure.ts'
import { createGate } from './gate.ts'
import { type Attempt, nextStep, type Step } from './next-step.ts'
import { type Outgoing, redirected, toOutgoing } from './outgoing.ts'
import { validatesByDate } from './platform.ts'
import { createRenewals, type Renewal } from './renewal.ts'
import { retryOptionsOf, wait } from './retry.ts'
import type { HttpAdapterOptions, HttpRequest, HttpResponse, Transport } from './types.ts'
import { createUrls, parseUrl } from './urls.ts'

// A browser opens six connections to a host, and this leaves two of them to reads.
const WRITE_CONCURRENCY = 4

/** What has been tried for one URL. */
interface Tried {
  retries: number
  hasRenewed: boolean
}

/** An answer of success, and how it was reached. */
interface Arrival {
  answer: HttpResponse
  wasRedirected: boolean
  /** Whether a redirect may have turned a POST into a GET without a 303 that asked for it. */
  mayBeRead: boolean
}

/** Sends requests, and does what `nextStep` decides after each attempt. */
export function createTransport(options: HttpAdapterOptions): Transport {
  const { onUnauthorized, unauthorizedStatuses = [401] } = options
  const { writeConcurrency = WRITE_CONCURRENCY } = options
  if (writeConcurrency !== Infinity) checkWhole('writeConcurrency', writeConcurrency)
  const retry = retryOptionsOf(options.retry)
  const urls = createUrls(options)
  const gate = createGate(writeConcurrency)
  const openRenewal = createRenewals(onUnauthorized)
  const habits: Habits = { needsWideAccept: false, validatesByDate: false }

  async function request(href: string, given: HttpRequest = {}): Promise<HttpResponse> {
    const outgoing = toOutgoing(options, href, urls.url(href), given)
    const { answer, wasRedirected, mayBeRead } = await send(outgoing)
    if (outgoing.safe) return answer
    if (wasRedirected) checkNotDiverted(outgoing, answer, mayBeRead)
    const divertedTo = mayBeRead ? urls.resolve(answer.url) : undefined
    supervisorOf(outgoing.signal).onWritten?.({ status: answer.status, divertedTo })
    return answer
  }

  async function send(outgoing: Outgoing): Promise<Arrival> {
    const renewal = openRenewal()
    const tried: Tried = { retries: 0, hasRenewed: false }
    for (;;) {
      const step = await attemptOnce(outgoing, tried, renewal)
      switch (step.kind) {
        case 'deliver':
          return arrivalOf(outgoing, step)
        case 'follow':
          return follow(outgoing, step)
        case 'refuse':
          throw refusalOf(outgoing, step.answer, step.reason)
        case 'throw':
          throw step.error
        case 'acceptAnything':
          habits.needsWideAccept = true
          break
        case 'renew':
          tried.hasRenewed = true
          await renewal.settled(outgoing.signal)
          break
        case 'retry':
          tried.retries++
          await waitToRetry(outgoing, step)
      }
    }
  }

  async function attemptOnce(outgoing: Outgoing, tried: Tried, renewal: Renewal): Promise<Step> {
    const leave = await gate.enter(outgoing, renewal)
    try {
      const acceptsOnlyJson = !habits.needsWideAccept && !namesAccept(outgoing)
      renewal.noteAttempt()
      const attempt = await exchange(options, outgoing, habits)
      if (attempt.kind === 'answered') noteAnswer(attempt)
      const step = nextStep(attempt, {
        ...outgoing,
        retry,
        followsRedirects: options.redirect !== 'error',
        renewable: onUnauthorized && !tried.hasRenewed ? unauthorizedStatuses : [],
        acceptsOnlyJson,
        retries: tried.retries,
        now: Date.now(),
        random: Math.random(),
      })
      // These hold others back, so they come before the slot is free for the next write.
      if ('pause' in step && step.pause) gate.pause(step.pause)
      if (step.kind === 'renew') renewal.start()
      return step
    } finally {
      leave()
    }
  }

  function noteAnswer({ answer, wasRedirected }: Attempt & { kind: 'answered' }): void {
    // This throws if the platform followed a redirect to a foreign origin.
    if (wasRedirected) urls.url(answer.url)
    if (validatesByDate(answer.headers)) habits.validatesByDate = true
  }

  async function follow(from: Outgoing, step: Step & { kind: 'follow' }): Promise<Arrival> {
    const target = urls.url(parseUrl(step.location, from.url)?.href ?? step.location)
    const { answer, mayBeRead } = await send(redirected(from, target.href, step.asGet))
    const becameRead = step.asGet && step.status !== 303
    return { answer, wasRedirected: true, mayBeRead: mayBeRead || becameRead }
  }

  return { ...urls, request }
}

/** A browser turns a POST into a GET at a 301 or 302, and does not say which status it met. */
function arrivalOf({ method }: Outgoing, step: Step & { kind: 'deliver' }): Arrival {
  const { answer, wasRedirected } = step
  const mayBeRead = wasRedirected && method === 'POST' && answer.status === 200
  return { answer, wasRedirected, mayBeRead }
}

async function waitToRetry({ signal }: Outgoing, step: Step & { kind: 'retry' }): Promise<void> {
  if (step.pushback === undefined) return wait(signal, step.wait)
  const supervisor = supervisorOf(signal)
  supervisor.onPushback?.({ status: step.pushback, wait: step.wait })
  await wait(signal, step.wait)
  await wait(signal, Infinity, Promise.resolve(supervisor.beforeRetry?.()))
}

function namesAccept({ headers }: Outgoing): boolean {
  return Object.keys(headers).some((name) => name.toLowerCase() === 'accept')
}
