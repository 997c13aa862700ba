import { ApiBeeError, type Row } from '@api-bee/core'
import {
  advance,
  checkNestedNulls,
  fromCursor,
  holdsMarkedRow,
  type Keyset,
  lateRows,
  remaining,
  toCursor,
} from '../query/keyset.ts'
import type { Found } from './finder.ts'
import { type Ask, DEFAULT_LIMIT, type Slice } from './slice.ts'

/** `perPage` rows after a cursor, or from the start, in as many requests as `maxLimit` takes. */
export async function readAfter(
  ask: Ask,
  order: string[],
  cursor: string | null | undefined,
  perPage: number,
): Promise<Slice> {
  let keyset = cursor ? fromCursor(cursor, order) : { order, marks: [] }
  let rows: Row[] = []
  let total: number | undefined
  while (true) {
    const room = perPage - rows.length
    // One row more than fits shows whether another page follows.
    const found = await findPast(ask, keyset, room + 1)
    const late = await lateRows(keyset, found.results, async (where, params) => {
      return (await ask([where], params)).results
    })
    const ahead = found.results.slice(late.length)
    const taken = ahead.slice(0, room)
    keyset = advance(keyset, late, taken)
    rows = rows.concat(taken)
    total ??= found.total

    if (ahead.length > room) return { rows, total, next: toCursor(keyset) }
    if (found.isEnd || isSurelyAll(rows, total)) return { rows, total, next: null }
    const isFull = rows.length === perPage
    if (isFull && total !== rows.length) return { rows, total, next: toCursor(keyset) }
  }
}

/** The rows past a keyset's marks. The first request of a walk counts them too. */
async function findPast(ask: Ask, keyset: Keyset, limit: number): Promise<Found> {
  const { order, marks } = keyset
  if (marks.length === 0) return ask([], { limit, count: 1 })
  if (order.length === 0) {
    const message = 'A walk cannot go on in the order of $nearSphere. Read numbered pages.'
    throw new ApiBeeError('unsupported', message)
  }
  await checkNestedNulls(keyset, async (field) => {
    return (await ask([{ [field]: null }], { limit: 1, order: field })).results
  })
  const found = await ask(remaining(keyset), { limit })
  if (holdsMarkedRow(keyset, found.results)) {
    const message = `Parse sent the same rows again in the order ${order}. Is a sort key hidden or changed by afterFind?`
    throw new ApiBeeError('drift', message)
  }
  return found
}

/**
 * The count comes a moment after the rows. A delete in between could make a capped answer look
 * complete, so one that is long enough to be capped is confirmed.
 */
function isSurelyAll(rows: Row[], total: number | undefined): boolean {
  return rows.length === total && rows.length < DEFAULT_LIMIT
}
