import type { Group, GroupRequest } from '../adapter/types.ts'
import { isCollection } from '../bulk/targets.ts'
import { sourceOf } from '../context/source.ts'
import { throwIfAborted, unlessAborted } from '../errors/abort.ts'
import { describe, failAt, rejectArgument } from '../errors/errors.ts'
import type { Collection } from '../handles/collection.ts'
import type { WalkOptions } from '../handles/options.ts'
import { isObject } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'

/** The adapter's own groups, or `undefined` if the rows have to be read. */
export async function groupOnServer(
  rows: unknown,
  { of, by, interval, signal }: GroupRequest,
): Promise<Group[] | undefined> {
  if (!isCollection(rows)) return undefined
  const { adapter } = rows.client
  if (!adapter.groupRows || !isAsOnServer(rows)) return undefined
  const { href, query, params } = rows.request
  throwIfAborted(signal)
  // This rejects a query that the adapter cannot express, which it might otherwise leave out.
  await sourceOf(rows).capabilities(signal)
  const asked = adapter.groupRows(href, { query, params, of, by, interval, signal })
  const groups = await unlessAborted(signal, Promise.resolve(asked))
  if (groups === undefined || Array.isArray(groups)) return groups
  return failAt(href, 'bad_response', `was grouped into ${describe(groups)}, not a list of groups.`)
}

/** The rows, a page at a time, with at least these fields. */
export async function* pagesOf(
  rows: unknown,
  fields: string[],
  options: WalkOptions,
): AsyncGenerator<readonly Row[], void> {
  if (isCollection(rows)) {
    const narrowed = await narrowedTo(rows, fields, options)
    for await (const page of narrowed.pages(options)) yield page.entries
    return
  }
  if (!isIterable(rows)) rejectArgument('The rows', 'a Collection or a list of rows', rows)
  throwIfAborted(options.signal)
  for await (const row of rows) {
    throwIfAborted(options.signal)
    yield [isObject(row) ? row : rejectArgument('A row', 'an object', row)]
  }
}

/** A schema may change values, and the server knows neither a skip nor rows that came embedded. */
function isAsOnServer(collection: Collection): boolean {
  const { embedded, skip } = sourceOf(collection)
  return collection.schema === undefined && embedded === undefined && skip === 0
}

/** Spares the API the other fields, where that cannot change the values. */
async function narrowedTo(
  collection: Collection,
  fields: string[],
  { signal, perPage }: WalkOptions,
): Promise<Collection> {
  const source = sourceOf(collection)
  if (source.embedded || fields.length === 0) return collection
  const whole = collection.fields()
  // A schema expects whole rows, and APIs differ on what a path or a link means among `fields`.
  if (collection.schema || collection.request.query?.include) return whole
  if (fields.some((field) => field === 'href' || field.includes('.'))) return whole
  const capabilities = await source.capabilities(signal, perPage)
  return capabilities.fields ? collection.fields(...fields) : whole
}

function isIterable(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  return isObject(value) && (Symbol.iterator in value || Symbol.asyncIterator in value)
}
