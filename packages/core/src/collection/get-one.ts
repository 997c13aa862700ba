import { checkSupport } from '../adapter/support.ts'
import { nullIfNotFound } from '../context/context.ts'
import { readRow } from '../context/read-row.ts'
import type { Source } from '../context/source.ts'
import { rejectArgument } from '../errors/errors.ts'
import type { RequestOptions } from '../handles/options.ts'
import { childHref } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'
import { shapeOf } from '../query/request.ts'
import type { Id } from './ids.ts'

/** The row with this id, in the shape that the collection asks for, whatever its filter. */
export async function getOne(
  source: Source,
  id: Id,
  { signal }: RequestOptions = {},
): Promise<Entry | null> {
  const { context, request, href, check } = source
  const { adapter } = context
  checkId(source, id)
  const { query = {}, params } = shapeOf(request)
  checkSupport({ href, query }, adapter.capabilities?.(href) ?? {})
  const one = { query, params, signal }
  const send = adapter.getOne && (() => adapter.getOne?.(href, `${id}`, one))
  const row = await readRow(context, childHref(href, id) ?? href, one, send).catch(nullIfNotFound)
  return row && ((await check([row]))[0] as Entry)
}

export function checkId({ context, href }: Source, id: unknown): void {
  const needsNoPath = context.adapter.getOne !== undefined && typeof id === 'string'
  if (needsNoPath || childHref(href, id)) return
  rejectArgument('An id', 'a safe integer, or text that can be a path segment', id)
}
