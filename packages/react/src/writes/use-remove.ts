'use client'

import type { ApiBeeError } from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { useWrite, type WriteOptions } from './use-write.ts'

/**
 * Removes a row. It leaves every list at once, and comes back if the write fails.
 *
 * @example
 * useRemove().mutate(product.href)
 */
export function useRemove<Context = unknown>(
  options: WriteOptions<void, string, Context> = {},
): UseMutationResult<void, ApiBeeError, string, Context> {
  return useWrite(options, (href) => ({ type: 'remove', href }))
}
