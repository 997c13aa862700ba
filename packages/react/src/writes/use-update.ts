'use client'

import type { ApiBeeError, Entry, Row } from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { oldValueOf } from '../cache/old-value.ts'
import { jsonFieldsOf } from '../cache/values.ts'
import type { Binding } from '../provider/context.ts'
import { bodyOf, resourceAt, targetOf } from './target.ts'
import { type PlannedWrite, useWrite, type WriteOptions } from './use-write.ts'

/** What `useUpdate`'s `mutate` takes. */
export interface UpdateVariables<T = Row> {
  href: string
  patch: Partial<T>
}

/**
 * Changes fields of a row. The change shows at once in every copy, and goes away if it fails.
 *
 * @example
 * useUpdate<Product>().mutate({ href: product.href, patch: { price: 12 } })
 */
export function useUpdate<T = Row, Context = unknown>(
  options: WriteOptions<Entry<T>, UpdateVariables<T>, Context> = {},
): UseMutationResult<Entry<T>, ApiBeeError, UpdateVariables<T>, Context> {
  return useWrite(options, planUpdate<T>)
}

function planUpdate<T>(binding: Binding, update: UpdateVariables<T>): PlannedWrite<Entry<T>> {
  const target = targetOf(binding, update?.href)
  const body = bodyOf(update.patch as Row)
  const fields = jsonFieldsOf(body)
  const [identity = ''] = target.names
  const copies = binding.store.index.copiesOf(target.names)
  const oldValues = new Map(
    Object.keys(fields).map((field) => [field, oldValueOf(copies, identity, field)]),
  )
  return {
    ...target,
    intent: { type: 'update', fields, oldValues },
    body,
    send: (href) => resourceAt(binding, href).update(body) as Promise<Entry<T>>,
  }
}
