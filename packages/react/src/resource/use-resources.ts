'use client'

import {
  ApiBeeError,
  type Collection,
  type Entry,
  identityOf,
  type QueriedOf,
  type Row,
  type Schema,
  type SummaryOf,
} from '@api-bee/core'
import {
  type QueryFunctionContext,
  skipToken,
  type UseQueryOptions,
  useQuery,
} from '@tanstack/react-query'
import { useEffect, useMemo, useRef } from 'react'
import { type Key, toKey } from '../cache/keys.ts'
import { share } from '../cache/share.ts'
import type { Store } from '../cache/store.ts'
import { startRead } from '../cache/store-of.ts'
import type { ListOptions } from '../collection/types.ts'
import { defaultsFor, type QueryOptions } from '../hooks/defaults.ts'
import { type StatusFields, withStatus } from '../hooks/result.ts'
import { useList } from '../hooks/use-list.ts'
import { type Check, useShown } from '../hooks/use-shown.ts'
import { useStore } from '../provider/context.ts'
import { borrowRows } from './borrow.ts'
import {
  type DatedRows,
  type Id,
  isOutgrown,
  type Lookup,
  type LookupData,
  openLookup,
  rowsById,
  toLookupData,
} from './lookup.ts'

/** Options of `useResources`. */
export interface UseResourcesOptions<T = Row, Checked = T>
  extends Pick<ListOptions<T>, 'fields' | 'include' | 'params'> {
  /** Checks each row on its way out of the cache, and gives it its type. */
  schema?: Schema<Checked> | undefined
  /** With false, nothing is read. The default is true. */
  enabled?: boolean | undefined
  /** Passed to React Query, such as `staleTime`. */
  queryOptions?: QueryOptions<unknown> | undefined
}

/** What `useResources` returns. */
export interface UseResourcesResult<T = Row> extends StatusFields<unknown> {
  /** The rows, by the ids as they were passed. A row that is missing or loading has no entry. */
  byId: Map<string | number, Entry<T>>
}

/**
 * The rows with these ids, such as a page's foreign keys, in one request for those not cached.
 *
 * @example
 * const { byId } = useResources<Customer>('/customers', orders.entries.map((o) => o.customer))
 */
export function useResources<T = Row, Href extends string = string>(
  source: Href | Collection<T> | null | undefined,
  ids: Iterable<string | number | null | undefined> | null | undefined,
  options?: UseResourcesOptions<NoInfer<QueriedOf<T, Href>>, T>,
): UseResourcesResult<SummaryOf<T, Href>>
export function useResources(
  source: unknown,
  ids: Iterable<unknown> | null | undefined,
  options: UseResourcesOptions = {},
): UseResourcesResult {
  let given: Id[] = []
  const { binding, list, error, schema } = useList(source, options, () => {
    given = toIds(ids ?? [])
  })
  const { client, store } = binding
  const givenText = JSON.stringify(given)
  // biome-ignore lint/correctness/useExhaustiveDependencies: the texts stand for the values
  const lookup = useMemo(
    () => list && openLookup(list, given),
    [client, list?.key.join(), givenText],
  )
  const key = lookup?.key ?? toKey(client, 'page', '')
  const href = lookup?.collection.href
  const settings = { ...defaultsFor(binding, key, href), ...options.queryOptions }
  const staleTime = toMilliseconds(settings.staleTime)

  const atHand = useRowsAtHand(store, lookup)
  const query = useQuery({
    ...settings,
    queryKey: key,
    queryFn: lookup ? (context) => readLookup(context, lookup, staleTime) : skipToken,
    placeholderData: atHand?.found.length === lookup?.ids.length ? atHand : undefined,
    enabled: lookup !== undefined && options.enabled !== false,
  } as UseQueryOptions<LookupData, ApiBeeError, LookupData, Key>)
  useDropOutgrown(store, query.isPlaceholderData || !query.data ? undefined : lookup)

  const [data, invalid] = useShown(store, key, query.data ?? atHand, schema, checkRows)
  // biome-ignore lint/correctness/useExhaustiveDependencies: the lookup stands for the ids
  const byId = useMemo(() => keyAsGiven(data, lookup, given), [data, lookup])
  return withStatus({ byId, data: undefined }, query, href, error ?? invalid)
}

/** A foreign key that is empty asks for nothing. */
function toIds(ids: Iterable<unknown>): Id[] {
  if (typeof ids !== 'object' || !(Symbol.iterator in ids)) {
    throw new ApiBeeError(
      'invalid_argument',
      `useResources needs a list of ids, not ${typeof ids}.`,
    )
  }
  const present = [...ids].filter((id) => id != null && id !== '')
  const bad = present.find((id) => typeof id !== 'string' && typeof id !== 'number')
  if (bad === undefined) return present as Id[]
  throw new ApiBeeError('invalid_argument', `An id must be text or a number, not ${typeof bad}.`)
}

/** A `staleTime` that is a function speaks of this query, and cannot vouch for another's rows. */
function toMilliseconds(staleTime: unknown): number {
  if (staleTime === 'static') return Infinity
  return typeof staleTime === 'number' ? staleTime : 0
}

/** What other views have of the rows, however old, until the lookup has data of its own. */
function useRowsAtHand(store: Store, lookup: Lookup | undefined): LookupData | undefined {
  const last = useRef<LookupData>(undefined)
  return useStore(store, () => {
    if (!lookup || store.views.at(lookup.key)?.data) return undefined
    last.current = share(last.current, toLookupData(borrowRows(store, lookup)))
    return last.current
  })
}

async function readLookup(
  context: QueryFunctionContext<Key>,
  lookup: Lookup,
  staleTime: number,
): Promise<LookupData> {
  const store = startRead(context)
  const isRefresh = store.views.at(lookup.key)?.data !== undefined
  const rows: DatedRows = isRefresh ? new Map() : borrowRows(store, lookup, staleTime)
  // If a refresh gives other values than another request did, that is no news of the row.
  for (const { row } of rows.values()) {
    if (store.views.openedAt(identityOf(row) ?? '')?.data === row) store.editedRows.add(row)
  }

  const lacking = lookup.ids.filter((id) => !rows.has(String(id)))
  const answers = await lookup.collection.getMany(lacking, { signal: context.signal })
  const readAt = Date.now()
  for (const [index, row] of answers.entries()) {
    if (row) rows.set(String(lacking[index]), { row, readAt })
  }
  return toLookupData(rows)
}

/** Beside a feed the ids only grow, and each earlier set would hold most of the rows once more. */
function useDropOutgrown(store: Store, loaded: Lookup | undefined): void {
  const last = useRef<Lookup>(undefined)
  useEffect(() => {
    if (!loaded) return
    const before = last.current
    last.current = loaded
    if (!before || !isOutgrown(before, loaded)) return
    const query = store.views.at(before.key)?.query
    if (query?.getObserversCount() === 0) store.queryClient.getQueryCache().remove(query)
  }, [store, loaded])
}

function checkRows(data: LookupData, check: Check): LookupData {
  return { ...data, entries: data.entries.map(check) }
}

function keyAsGiven(
  data: LookupData | undefined,
  lookup: Lookup | undefined,
  given: Id[],
): Map<Id, Entry> {
  const byId = new Map<Id, Entry>()
  if (!data || !lookup) return byId
  const rows = rowsById(data, lookup.idField)
  for (const id of given) {
    const row = rows.get(String(id))?.row
    if (row) byId.set(id, row)
  }
  return byId
}
