const MAX_KEYS_NAMED = 12
const MAX_DEPTH = 100

/** What went wrong, for programs. The message says it for people. */
export type ErrorCode =
  | 'config'
  | 'invalid_argument'
  | 'unsupported'
  | 'not_found'
  | 'http'
  | 'network'
  | 'timeout'
  | 'bad_response'
  | 'validation'
  | 'foreign_origin'
  | 'conflict'
  | 'drift'
  | 'limit'

/** Where an error happened and what came with it. */
export interface ErrorDetails {
  /** What was being read or written. */
  href?: string | undefined
  /** The HTTP status, if a server answered. */
  status?: number | undefined
  /** The server's answer, parsed if it was JSON, or the issues that a schema found. */
  body?: unknown
  /** The answer's headers, if a server answered. */
  headers?: Headers | undefined
  cause?: unknown
}

/** Every failure that API Bee reports, except an abort, which rejects with the signal's reason. */
export class ApiBeeError extends Error {
  override readonly name = 'ApiBeeError'
  /** What went wrong. Programs should go by this, since messages may change. */
  declare readonly code: ErrorCode
  /** What was being read or written. */
  declare readonly href: string | undefined
  /** The HTTP status, if a server answered. */
  declare readonly status: number | undefined
  /** The server's answer, parsed if it was JSON, or the issues that a schema found. */
  declare readonly body: unknown
  /** The answer's headers. They are not enumerable, so logging the error leaves them out. */
  declare readonly headers: Headers | undefined

  constructor(code: ErrorCode, message: string, details?: ErrorDetails) {
    super(message)
    const { headers, ...shown } = details ?? {}
    Object.assign(this, shown, { code })
    // Not enumerable, since errors are logged and a header may set a cookie.
    Object.defineProperty(this, 'headers', { value: headers, writable: true, configurable: true })
  }
}

/** Tests for an `ApiBeeError`, of one `code` if given. Works across copies of the package. */
export function isApiBeeError<Code extends ErrorCode>(
  error: unknown,
  code: Code,
): error is ApiBeeError & { code: Code }
export function isApiBeeError(error: unknown): error is ApiBeeError
export function isApiBeeError(error: unknown, code?: ErrorCode): boolean {
  const candidate = error as ApiBeeError | undefined
  return candidate?.name === 'ApiBeeError' && (!code || candidate.code === code)
}

/** An error whose message starts with the path. The query is left out: it may hold a key. */
export function errorAt(
  href: string,
  code: ErrorCode,
  text: string,
  more?: ErrorDetails,
): ApiBeeError {
  return new ApiBeeError(code, `${href.split('?')[0]} ${text}`, { href, ...more })
}

export function failAt(href: string, code: ErrorCode, text: string, more?: ErrorDetails): never {
  throw errorAt(href, code, text, more)
}

/** Throws `invalid_argument` unless `value` is absent or a whole number of at least `least`. */
export function checkWhole(name: string, value: unknown, least = 1): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && (value as number) >= least)) {
    rejectArgument(name, `a whole number from ${least}`, value)
  }
}

/** Throws `limit` for a value that nests too deep, as one that contains itself does. */
export function checkDepth(name: string, depth: number): void {
  if (depth > MAX_DEPTH) throw new ApiBeeError('limit', `${name} may nest ${MAX_DEPTH} levels.`)
}

export function rejectArgument(name: string, expected: string, value: unknown): never {
  throw new ApiBeeError('invalid_argument', `${name} must be ${expected}, not ${describe(value)}.`)
}

/** Names a value in a message: an object by its first keys, and text by its start. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array'
  if (typeof value === 'string') return `"${startOf(value)}"`
  if (typeof value !== 'object' || value === null) return startOf(String(value))
  const keys = Object.keys(value)
  const named = keys.slice(0, MAX_KEYS_NAMED).map(startOf)
  if (keys.length > named.length) named.push(`and ${keys.length - named.length} more`)
  return `{ ${named.join(', ')} }`
}

function startOf(text: string): string {
  return text.slice(0, 50)
}
