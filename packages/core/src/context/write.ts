import { failAt, rejectArgument } from '../errors/errors.ts'
import type { ClientEvent } from '../handles/client.ts'
import type { RequestOptions } from '../handles/options.ts'
import { identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { kindOf } from '../query/normalize.ts'
import { type Context, call, remember } from './context.ts'
import { readRow, toRow } from './read-row.ts'

/** Sends a write after all earlier ones to its href, then tells subscribers. */
export async function write(
  context: Context,
  type: 'create' | 'update' | 'remove',
  href: string,
  fields: Row,
  { signal }: RequestOptions = {},
): Promise<Entry> {
  const { etags } = context
  const identity = identityOf(href)
  if (!context.adapter[type])
    failAt(href, 'unsupported', `is read-only: its adapter has no ${type} method.`)
  if (kindOf(fields) !== 'Object') rejectArgument('The fields', 'an object', fields)

  return inOrder(context, identity, async () => {
    const { json, etag, location } = await call(href, signal, () => {
      // It would go out with the next user's credentials.
      if (etags !== context.etags)
        failAt(href, 'conflict', 'was not written: the client was reset.')
      const request = { signal, etag: etags.get(identity)?.etag || undefined }
      return type === 'remove'
        ? context.adapter.remove?.(href, request)
        : context.adapter[type]?.(href, fields, request)
    })
    // An answer such as `{ "status": "ok" }` only says that the write was taken.
    const answer = Object(json) as Row
    const isRow = context.field(answer, 'href') || 'id' in answer || '_id' in answer
    const mayBeRow = Object.keys(fields).some((key) => key in answer)
    const at = type === 'create' ? location && context.resolve(location) : href
    const known = isRow || (mayBeRow && !at) ? json : JSON.parse(JSON.stringify(fields))
    let row = at ? toRow(context, known, at) : context.row(known, href)
    remember(etags, identityOf(row), { etag })
    context.reads.delete(identity)
    if (at && !isRow && (type === 'create' || mayBeRow)) {
      // The write has happened, so a failure to read the row back must not make it look failed.
      row = await readRow(context, at, { signal }).catch(() => row)
    }
    if (etags === context.etags) {
      context.emit(
        (type === 'remove' ? { type, href } : { type, href, row, fields }) as ClientEvent,
      )
    }
    return row
  })
}

/** Runs `task` once every earlier task under `key` has settled. */
export function inOrder<T>({ queues }: Context, key: unknown, task: () => Promise<T>): Promise<T> {
  const result = queues.get(key)?.then(task) ?? task()
  const release = () => queues.get(key) === tail && queues.delete(key)
  const tail: Promise<unknown> = result.then(release, release)
  queues.set(key, tail)
  return result
}
