'use client'

import {
  type ApiBeeError,
  type Client,
  type Entry,
  type FullOf,
  identityOf,
  type Row,
  type Schema,
} from '@api-bee/core'
import { skipToken, type UseQueryOptions, useQuery } from '@tanstack/react-query'
import { useMemo, useRef } from 'react'
import { type Key, partsOf, toKey } from '../cache/keys.ts'
import { isReady } from '../cache/rows.ts'
import { type Seed, seedOf } from '../cache/seed.ts'
import { share } from '../cache/share.ts'
import { isObject } from '../cache/values.ts'
import { defaultsFor, type QueryOptions } from '../hooks/defaults.ts'
import { type StatusFields, withStatus } from '../hooks/result.ts'
import { type Check, useShown } from '../hooks/use-shown.ts'
import { useBinding, useStore } from '../provider/context.ts'
import { type RowOptions, resourceOptions } from './options.ts'

const NO_SEED: Seed = { row: undefined, hasRequired: false, suffices: false }

/** Options of `useResource`. */
export interface UseResourceOptions<T = Row, Field = never> extends RowOptions {
  /** The fields that are needed. The row is fetched only if no cached copy has them. */
  require?: readonly Field[] | undefined
  /** Checks the full row on its way out of the cache, and gives it its type. */
  schema?: Schema<T> | undefined
  /** With false, nothing is read. The default is true. */
  enabled?: boolean | undefined
  /** Passed to React Query, such as `staleTime`. */
  queryOptions?: QueryOptions<Entry> | undefined
}

/**
 * What `useResource` returns. `isPartial` is true while `data` is a summary that lacks what was
 * asked for: the required fields, or else the full row.
 */
export type UseResourceResult<T = Row, Complete = T> = StatusFields<Entry> &
  (
    | { isPartial: true; data: Entry<Partial<T>> }
    | { isPartial: false; data: Entry<Complete> | undefined }
  )

/**
 * One row. A copy in any cached list shows at once, and the rest follows.
 *
 * @example
 * const { data, isPartial } = useResource<Product>(entry)
 */
export function useResource<T = Row, Href extends string = string>(
  source: Href | { href: Href } | null | undefined,
  options?: UseResourceOptions<T> & { require?: undefined },
): UseResourceResult<FullOf<T, Href>>
export function useResource<
  T = Row,
  Field extends string = keyof T & string,
  Href extends string = string,
>(
  source: Href | { href: Href } | null | undefined,
  options: UseResourceOptions<T, Field & keyof NoInfer<FullOf<T, Href>>>,
): UseResourceResult<FullOf<T, Href>, WithFields<FullOf<T, Href>, Field>>
export function useResource(
  given: string | Entry | null | undefined,
  options: UseResourceOptions<unknown, string> = {},
): object {
  const binding = useBinding()
  const { client, store } = binding
  const { require, schema } = options
  const source = useStore(store, () => store.createdHrefs.get(identityOf(given))) ?? given
  const opened = useMemo(
    () => ({ ...openSource(client, source), epoch: store.epoch }),
    [client, store, source],
  )
  const { href, read: asked, error } = openRead(client, opened.href, options)
  const read = asked ?? {
    queryKey: toKey(client, 'resource', identityOf(source) ?? ''),
    queryFn: skipToken,
  }
  const key: Key = read.queryKey

  // An entry that was handed in before a reset is the last user's.
  const entry = opened.epoch === store.epoch ? opened.entry : undefined
  const lastSeed = useRef<Seed>(undefined)
  const seed = useStore(store, () => {
    const { identity, request } = partsOf(key)
    // Under `params` or `include` the row may have other values than any copy has.
    if (request !== undefined || error) return NO_SEED
    lastSeed.current = share(lastSeed.current, seedOf(store, identity, entry, require))
    return lastSeed.current
  })

  const query = useQuery({
    ...defaultsFor(binding, key, href),
    ...options.queryOptions,
    ...read,
    placeholderData: seed.row,
    enabled({ state }) {
      if (!href || options.enabled === false) return false
      return !seed.suffices || state.isInvalidated
    },
  } as UseQueryOptions<Entry, ApiBeeError, Entry, Key>)

  const full = query.isPlaceholderData ? undefined : query.data
  const confirmed = query.error?.code === 'not_found' ? undefined : (full ?? seed.row)
  const [data, invalid] = useShown(store, key, confirmed, schema, full ? checkRow : checkIfWhole)
  const isPartial = data !== undefined && !full && !seed.hasRequired
  return withStatus({ data, isPartial }, query, href, opened.error ?? error ?? invalid)
}

/** The href to read and the entry that came with it, or what is wrong with the source. */
function openSource(
  client: Client,
  source: string | Entry | null | undefined,
): { href?: string; entry?: Entry | undefined; error?: unknown } {
  try {
    if (!isReady(source)) return { entry: isObject(source) ? source : undefined }
    const { href, data } = client.resource(source)
    // The entry itself, if the client had nothing to change in it.
    return { href, entry: share(source, data) }
  } catch (error) {
    return { error }
  }
}

/** The query for a row, or what is wrong with its options. */
function openRead(client: Client, href: string | undefined, options: RowOptions) {
  if (href === undefined) return {}
  try {
    return { href, read: resourceOptions(client, href, options) }
  } catch (error) {
    return { error }
  }
}

// Where the fields could not be inferred they are all of them, and then none is certain.
type WithFields<T, Field> = keyof T & string extends Field
  ? Partial<T>
  : Partial<T> & Pick<T, Field & keyof T>

export function checkRow(row: Entry, check: Check): Entry {
  return check(row)
}

// The schema describes the full row, so a summary may fail it without being wrong.
function checkIfWhole(row: Entry, check: Check): Entry {
  try {
    return check(row)
  } catch {
    return row
  }
}
