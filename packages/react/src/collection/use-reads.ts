'use client'

import type { Page } from '@api-bee/core'
import type { QueryObserverOptions, QueryObserverResult } from '@tanstack/react-query'
import { useState } from 'react'
import type { Key } from '../cache/keys.ts'
import type { Store } from '../cache/store.ts'
import { areEqual } from '../cache/values.ts'

type Field = keyof QueryObserverResult
type NotifyOn = QueryObserverOptions['notifyOnChangeProps']

/** What a component has read of its list, which decides when it renders again. */
export interface Reads {
  notifyOnChangeProps: NotifyOn
  /** A query's result, noting each field that is read from it. */
  track<Result extends object>(result: Result): Result
  noteMeta(): void
}

/** React Query's tracking of fields, except that new `meta` alone renders only those who read it. */
export function useReads(
  { queryClient }: Store,
  options: { queryKey: Key; notifyOnChangeProps?: NotifyOn },
): Reads {
  const [read] = useState(() => ({ fields: new Set<Field>(), meta: false }))
  const { queryKey } = options
  const rendered = queryClient.getQueryData<Page>(queryKey)
  const appsChoice =
    options.notifyOnChangeProps ?? queryClient.defaultQueryOptions({ queryKey }).notifyOnChangeProps

  function watchedFields(): Field[] {
    const fields = [...read.fields]
    if (read.meta) return fields
    const isAsRendered = areEqualBesideMeta(rendered, queryClient.getQueryData<Page>(queryKey))
    return isAsRendered ? fields.filter((field) => field !== 'data') : fields
  }

  return {
    notifyOnChangeProps: appsChoice ?? watchedFields,
    track: (result) =>
      new Proxy(result, {
        get(target, field) {
          read.fields.add(field as Field)
          return Reflect.get(target, field)
        },
      }),
    noteMeta() {
      read.meta = true
    },
  }
}

function areEqualBesideMeta(before: Page | undefined, after: Page | undefined): boolean {
  if (!before || !after || before.meta === after.meta) return false
  return areEqual({ ...before, meta: null }, { ...after, meta: null })
}
