import { isRow } from '../query/json.ts'
import { errorAbout } from './failure.ts'
import type { Outgoing } from './outgoing.ts'
import type { HttpResponse } from './types.ts'

const SIGN_IN = /\/(log|sign)[-_]?in\b|\/sessions?\/new\b/i
const LIST_KEYS = ['entries', 'results', 'items', 'data']

/**
 * Throws if a write's answer, reached by a redirect, shows that the write was not made.
 * `mayBeRead` says that the redirect may have turned it into a GET that nobody meant.
 */
export function checkNotDiverted(write: Outgoing, answer: HttpResponse, mayBeRead: boolean): void {
  const [from, to] = [pathOf(write.url), pathOf(answer.url)]
  const { status, headers } = answer
  const fail = (problem: string) => {
    const text = `was redirected to ${to}, ${problem}`
    throw errorAbout(write, 'bad_response', text, { status, headers })
  }
  if (SIGN_IN.test(to) && !SIGN_IN.test(from) && !/(log|sign)[-_]?(out|up)/i.test(from)) {
    fail('a sign-in page. Has the session ended?')
  }
  if (mayBeRead && lastSegment(from) === lastSegment(to) && isList(answer.body)) {
    fail('which turned the write into a GET of the list. Write to that URL itself.')
  }
}

function isList(body: unknown): boolean {
  if (!isRow(body)) return Array.isArray(body)
  return body.id === undefined && LIST_KEYS.some((key) => Array.isArray(body[key]))
}

function pathOf(url: string): string {
  return new URL(url).pathname
}

function lastSegment(path: string): string | undefined {
  return path.split('/').filter(Boolean).at(-1)
}
