import type { Fail } from './failure.ts'

const SECRET_NAME = /auth|key|token|secret|session|cookie/

/** Merges maps and `Headers`. Later ones win, and `null` and `undefined` set nothing. */
export function mergeHeaders(sources: (object | undefined)[], fail: Fail): Headers {
  const headers = new Headers()
  try {
    for (const [name, value] of sources.flatMap(entriesOf)) {
      if (value != null) headers.set(name, value)
    }
  } catch {
    // The platform's own error would quote the value.
    fail('config', 'has invalid headers.')
  }
  return headers
}

/** Hides the credentials that a server quotes back, since errors end up in logs. */
export function redact(text: string, sent: Headers): string {
  let safe = text
  for (const [name, value] of sent) {
    // The last word, since a scheme such as "Bearer" may come first.
    const secret = SECRET_NAME.test(name) ? /\S{4,}$/.exec(value) : null
    if (secret) safe = safe.replaceAll(secret[0], '[redacted]')
  }
  return safe
}

function entriesOf(source: object | undefined): [string, string | null | undefined][] {
  if (!source) return []
  return Symbol.iterator in source ? [...(source as Headers)] : Object.entries(source)
}
