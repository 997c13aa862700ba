import { type ApiBeeError, type ErrorCode, type ErrorDetails, errorAt } from '../errors/errors.ts'
import { summaryOf } from '../errors/field-errors.ts'
import type { Outgoing } from './outgoing.ts'
import type { HttpResponse } from './types.ts'

// Apache and nginx refuse a longer request line unless they are told otherwise.
const LONG_URL = 8000

/** Throws an error about one request. */
export type Fail = (code: ErrorCode, text: string, details?: ErrorDetails) => never

/** An error whose message starts with the request's method and path. */
export function errorAbout(
  { method, href }: Outgoing,
  code: ErrorCode,
  text: string,
  details?: ErrorDetails,
): ApiBeeError {
  return errorAt(`${method} ${href}`, code, text, { href, ...details })
}

export function failerOf(outgoing: Outgoing): Fail {
  return (code, text, details) => {
    throw errorAbout(outgoing, code, text, details)
  }
}

/** The error for an answer outside 2xx. It gives `reason`, or else the server's own words. */
export function refusalOf(outgoing: Outgoing, answer: HttpResponse, reason?: string): ApiBeeError {
  const { status, body, headers } = answer
  const code = outgoing.rules.code?.(answer) ?? codeOf(status, outgoing.safe)
  const words = reason ?? wordsOf(outgoing, answer)
  const text = words ? `returned ${status}: ${words}` : bareStatusText(status)
  return errorAbout(outgoing, code, text, { status, body, headers })
}

/** A server may drop a request for its long URL, and a browser hides a 414 that lacks CORS. */
export function noAnswerText({ url }: Outgoing): string {
  if (url.length <= LONG_URL) return 'failed. Check the network and CORS.'
  return `failed. Check the network and CORS, or perhaps ${urlTooLong(url)}`
}

function codeOf(status: number, safe: boolean): ErrorCode {
  if (status === 404 || status === 410) return 'not_found'
  if (status === 409 || status === 412) return 'conflict'
  return !safe && (status === 400 || status === 422) ? 'validation' : 'http'
}

function wordsOf({ url }: Outgoing, { status, body }: HttpResponse): string | undefined {
  const isLong = url.length > LONG_URL
  if (status === 414 || (isLong && (status === 413 || status === 431))) return urlTooLong(url)
  const words = summaryOf(body)
  if (!words && isLong && status === 400) return `perhaps ${urlTooLong(url)}`
  return words
}

/** A dev server with no proxy answers a bare 404. The URL is not quoted, since its path may hold a key. */
function bareStatusText(status: number): string {
  if (status === 404) return "returned 404. If it exists, is baseUrl the API's root?"
  return `returned ${status}.`
}

function urlTooLong(url: string): string {
  return `the URL is too long (${url.length} characters). Ask for fewer values at a time.`
}
