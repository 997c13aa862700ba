import {
  aggregate as aggregateRows,
  type Collection,
  distinct as distinctValues,
  type Group,
  type GroupRequest,
  type RequestOptions,
  type Row,
} from '@api-bee/core'
import { forScan, SCAN_PER_PAGE, type Selection } from './scan.ts'

export type { Group }

/** Options of `aggregate`. */
export interface AggregateOptions<T = Row> extends RequestOptions {
  /** The number field to measure. Without it, rows are only counted. */
  of?: (keyof T & string) | undefined
  /** The field to group by. */
  by?: (keyof T & string) | 'createdAt' | 'updatedAt' | undefined
  /** Groups the dates in `by`, in UTC. Weeks start on Monday. */
  interval?: GroupRequest['interval']
}

type Item<V> = V extends readonly (infer Inner)[] ? Inner : V

/**
 * Core's `aggregate`, on the values as Parse stores them and with the walk that suits Parse best.
 *
 * @example await aggregate(songs, { of: 'plays', by: 'createdAt', interval: 'month' })
 */
export function aggregate<T, Shown>(
  collection: Collection<T, Shown>,
  options: NoInfer<AggregateOptions<T>> & { by: string },
): Promise<Group[]>
export function aggregate<T, Shown>(
  collection: Collection<T, Shown>,
  options?: NoInfer<AggregateOptions<T>> & { by?: undefined },
): Promise<Group>
export async function aggregate(
  collection: Selection,
  options: AggregateOptions = {},
): Promise<Group | Group[]> {
  return aggregateRows(forScan(collection), { perPage: SCAN_PER_PAGE, ...options })
}

/** Core's `distinct`, on the values as Parse stores them and with the walk that suits Parse best. */
export async function distinct<T, Shown, Field extends keyof T & string>(
  collection: Collection<T, Shown>,
  field: Field,
  options: RequestOptions = {},
): Promise<Item<NonNullable<T[Field]>>[]> {
  const walk = { perPage: SCAN_PER_PAGE, ...options }
  const values = await distinctValues(forScan(collection), field as string, walk)
  return values as Item<NonNullable<T[Field]>>[]
}
