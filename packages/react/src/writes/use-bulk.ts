'use client'

import {
  ApiBeeError,
  type BulkProgress,
  type BulkResult,
  type BulkRows,
  type Collection,
  type Row,
} from '@api-bee/core'
import type { UseMutationResult } from '@tanstack/react-query'
import { useCallback, useRef, useState } from 'react'
import { hrefOf, isPendingRow } from '../cache/rows.ts'
import { isObject } from '../cache/values.ts'
import type { Binding } from '../provider/context.ts'
import type { BulkCommand } from './command.ts'
import { notSentError } from './plan.ts'
import type { Run } from './run.ts'
import { bodyOf } from './target.ts'
import { useWrite, type WriteOptions } from './use-write.ts'

/** Options of `useUpdateMany` and `useRemoveMany`. */
export interface UseBulkOptions<Variables, Context = unknown>
  extends WriteOptions<BulkResult, Variables, Context> {
  /** The most requests in flight, or `'auto'` for as many as the server takes well. */
  concurrency?: number | 'auto' | undefined
}

/** What `useUpdateMany` and `useRemoveMany` return: React Query's mutation, and two things more. */
export type UseBulkResult<Variables, Context = unknown> = UseMutationResult<
  BulkResult,
  ApiBeeError,
  Variables,
  Context
> & {
  /** How far the latest call has come. It is `undefined` until its rows are known. */
  progress: BulkProgress | undefined
  /** Sends nothing more. The rows that are left come back, and are reported in `failed`. */
  abort(): void
}

/** What `useUpdateMany`'s `mutate` takes. */
export interface UpdateManyVariables<T = Row> {
  /** Hrefs, entries, or a Collection for every row that it matches. */
  rows: Rows<T>
  /** The fields to set in each row. */
  patch: Partial<T>
}

/** A list's rows may be summaries, which lack fields that the patch sets. */
type Rows<T> = BulkRows<T> | readonly (string | { href: string })[]

/**
 * Gives many rows one patch. All show it at once, and a row that is refused goes back alone.
 *
 * @example
 * useUpdateMany<Order>().mutate({ rows: selected, patch: { status: 'shipped' } })
 */
export function useUpdateMany<T = Row, Context = unknown>(
  options: UseBulkOptions<UpdateManyVariables<T>, Context> = {},
): UseBulkResult<UpdateManyVariables<T>, Context> {
  return useBulk(options, (update, binding) => ({
    type: 'updateMany',
    rows: rowsOf(binding, update?.rows),
    fields: bodyOf(update.patch as Row),
    concurrency: options.concurrency,
  }))
}

/**
 * Removes many rows. All leave at once, and a row that is refused comes back alone.
 *
 * @example
 * useRemoveMany().mutate(selected)
 */
export function useRemoveMany<T = unknown, Context = unknown>(
  options: UseBulkOptions<Rows<T>, Context> = {},
): UseBulkResult<Rows<T>, Context> {
  return useBulk(options, (rows, binding) => ({
    type: 'removeMany',
    rows: rowsOf(binding, rows),
    concurrency: options.concurrency,
  }))
}

function useBulk<Variables, Context>(
  { concurrency: _, ...options }: UseBulkOptions<Variables, Context>,
  commandOf: (variables: Variables, binding: Binding) => BulkCommand,
): UseBulkResult<Variables, Context> {
  const [progress, setProgress] = useState<BulkProgress>()
  const runs = useRef<Run[]>([])

  const mutation = useWrite(options, commandOf, (run) => {
    runs.current = [...runs.current.filter(({ isOver }) => !isOver), run]
    setProgress(undefined)
    run.onProgress = (latest) => {
      if (runs.current.at(-1) === run) setProgress(latest)
    }
  })

  const { reset } = mutation
  const abort = useCallback(() => {
    // React Query lets no mutation settle while it waits for the network.
    if (runs.current.at(-1)?.isWaiting) reset()
    for (const run of runs.current) run.abort(notSentError('it was aborted'))
  }, [reset])

  return { ...mutation, progress: mutation.isIdle ? undefined : progress, abort }
}

function rowsOf({ client }: Binding, given: unknown): string[] | Collection {
  if (isObject(given) && given.kind === 'collection') return given as unknown as Collection
  if (!isObject(given) || !(Symbol.iterator in given)) {
    const text = 'The rows must be a list of hrefs or entries, or a Collection.'
    throw new ApiBeeError('invalid_argument', text)
  }
  return Array.from(given as unknown as Iterable<string | Row>, (row) => {
    if (!isPendingRow(row)) return client.resource(row as string).href
    return typeof row === 'string' ? row : hrefOf(row)
  })
}
