import type { Context } from '../context/context.ts'
import { inOrder } from '../context/queue.ts'
import { readRow } from '../context/read-row.ts'
import { checkSession } from '../context/send.ts'
import { sourceOf } from '../context/source.ts'
import { failAt, rejectArgument } from '../errors/errors.ts'
import type { Collection } from '../handles/collection.ts'
import type { RequestOptions } from '../handles/options.ts'
import { hrefOf, identityOf, isObject } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { mapSorted } from '../query/map-sorted.ts'
import { toWhere } from '../query/normalize.ts'
import type { Where } from '../query/types.ts'
import { type Verdict, verdictOn } from '../query/verdict.ts'
import { applySchema } from '../schema/schema.ts'

/**
 * The first row whose fields equal `match`, made from `match` and `extra` if there is none.
 * It throws if the server returns a row that does not match. Calls with one match take turns.
 */
export function findOrCreate<T>(
  collection: Collection<T>,
  match: NoInfer<Partial<T>>,
  extra?: NoInfer<Partial<T>>,
  options?: RequestOptions,
): Promise<Entry<T>> {
  return withMatch(collection, match, extra, options, async (found) => found)
}

/** Like `findOrCreate`, but a row that is found gets `attributes` as an update. */
export function createOrUpdate<T>(
  collection: Collection<T>,
  match: NoInfer<Partial<T>>,
  attributes: NoInfer<Partial<T>>,
  options?: RequestOptions,
): Promise<Entry<T>> {
  return withMatch(collection, match, attributes, options, (found) =>
    collection.client.resource<T>(found).update(attributes, options),
  ) as Promise<Entry<T>>
}

async function withMatch<T>(
  collection: Collection<T>,
  match: Partial<T>,
  attributes: Partial<T> | undefined,
  options: RequestOptions | undefined,
  onFound: (found: Entry<T>) => Promise<unknown>,
): Promise<Entry<T>> {
  const { context } = sourceOf(collection)
  const { session } = context
  const { href, schema } = collection
  const where = whereOf(match)
  // With no schema, so that the row is checked as the server sent it.
  const matching = context.client.collection(collection as Collection).where(where as never)
  const key = JSON.stringify([identityOf(href), where])

  return inOrder(context.queues, key, async () => {
    const found = await matching.first(options)
    if (found) await checkMatch(context, href, found, where, options)
    const row = found && schema ? await applySchema(schema, found) : found
    checkSession(context, session, href)
    if (row) return onFound(row as Entry<T>) as Promise<Entry<T>>
    return collection.create({ ...attributes, ...match } as Row as never, options)
  })
}

function whereOf(match: unknown): Where {
  // A test that is left out would match somebody else's row.
  const values = isObject(match) ? Object.values(match) : []
  if (values.length === 0 || values.includes(undefined)) {
    rejectArgument('The match', 'an object with a value for each of one or more fields', match)
  }
  // Spelling out $eq keeps a value that looks like an operator a value.
  return toWhere(mapSorted(match as object, (value) => ({ $eq: value }))) as Where
}

/** A server that ignores a filter returns its first row, which is somebody else's. */
async function checkMatch(
  context: Context,
  href: string,
  found: Entry,
  where: Where,
  options: RequestOptions | undefined,
): Promise<void> {
  const verdict = await verdictOnFound(context, found, where, options)
  if (verdict.kind === 'contradicts') {
    const text = `returned a row that does not match on ${verdict.field}. Does the server ignore that filter?`
    failAt(href, 'bad_response', text)
  }
  if (verdict.kind === 'unknown') {
    const text = `returned a row with no ${verdict.field} to check the match by. Match on a field that rows show.`
    failAt(href, 'unsupported', text)
  }
}

async function verdictOnFound(
  context: Context,
  found: Entry,
  where: Where,
  { signal }: RequestOptions = {},
): Promise<Verdict> {
  const listed = verdictOn(found, where)
  const href = hrefOf(found)
  if (listed.kind !== 'unknown' || !href) return listed
  // A list may leave a field out. A full row that lacks it has `null` there.
  const nulls = Object.keys(where)
    .filter((field) => !field.includes('.'))
    .map((field) => [field, null])
  const full = await readRow(context, href, { signal })
  return verdictOn({ ...Object.fromEntries(nulls), ...found, ...full }, where)
}
