import { checkSupport } from '../adapter/support.ts'
import { nullIfNotFound } from '../context/context.ts'
import { readRow } from '../context/read-row.ts'
import type { Source } from '../context/source.ts'
import { rejectArgument } from '../errors/errors.ts'
import type { RequestOptions } from '../handles/options.ts'
import { childHref } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'

/** The row with this id, in the shape that the collection asks for, whatever its filter. */
export async function getOne(
  { context, request, href, check }: Source,
  id: string | number,
  { signal }: RequestOptions = {},
): Promise<Entry | null> {
  const { adapter } = context
  const at = childHref(href, id)
  if (!at && !(adapter.getOne && typeof id === 'string')) {
    rejectArgument('An id', 'a safe integer, or text that can be a path segment', id)
  }
  const { where: _where, orderBy: _orderBy, ...query } = request.query ?? {}
  checkSupport({ href, query }, adapter.capabilities?.(href) ?? {})
  const one = { query, params: request.params, signal }
  const send = adapter.getOne && (() => adapter.getOne?.(href, `${id}`, one))
  const row = await readRow(context, at ?? href, one, send).catch(nullIfNotFound)
  return row && ((await check([row]))[0] as Entry)
}
