import type { ApiBeeError, ErrorCode } from '@api-bee/core'
import { HttpResponse } from 'msw'
import type { FailureKind } from './types.ts'

const STATUSES: Partial<Record<ErrorCode, number>> = {
  not_found: 404,
  unsupported: 405,
  conflict: 409,
  validation: 422,
}

export function json(body: unknown, headers?: Record<string, string>, status = 200): Response {
  return new HttpResponse(JSON.stringify(body), {
    status,
    headers: { 'content-type': 'application/json', ...headers },
  })
}

/** An error as RFC 9457 describes it. */
export function problem(status: number, detail: string, more?: object): Response {
  return json({ status, detail, ...more }, { 'content-type': 'application/problem+json' }, status)
}

export function notFound(path: string): Response {
  return problem(404, `${path} is not in the data.`)
}

export function problemFor(error: ApiBeeError): Response {
  // An action may throw an error with a status and a body of its own.
  const status = error.status ?? STATUSES[error.code] ?? 400
  return error.body === undefined ? problem(status, error.message) : json(error.body, {}, status)
}

export function failure(kind: FailureKind, retryAfter: number | undefined): Response | null {
  if (kind === 'drop') return null
  const response = problem(kind, 'The mock failed this request on purpose.')
  if (retryAfter !== undefined && (kind === 429 || kind === 503)) {
    response.headers.set('retry-after', String(retryAfter))
  }
  return response
}

/** A strong ETag made from the content, so that a change through `store` changes it too. */
export function etagOf(row: unknown): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of new TextEncoder().encode(JSON.stringify(row))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  }
  return `"${hash.toString(36)}"`
}
