'use client'

import type { ApiBeeError } from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { viewsThatCount } from '../cache/remove.ts'
import type { Binding } from '../provider/context.ts'
import { resourceAt, targetOf } from './target.ts'
import { type PlannedWrite, useWrite, type WriteOptions } from './use-write.ts'

/**
 * Removes a row. It leaves every list at once, and comes back if the write fails.
 *
 * @example
 * useRemove().mutate(product.href)
 */
export function useRemove<Context = unknown>(
  options: WriteOptions<void, string, Context> = {},
): UseMutationResult<void, ApiBeeError, string, Context> {
  return useWrite(options, planRemoval)
}

function planRemoval(binding: Binding, given: string): PlannedWrite<void> {
  const { store } = binding
  const target = targetOf(binding, given)
  return {
    ...target,
    intent: { type: 'remove', countedBy: viewsThatCount(store, target.names, store.now()) },
    send: (href) => resourceAt(binding, href).remove(),
  }
}
