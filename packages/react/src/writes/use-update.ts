'use client'

import type { ApiBeeError, Entry, Row } from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { bodyOf } from './target.ts'
import { useWrite, type WriteOptions } from './use-write.ts'

/** What `useUpdate`'s `mutate` takes. */
export interface UpdateVariables<T = Row> {
  /** The row to change. It may be one that `useCreate` is still creating. */
  href: string
  /** The fields to set. The others stay as they are. */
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
  return useWrite(options, (update) => ({
    type: 'update',
    href: update?.href,
    fields: bodyOf(update?.patch as Row),
  }))
}
