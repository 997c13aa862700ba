import type { ApiBeeError } from '@api-bee/core'
import type { QueryObserverBaseResult } from '@tanstack/react-query'

/** React Query's status fields, with `error` typed. */
export type StatusFields<Data> = Omit<
  QueryObserverBaseResult<Data, ApiBeeError>,
  'data' | 'promise'
>

const FAILED = { status: 'error', isError: true, isSuccess: false, isPending: false }

const noRefetch = async () => ({})

/**
 * Adds a query's fields to `own` as getters, since reading one subscribes the component to it.
 * An `error` that arose outside the query shows as if the query had failed. Hooks with no `href`
 * to read share one query, so their `refetch` must leave it alone.
 */
export function withStatus<Result>(
  own: object,
  query: object,
  href: string | undefined,
  error?: unknown,
): Result {
  if (!href) Object.assign(own, { refetch: noRefetch })
  if (error) Object.assign(own, { error, ...FAILED })
  for (const key of Object.keys(query) as (keyof object)[]) {
    if (!(key in own) && key !== 'promise') {
      Object.defineProperty(own, key, { enumerable: true, get: () => query[key] })
    }
  }
  return own as Result
}
