import { checkSupport, supportsOperator } from '../adapter/support.ts'
import type { Capabilities } from '../adapter/types.ts'
import { createSource, type Source } from '../context/source.ts'
import { throwIfAborted } from '../errors/abort.ts'
import { isApiBeeError, rejectArgument } from '../errors/errors.ts'
import type { RequestOptions } from '../handles/options.ts'
import { identityOf, isObject } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'
import { shapeOf } from '../query/request.ts'
import { walkPages } from '../walk/walk.ts'
import { checkId, getOne } from './get-one.ts'
import { batchesOf, type Id, keyOf } from './ids.ts'
import { inParallel } from './in-parallel.ts'

const DEFAULT_CONCURRENCY = 6
/** A list of this many suits the strictest query parsers. */
const SHORT_LIST = 20
/** How a server that may still give single rows refuses the list or its filter. GraphQL's is 200. */
const FILTER_REFUSALS: readonly unknown[] = [200, 400, 403, 404, 405, 414, 422, 501]

/** What the requests of one `getMany` have in common. */
interface Lookup {
  /** The collection with no schema, filter, search, order or skip. */
  source: Source
  idField: string
  /** Rows by their ids as text. */
  found: Map<string, Entry>
}

/** The rows with these ids, in the order asked: in batches if a filter works, and else singly. */
export async function getMany(
  collection: Source,
  ids: Iterable<Id>,
  { signal }: RequestOptions = {},
): Promise<(Entry | null)[]> {
  const asked = listOf(collection, ids)
  throwIfAborted(signal)
  if (asked.length === 0) return []
  const unique = [...new Map(asked.map((id) => [String(id), id])).values()]
  const source = createSource(collection.context, shapeOf(collection.request), undefined, undefined)
  const can = source.context.adapter.capabilities?.(source.href) ?? {}
  checkSupport(source.request, can)
  const lookup: Lookup = { source, idField: can.idField ?? 'id', found: new Map() }
  const limit = { concurrency: can.concurrency ?? DEFAULT_CONCURRENCY, signal }

  const unsettled = canFilter(source, can)
    ? await readInBatches(lookup, batchesOf(unique, lookup.idField, can.maxPerPage), limit)
    : unique
  await inParallel(unsettled, limit, async (id, signal) => {
    const row = await getOne(source, id, { signal })
    if (row) lookup.found.set(String(id), row)
  })

  const checked = await collection.check([...lookup.found.values()])
  const byKey = new Map([...lookup.found.keys()].map((key, index) => [key, checked[index]]))
  return asked.map((id) => byKey.get(String(id)) ?? null)
}

function listOf(source: Source, ids: unknown): Id[] {
  if (!isObject(ids) || !(Symbol.iterator in ids)) rejectArgument('The ids', 'a list', ids)
  const list = [...(ids as Iterable<Id>)]
  for (const id of list) checkId(source, id)
  return list
}

function canFilter(source: Source, can: Capabilities): boolean {
  return supportsOperator(can, '$in') && trustIn(source) !== 'ignored'
}

/** Gives the ids that are neither found nor known to be missing. */
async function readInBatches(
  lookup: Lookup,
  batches: Id[][],
  limit: Parameters<typeof inParallel>[1],
): Promise<Id[]> {
  const { source, found } = lookup
  const answered: Id[][] = []
  async function read(ids: Id[], signal: AbortSignal) {
    if (trustIn(source) === 'ignored') return
    if (await readBatch(lookup, ids, signal)) answered.push(ids)
  }
  // One batch shows whether the others are worth sending.
  const trial = trustIn(source) === 'works' ? 0 : 1
  await inParallel(batches.slice(0, trial), limit, read)
  await inParallel(batches.slice(trial), limit, read)

  // Parameters may filter the list, and so hide a row that exists.
  const mayHideRows = source.request.params !== undefined || source.href.includes('?')
  const isAbsenceProof = trustIn(source) === 'works' && !mayHideRows
  const open = isAbsenceProof ? batches.filter((ids) => !answered.includes(ids)) : batches
  return open.flat().filter((id) => !found.has(String(id)))
}

/** Reads the rows of one batch. False if the server refused the filter or ignored it. */
async function readBatch(lookup: Lookup, ids: Id[], signal: AbortSignal): Promise<boolean> {
  const { source, idField, found } = lookup
  const { context, request } = source
  const query = { ...request.query, where: { [idField]: { $in: ids } } }
  const filtered = createSource(context, { ...request, query }, undefined, undefined)
  const wanted = new Set<unknown>(ids.map(String))
  const rows = new Map<string, Entry>()
  try {
    const options = { perPage: ids.length, drift: 'ignore', signal } as const
    for await (const { entries } of walkPages(filtered, options)) {
      const keys = entries.map((row) => keyOf(row, idField))
      if (!keys.every((key) => wanted.has(key))) {
        context.idFilters.set(identityOf(source.href), 'ignored')
        return false
      }
      for (const [index, row] of entries.entries()) rows.set(keys[index] as string, row)
      if (rows.size === wanted.size) break
    }
  } catch (error) {
    if (isTooLong(error) && ids.length > SHORT_LIST) return readHalves(lookup, ids, signal)
    if (refusesIdFilter(error)) return false
    throw error
  }
  for (const [key, row] of rows) found.set(key, row)
  // One row proves nothing: a server may heed only the last value of a repeated parameter.
  if (rows.size > 1) context.idFilters.set(identityOf(source.href), 'works')
  return true
}

async function readHalves(lookup: Lookup, ids: Id[], signal: AbortSignal): Promise<boolean> {
  const middle = Math.ceil(ids.length / 2)
  if (!(await readBatch(lookup, ids.slice(0, middle), signal))) return false
  return readBatch(lookup, ids.slice(middle), signal)
}

function trustIn({ context, href }: Source) {
  return context.idFilters.get(identityOf(href))
}

/** Whether the server, or a dialect that knows its limits, may take a shorter list. */
function isTooLong(error: unknown): boolean {
  if (!isApiBeeError(error)) return false
  return error.code === 'unsupported' || error.status === 414
}

function refusesIdFilter(error: unknown): boolean {
  if (!isApiBeeError(error)) return false
  return error.code === 'unsupported' || FILTER_REFUSALS.includes(error.status)
}
