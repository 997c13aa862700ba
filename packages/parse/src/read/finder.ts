import { ApiBeeError, isApiBeeError, type Row, type Transport } from '@api-bee/core'
import { parseCodeOf } from '../adapter/errors.ts'
import { isObject } from '../rows/decode.ts'
import { hrefOf } from '../rows/paths.ts'

/** One answer to a query. */
export interface Found {
  results: Row[]
  total: number | undefined
  /** No rows follow these. */
  isEnd: boolean
}

interface FindParams {
  where: Row
  limit: number
  skip?: number
  count?: 1
}

export type Finder = (
  className: string,
  params: FindParams,
  signal: AbortSignal | undefined,
) => Promise<Found>

// Proxies refuse long URLs, so such a query goes in a body.
const MAX_QUERY_LENGTH = 2000
const OPERATION_FORBIDDEN = 119

/** Sends queries to one server. */
export function createFinder(transport: Transport): Finder {
  // A server's `maxLimit` cuts answers short without a word, but never below one it has given.
  let longestAnswer = 1

  return async (className, params, signal) => {
    const href = hrefOf(className)
    const { results, total } = readAnswer(href, await send(transport, href, params, signal))
    const isEnd = results.length < Math.min(params.limit, longestAnswer)
    longestAnswer = Math.max(longestAnswer, results.length)
    return { results, total, isEnd }
  }
}

/** A class may allow finding and deny counting, and is then asked again without the count. */
async function send(
  transport: Transport,
  href: string,
  params: FindParams,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const request = requestFor(params)
  try {
    return (await transport.request(href, { ...request, signal })).body
  } catch (error) {
    const { count, ...uncounted } = params
    if (count && isDenial(error)) return send(transport, href, uncounted, signal)
    if (isApiBeeError(error) && error.status === 500) {
      error.message += " Parse also answers so when a filter does not fit its column's type."
    }
    throw error
  }
}

function requestFor(params: FindParams) {
  const where = JSON.stringify(params.where)
  if (encodeURIComponent(where).length <= MAX_QUERY_LENGTH) return { params: { ...params, where } }
  return { method: 'POST', body: { ...params, _method: 'GET' }, safe: true }
}

function readAnswer(href: string, body: unknown): Pick<Found, 'results' | 'total'> {
  const { results, count }: Row = isObject(body) ? body : {}
  if (!Array.isArray(results) || !results.every(isObject)) {
    const message = `${href} gave no "results". Is serverUrl a Parse Server's root?`
    throw new ApiBeeError('bad_response', message, { href })
  }
  return { results, total: typeof count === 'number' ? count : undefined }
}

function isDenial(error: unknown): boolean {
  if (!isApiBeeError(error)) return false
  const code = parseCodeOf(error.body)
  if (code === OPERATION_FORBIDDEN) return true
  // A class that needs a signed-in user says "not found" instead.
  return error.status === 404 && code !== undefined
}
