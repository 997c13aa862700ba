'use client'

import { ApiBeeError, applySchema, type Entry, type Schema } from '@api-bee/core'
import { useMemo } from 'react'
import type { Key } from '../cache/keys.ts'
import { withPending } from '../cache/overlay.ts'
import { isPendingRow } from '../cache/rows.ts'
import type { Store } from '../cache/store.ts'
import { isObject } from '../cache/values.ts'
import { useStore } from '../provider/context.ts'

/** Runs the schema on one row, once for each version of that row. */
export type Check = (row: Entry) => Entry

/**
 * Cached data on its way out: pending writes are laid over it, then `checkAll` runs the schema.
 * `checkAll` must not depend on anything but its arguments.
 */
export function useShown<Data>(
  store: Store,
  key: Key,
  confirmed: Data | undefined,
  schema: Schema | undefined,
  checkAll: (data: Data, check: Check) => Data,
): [data: Data | undefined, error?: unknown] {
  const shown = useStore(store, () => withPending(store, key, confirmed))
  const check = useMemo(() => schema && createCheck(schema), [schema])
  return useMemo(() => {
    if (shown instanceof Error) return [undefined, shown]
    let failure: unknown
    // An optimistic value that the schema refuses waits for the server instead of failing the list.
    for (const data of [shown, confirmed]) {
      try {
        return [data && check ? checkAll(data, check) : data]
      } catch (error) {
        failure = error
      }
    }
    return [undefined, failure]
  }, [shown, confirmed, check, checkAll])
}

export function createCheck(schema: Schema): Check {
  const checked = new WeakMap<object, Entry>()
  return (row) => {
    if (!isObject(row) || isPendingRow(row)) return row
    const result = checked.get(row) ?? applySchema(schema, row)
    if (result instanceof Promise) {
      result.catch(() => {})
      throw new ApiBeeError('config', 'The schema of a hook cannot be async.')
    }
    checked.set(row, result)
    return result
  }
}
