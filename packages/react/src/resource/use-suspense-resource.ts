'use client'

import {
  type ApiBeeError,
  type Entry,
  type FullOf,
  identityOf,
  isApiBeeError,
  type Row,
} from '@api-bee/core'
import { type UseSuspenseQueryOptions, useSuspenseQuery } from '@tanstack/react-query'
import { type Key, partsOf } from '../cache/keys.ts'
import { defaultsFor } from '../hooks/defaults.ts'
import { type StatusFields, withStatus } from '../hooks/result.ts'
import { awaitSource } from '../hooks/suspense.ts'
import { createCheck, useShown } from '../hooks/use-shown.ts'
import { useBinding } from '../provider/context.ts'
import { resourceOptions } from './options.ts'
import { checkRow, type UseResourceOptions } from './use-resource.ts'

/** `useResource` that suspends until it has the full row, and throws its errors. */
export function useSuspenseResource<T = Row, Href extends string = string>(
  source: Href | { href: Href },
  {
    schema,
    queryOptions,
    include,
    params,
  }: Omit<UseResourceOptions<T>, 'require' | 'enabled'> = {},
): StatusFields<Entry> & { data: Entry<FullOf<T, Href>>; isPartial: false } {
  const binding = useBinding()
  const row = binding.store.createdHrefs.get(identityOf(source)) ?? source
  awaitSource(binding.store, row, 'useSuspenseResource')
  const read = resourceOptions(binding.client, row, { include, params })
  const key: Key = read.queryKey
  const { identity } = partsOf(key)
  const query = useSuspenseQuery({
    ...defaultsFor(binding, key, identity),
    ...queryOptions,
    ...read,
  } as UseSuspenseQueryOptions<Entry, ApiBeeError, Entry, Key>)
  const [shown, invalid] = useShown(binding.store, key, query.data, schema, checkRow)
  if (invalid && !isApiBeeError(invalid, 'not_found')) throw invalid
  // There must always be data, so a row that is being removed stays until it is gone.
  const data = shown ?? (schema ? createCheck(schema)(query.data) : query.data)
  return withStatus({ data, isPartial: false }, query, identity)
}
