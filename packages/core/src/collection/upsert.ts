import { inOrder } from '../context/queue.ts'
import { sourceOf } from '../context/source.ts'
import { rejectArgument } from '../errors/errors.ts'
import type { Collection } from '../handles/collection.ts'
import type { RequestOptions } from '../handles/options.ts'
import { identityOf, isObject } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { mapSorted } from '../query/normalize.ts'

/**
 * The first row whose fields equal `match`, made from `match` and `extra` if there is none.
 * Calls with one match on one client take turns, so they make one row.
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
  // A test that is left out would match somebody else's row.
  if (!isObject(match) || !Object.keys(match).length || Object.values(match).includes(undefined)) {
    rejectArgument('The match', 'an object with a value for each of one or more fields', match)
  }
  // Spelling out $eq keeps a value that looks like an operator a value.
  const filter = mapSorted(match, (value) => ({ $eq: value }))
  const matching = collection.where(filter as never)
  const key = JSON.stringify([identityOf(collection.href), filter])
  return inOrder(context.queues, key, async () => {
    const found = await matching.first(options)
    const row = found
      ? onFound(found)
      : collection.create({ ...attributes, ...match } as Row as never, options)
    return row as Promise<Entry<T>>
  })
}
