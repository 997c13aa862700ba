import { supervisorOf } from '../adapter/supervisor.ts'
import { failAt } from '../errors/errors.ts'
import { exchange } from './exchange.ts'
import { codeOf, type Fail, messageIn } from './failure.ts'
import { backoff, retryAfter, wait } from './retry.ts'
import type { HttpAdapterOptions, HttpRequest, HttpResponse, Transport } from './types.ts'
import { createUrls, parseUrl, withParams } from './urls.ts'

const MAX_REDIRECTS = 10

/** Decides what follows each attempt: the answer, a redirect, a new token, a retry or an error. */
export function createTransport(options: HttpAdapterOptions): Transport {
  const { retry, onUnauthorized } = options
  const {
    limit = 2,
    delay = 300,
    maxDelay = 30_000,
  } = typeof retry === 'object' ? retry : { limit: retry }
  const urls = createUrls(options)
  let pausedUntil = 0
  let refreshing: Promise<unknown> | undefined
  let refreshes = 0

  async function request(href: string, given: HttpRequest = {}, hops = 0): Promise<HttpResponse> {
    const { method = 'GET', signal, safe = method === 'GET' } = given
    const url = withParams(urls.url(href), given.params)
    const fail: Fail = (code, text, details) =>
      failAt(`${method} ${href}`, code, text, { href, ...details })
    // This may be a request of `onUnauthorized`, which must not wait for itself for ever.
    const patience = refreshing ? 30_000 : Infinity
    let mayRefresh = onUnauthorized

    for (let tries = 0; ; ) {
      while (pausedUntil > Date.now()) await wait(signal, pausedUntil - Date.now())
      const refreshesBefore = refreshes
      const mayRetry = tries < limit
      let pause = backoff(tries, delay, maxDelay)
      const [response, body] = await exchange(options, url, { ...given, method, safe }, fail).catch(
        (error) => {
          if (safe && mayRetry && /^(network|timeout)$/.test(error?.code)) return []
          throw error
        },
      )

      if (response) {
        const { status, headers, redirected } = response
        if (redirected) urls.url(response.url)
        if (response.ok && !safe) supervisorOf(signal).onWritten?.({ status })
        if (response.ok) return { body, status, headers, url: response.url || url }
        const refuse = (message = messageIn(body)) =>
          fail(codeOf(status, safe), `returned ${status}${message ? `: ${message}` : '.'}`, {
            status,
            body,
          })
        // A write that is turned away has not happened, unless a redirect came first.
        if (redirected && !safe) refuse()

        if (status < 400) {
          const target = headers.get('location')
          if (!target || options.redirect === 'error' || hops >= MAX_REDIRECTS)
            refuse('redirect refused.')
          // A 301 keeps its method: as a GET, a write would be lost and look like a success.
          const seeOther = status === 303 || (status === 302 && method === 'POST')
          const next = seeOther ? { signal } : { ...given, params: {} }
          return request(`${parseUrl(target as string, url) ?? target}`, next, hops + 1)
        }

        if (status === 401 && mayRefresh) {
          mayRefresh = undefined
          // A request sent before the latest refresh ended needs no new one.
          if (refreshes === refreshesBefore) {
            refreshing ??= Promise.resolve()
              .then(onUnauthorized)
              .finally(() => {
                refreshing = undefined
                refreshes++
              })
          }
          if (refreshing) await wait(signal, patience, refreshing)
          continue
        }

        const asked = retryAfter(headers)
        if (!(status === 429 || (safe && (status === 408 || status >= 500)))) refuse()
        if (asked > maxDelay) refuse(`retry after ${Math.ceil(asked / 1000)} s.`)
        pause = Math.max(pause, asked)
        if (status === 429) pausedUntil = Math.max(pausedUntil, Date.now() + pause)
        if (!mayRetry) refuse()
      }
      tries++
      await wait(signal, pause)
    }
  }

  return { ...urls, request }
}
