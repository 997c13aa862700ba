import type { HttpResponse } from './types.ts'

const PREFIXES = ['x-ratelimit', 'ratelimit', 'x-rate-limit']
// Smaller numbers are seconds to wait, and larger ones a time since 1970.
const FIRST_UNIX_SECOND = 1e9
const FIRST_UNIX_MILLISECOND = 1e12
// `Date` is cut to whole seconds and takes time to arrive, so a small difference means nothing.
const CLOCK_TOLERANCE = 3000

/** Whether the server turned the request away only because it is asked too often. */
export function isRateLimit({ status, headers }: HttpResponse): boolean {
  if (status === 429) return true
  return status === 403 && (headers.has('retry-after') || resetOf(headers) !== undefined)
}

/** The milliseconds that the headers ask us to wait, or 0. */
export function askedWait(headers: Headers, now: number): number {
  const serverNow = serverTime(headers, now)
  const asked = retryAfter(headers, serverNow) ?? untilReset(headers, serverNow) ?? 0
  return Math.max(asked, 0)
}

function retryAfter(headers: Headers, now: number): number | undefined {
  const text = headers.get('retry-after')
  const seconds = toNumber(text)
  if (seconds !== undefined) return seconds * 1000
  const time = toTime(text)
  return time === undefined ? undefined : time - now
}

function untilReset(headers: Headers, now: number): number | undefined {
  const reset = resetOf(headers)
  if (reset === undefined) return undefined
  if (reset >= FIRST_UNIX_MILLISECOND) return reset - now
  return reset >= FIRST_UNIX_SECOND ? reset * 1000 - now : reset * 1000
}

/** When the allowance is renewed, if it is used up. */
function resetOf(headers: Headers): number | undefined {
  const prefix = PREFIXES.find((each) => headers.get(`${each}-remaining`) === '0')
  return prefix === undefined ? undefined : toNumber(headers.get(`${prefix}-reset`))
}

/** A time that the server names is on its own clock, and the user's may be minutes off. */
function serverTime(headers: Headers, now: number): number {
  const stated = toTime(headers.get('date')) ?? now
  return Math.abs(stated - now) > CLOCK_TOLERANCE ? stated : now
}

function toNumber(text: string | null): number | undefined {
  return /^-?\d+(\.\d+)?$/.test(text ?? '') ? Number(text) : undefined
}

function toTime(text: string | null): number | undefined {
  const time = Date.parse(text ?? '')
  return Number.isNaN(time) ? undefined : time
}
