import type { Group, Interval } from '../adapter/types.ts'
import { ApiBeeError, rejectArgument } from '../errors/errors.ts'
import type { Collection } from '../handles/collection.ts'
import type { WalkOptions } from '../handles/options.ts'
import type { Row } from '../identity/row.ts'
import type { FieldPath } from '../query/types.ts'
import { checkInterval } from './interval.ts'
import { byKey, createKeySet } from './keys.ts'
import { groupOnServer, pagesOf } from './scan.ts'
import { createTally, emptyGroup } from './tally.ts'
import { valueIn } from './values.ts'

/** Options of `aggregate`. The rest are those of its walk. */
export interface AggregateOptions<T = Row> extends WalkOptions {
  /** The number field to measure. Without it, rows are only counted. */
  of?: FieldPath<T> | undefined
  /** The field to group by. */
  by?: FieldPath<T> | undefined
  /** Groups the dates in `by`, in UTC. Weeks start on Monday. */
  interval?: Interval | undefined
}

/** A Collection, or rows that come from anywhere else. */
type Rows<T, Shown> = Collection<T, Shown> | Iterable<T> | Generated<T>
type Generated<T> = AsyncIterable<T> & { kind?: undefined }

type ValueAt<T, Field> = Field extends keyof T ? Item<NonNullable<T[Field]>> : unknown
type Item<Value> = Value extends readonly (infer Inner)[] ? NonNullable<Inner> : Value

/**
 * Counts and measures rows in one walk: all together, or with `by` in groups ordered by key.
 *
 * @example await aggregate(orders, { of: 'total', by: 'created', interval: 'month' })
 */
export function aggregate<T, Shown = T>(
  rows: Rows<T, Shown>,
  options: NoInfer<AggregateOptions<T>> & { by: string },
): Promise<Group[]>
export function aggregate<T, Shown = T>(
  rows: Rows<T, Shown>,
  options?: NoInfer<AggregateOptions<T>> & { by?: undefined },
): Promise<Group>
export function aggregate<T, Shown = T>(
  rows: Rows<T, Shown>,
  options: NoInfer<AggregateOptions<T>>,
): Promise<Group | Group[]>
export async function aggregate(
  rows: unknown,
  options: AggregateOptions = {},
): Promise<Group | Group[]> {
  checkOptions(options)
  const groups = (await groupOnServer(rows, options)) ?? (await groupHere(rows, options))
  if (options.by === undefined) return groups[0] ?? emptyGroup(null)
  return byKey(groups, (group) => group.key)
}

/**
 * The different values of a field, in order. An array gives its items, and `null` is left out.
 *
 * @example await distinct(products, 'color')
 */
export async function distinct<T, Shown, Field extends FieldPath<T>>(
  rows: Rows<T, Shown>,
  field: Field,
  options: WalkOptions = {},
): Promise<ValueAt<T, Field>[]> {
  checkField('The field', field)
  const values = createKeySet()
  const groups = await groupOnServer(rows, { by: field, signal: options.signal })
  if (groups) {
    for (const { key } of groups) values.addItemsOf(key)
  } else {
    for await (const page of pagesOf(rows, [field], options)) {
      for (const row of page) values.addItemsOf(valueIn(row, field))
    }
  }
  return values.sorted() as ValueAt<T, Field>[]
}

async function groupHere(rows: unknown, options: AggregateOptions): Promise<Group[]> {
  const { of, by, interval, ...walk } = options
  const tally = createTally({ of, by, interval })
  const fields = [of, by].filter((field) => field !== undefined)
  for await (const page of pagesOf(rows, fields, walk)) {
    for (const row of page) tally.add(row)
  }
  return tally.groups()
}

function checkOptions(options: AggregateOptions): void {
  if (typeof options !== 'object' || options === null) {
    rejectArgument("aggregate's options", "an object such as { by: 'color' }", options)
  }
  const { of, by, interval } = options
  if (of !== undefined) checkField('of', of)
  if (by !== undefined) checkField('by', by)
  if (interval === undefined) return
  if (by === undefined) {
    throw new ApiBeeError('invalid_argument', 'interval needs a date field in by.')
  }
  checkInterval(interval)
}

function checkField(name: string, field: unknown): void {
  if (typeof field !== 'string' || field === '') rejectArgument(name, "a field's name", field)
}
