'use client'

import type { ApiBeeError, Row } from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { bodyOf } from './target.ts'
import { useWrite, type WriteOptions } from './use-write.ts'

/** What `useAction`'s `mutate` takes. */
export interface ActionVariables<Body = unknown> {
  /** The row to act on. */
  href: string
  /** Sent as the request's body. */
  body?: Body | undefined
}

/**
 * Posts to a row's href plus `/name`. An answer that is the row shows in every copy, and the lists
 * that the row may have joined or left are read again.
 *
 * @example
 * useAction<Order>('cancel').mutate({ href: order.href, body: { reason: 'late' } })
 */
export function useAction<Result = Row, Body = unknown, Context = unknown>(
  name: string,
  options: Omit<WriteOptions<Result, ActionVariables<Body>, Context>, 'optimistic'> = {},
): UseMutationResult<Result, ApiBeeError, ActionVariables<Body>, Context> {
  return useWrite(options, (action) => ({
    type: 'action',
    href: action?.href,
    name,
    body: bodyOf(action?.body),
  }))
}
