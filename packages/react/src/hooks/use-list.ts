'use client'

import type { Collection, Schema } from '@api-bee/core'
import { useMemo } from 'react'
import { isReady } from '../cache/rows.ts'
import { type Binding, useBinding } from '../provider/context.ts'
import { type List, openList } from './list.ts'

/** What a list hook asks for in this render. */
export interface ListRequest {
  binding: Binding
  /** Absent while there is no source, or if `error` says what is wrong with it or the options. */
  list: List | undefined
  error: unknown
  /** Whether the list's embedded rows may stand for its first page. */
  mayEmbed: boolean
  schema: Schema | undefined
}

/** Opens the list of a paged, infinite or virtual hook. `checkOptions` throws for its own options. */
export function useList(
  source: unknown,
  options: { schema?: Schema | undefined },
  checkOptions?: () => void,
): ListRequest {
  const binding = useBinding()
  const { client, store } = binding
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is the epoch of this source
  const sourceEpoch = useMemo(() => store.epoch, [store, source])
  const schema = options.schema ?? (source as Collection | null)?.schema
  try {
    checkOptions?.()
    const list = isReady(source) ? openList(client, source, options) : undefined
    // An envelope from before a reset is the last user's. Rows with no href are the app's to clear.
    const mayEmbed = sourceEpoch === store.epoch || !list?.collection.href
    return { binding, list, error: undefined, mayEmbed, schema }
  } catch (error) {
    // A filter is often made of what a user typed, so a bad one must not take the screen down.
    return { binding, list: undefined, error, mayEmbed: false, schema }
  }
}
