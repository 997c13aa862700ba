import type { ReadRequest } from '../adapter/types.ts'
import { describe, failAt } from '../errors/errors.ts'
import { identityOf, isObject } from '../identity/identity.ts'
import { checkIsAddress } from '../identity/kinds.ts'
import type { Entry } from '../identity/row.ts'
import { type Context, call } from './context.ts'

const LAST_SEGMENT_AND_QUERY = /\/[^/?]*\/?(\?.*)?$/

/** Reads the row at `href`, through `send` if the adapter's `get` is not the way to it. */
export async function readRow(
  context: Context,
  href: string,
  request: ReadRequest,
  send = (): unknown => context.adapter.get(href, request),
): Promise<Entry> {
  checkIsAddress(href)
  const { etags } = context
  const identity = identityOf(href)
  const before = etags.get(identity)
  const { json, etag } = await call(href, request.signal, send, true)
  const isUnwantedList = !request.unknownKind && Array.isArray(json) && json.some(isObject)
  if (!isObject(json) || isUnwantedList) {
    failAt(href, 'bad_response', `gave ${describe(json)}, not a resource.`)
  }
  const row = toRow(context, json, href)
  // An ETag that came meanwhile may be a write's, and so newer.
  if (etag && etags.get(identity) === before) etags.set(identityOf(row), { etag })
  return row
}

export function toRow(context: Context, json: unknown, href: string): Entry {
  // An array has no row at `href`: its rows belong under it.
  if (Array.isArray(json)) return context.row(json, href, href)
  return context.row(json, href.replace(LAST_SEGMENT_AND_QUERY, ''), href)
}
