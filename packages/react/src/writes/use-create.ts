'use client'

import { type ApiBeeError, type Entry, type FullOf, identityOf, type Row } from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { pathOf, topicOfList } from '../cache/hrefs.ts'
import { PENDING_PREFIX } from '../cache/rows.ts'
import { jsonFieldsOf } from '../cache/values.ts'
import type { Placement } from '../cache/view-data.ts'
import type { Binding } from '../provider/context.ts'
import { bodyOf } from './target.ts'
import { type PlannedWrite, useWrite, type WriteOptions } from './use-write.ts'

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
  return useWrite(options, (binding, attributes) => planCreate(binding, href, attributes, at))
}

function planCreate(
  { client, store }: Binding,
  href: string,
  attributes: Row,
  placement: Placement,
): PlannedWrite<Entry> {
  const handle = client.collection(href)
  const collection = pathOf(identityOf(handle.href) ?? '')
  const temporary = PENDING_PREFIX + store.now()
  const body = bodyOf(attributes)
  const fields = jsonFieldsOf(body)
  const row = { ...fields, ['href' in fields ? '$href' : 'href']: temporary }
  return {
    href: temporary,
    names: [temporary],
    topic: topicOfList(collection),
    intent: { type: 'create', collection, row, placement },
    body,
    send: () => handle.create(body),
  }
}
