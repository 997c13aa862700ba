'use client'

import type { ApiBeeError, Entry, FullOf, Row } from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { PENDING_PREFIX } from '../cache/rows.ts'
import type { Placement } from '../cache/view-data.ts'
import { newId } from './saved-write.ts'
import { bodyOf } from './target.ts'
import { useWrite, type WriteOptions } from './use-write.ts'

/** Options of `useCreate`. */
export interface UseCreateOptions<T = Row, Context = unknown>
  extends WriteOptions<Entry<T>, Partial<T>, Context> {
  /** Where the row shows until the list has been read again. The default is `'start'`. */
  at?: Placement | undefined
}

type Created<T, Href extends string> = FullOf<T, string extends Href ? string : `${Href}/id`>

/**
 * Adds a row to a collection. It shows at once in that collection's unfiltered lists.
 *
 * @example
 * useCreate<Product>('/products').mutate({ title: 'Lamp' })
 */
export function useCreate<T = Row, Href extends string = string, Context = unknown>(
  collection: Href | { href: Href } | null | undefined,
  options?: UseCreateOptions<NoInfer<Created<T, Href>>, Context>,
): UseMutationResult<Entry<Created<T, Href>>, ApiBeeError, Partial<Created<T, Href>>, Context>
export function useCreate(
  collection: string | { href: string } | null | undefined,
  { at = 'start', ...options }: UseCreateOptions = {},
): UseMutationResult<Entry, ApiBeeError, Row> {
  const href = (typeof collection === 'object' ? collection?.href : collection) as string
  return useWrite(options, (attributes, { store }) => ({
    type: 'create',
    href,
    fields: bodyOf(attributes),
    at,
    pendingHref: PENDING_PREFIX + newId(store),
  }))
}
