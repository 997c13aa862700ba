import { supervisorOf } from '../adapter/supervisor.ts'
import { ApiBeeError, rejectArgument } from '../errors/errors.ts'
import { isObject } from '../identity/identity.ts'
import { isFile } from '../query/files.ts'
import { kindOf } from '../query/kind.ts'
import type { HttpAdapterOptions, HttpRequest, StatusRules } from './types.ts'
import { withParams } from './urls.ts'

const ABOUT_BODY_OR_CONDITION = /^(content-|if-|digest$|idempotency-key$|x-http-method)/i

/** A request that is ready to be sent, as often as it takes. */
export interface Outgoing {
  /** As it was asked for. Errors name it. */
  href: string
  url: string
  method: string
  safe: boolean
  body: BodyInit | undefined
  /** All but `Accept`'s default and the adapter's own `headers`. */
  headers: Record<string, string | undefined>
  rules: StatusRules
  signal: AbortSignal | undefined
  /** How many redirects led here. */
  redirects: number
}

export function toOutgoing(
  options: HttpAdapterOptions,
  href: string,
  url: URL,
  request: HttpRequest,
): Outgoing {
  const { method = 'GET', safe = method === 'GET', signal } = request
  const body = encodeBody(request)
  return {
    href,
    url: withParams(url, request.params),
    method,
    safe,
    body,
    headers: {
      'content-type': typeof body === 'string' ? 'application/json' : undefined,
      'if-match': options.conditionalWrites ? conditionOf(request) : undefined,
      ...request.headers,
    },
    rules: { ...options.dialect?.rules, ...request.rules },
    signal,
    redirects: 0,
  }
}

/** The request that a redirect to `url` leads to. */
export function redirected(from: Outgoing, url: string, asGet: boolean): Outgoing {
  const next = { ...from, href: url, url, redirects: from.redirects + 1 }
  if (!asGet) return next
  const kept = Object.entries(from.headers).filter(([name]) => !ABOUT_BODY_OR_CONDITION.test(name))
  return { ...next, method: 'GET', safe: true, body: undefined, headers: Object.fromEntries(kept) }
}

/** `If-Match` compares strongly, so on most servers a weak ETag never matches. */
function conditionOf({ etag, weakEtag }: HttpRequest): string | undefined {
  return etag?.startsWith('W/') && !weakEtag ? undefined : etag
}

function encodeBody({ body, signal }: HttpRequest): BodyInit | undefined {
  const isForm = typeof (body as FormData | undefined)?.append === 'function'
  if (isForm || isFile(body)) return body as BodyInit
  // A caller of `post` can pass `FormData` instead. A client's write depends on its dialect.
  const isClientWrite = supervisorOf(signal).onWritten !== undefined
  return JSON.stringify(body, (key, value) => {
    if (isClientWrite && isFile(value)) {
      throw new ApiBeeError('unsupported', `${key} is a file, and this dialect sends only JSON.`)
    }
    return isLostInJson(value) ? rejectArgument(key || 'The body', 'JSON or a Date', value) : value
  })
}

/** `JSON.stringify` would send a file, a Set or a Map as `{}`. */
function isLostInJson(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && kindOf(value) !== 'Object'
}
