import { ApiBeeError, type Envelope, type ReadRequest, type Row } from '@api-bee/core'
import { all, type Constraint, NO_ROW } from '../query/constraint.ts'
import { type Find, toFind } from '../query/find.ts'
import {
  advance,
  checkNestedNulls,
  fromCursor,
  holdsMarkedRow,
  lateRows,
  remaining,
  toCursor,
} from '../query/keyset.ts'
import { toTextTest } from '../query/search.ts'
import { decodeRow } from '../rows/decode.ts'
import type { Finder } from './finder.ts'
import { type Ask, readNumbered, type Slice } from './read-numbered.ts'
import { readRanked } from './read-ranked.ts'

/** The rows that an href stands for. */
export interface Scope {
  className: string
  where: Constraint[]
  defaultOrder: string
  /** Where a search looks unless it says. */
  searchField?: string | undefined
}

const DEFAULT_LIMIT = 100

/** One page, by number or by cursor. If the server caps its answers, several fill the page. */
export async function readList(
  finder: Finder,
  scope: Scope,
  href: string,
  request: ReadRequest,
): Promise<Envelope> {
  const { page, cursor, perPage = DEFAULT_LIMIT } = request
  const find = toFind(href, request, scope.defaultOrder)
  const { rows, total, next, hasMore } = await readSlice(finder, scope, href, find, request)

  const entries = rows.map((row) => decodeRow(scope.className, row))
  for (const entry of entries) for (const field of find.borrowed) delete entry[field]
  const envelope: Envelope = { href, entries, per_page: perPage }
  if (!cursor) Object.assign(envelope, { page: page ?? 1, total_entries: total ?? null })
  if (page === undefined && next !== undefined) envelope.next = next
  if (hasMore !== undefined) envelope.has_more = hasMore
  return envelope
}

function readSlice(
  finder: Finder,
  scope: Scope,
  href: string,
  find: Find,
  { page, cursor, perPage = DEFAULT_LIMIT, query = {}, signal }: ReadRequest,
): Promise<Slice> {
  const asking =
    (textTest?: Constraint): Ask =>
    (more, params) => {
      const tests = all([...scope.where, ...find.where, ...more])
      // Parse makes an index for a text test only at the top, and ranks by it only if it is first.
      const where = textTest ? { ...textTest, $and: [tests] } : tests
      return finder(scope.className, { ...find.params, where, ...params }, signal)
    }
  const textTest = query.search && toTextTest(href, query.search, scope.searchField)
  const ask = asking(textTest)

  const isRanked = textTest !== undefined && textTest !== NO_ROW && query.orderBy === undefined
  if (isRanked) return readRanked(ask, asking(), { page, cursor, perPage })
  if (page) return readNumbered(ask, (page - 1) * perPage, perPage)
  return readAfter(ask, find, cursor, perPage)
}

async function readAfter(
  ask: Ask,
  { order }: Find,
  cursor: string | null | undefined,
  perPage: number,
): Promise<Slice> {
  let keyset = cursor ? fromCursor(cursor, order) : { order, marks: [] }
  let rows: Row[] = []
  let total: number | undefined
  for (;;) {
    const isFirst = !keyset.marks.length
    if (!isFirst && !order.length) {
      const message = 'A walk cannot go on in the order of $nearSphere. Read numbered pages.'
      throw new ApiBeeError('unsupported', message)
    }
    await checkNestedNulls(keyset, async (field) => {
      return (await ask([{ [field]: null }], { limit: 1, order: field })).results
    })
    // One row more than fits shows whether another page follows.
    const room = perPage - rows.length
    const found = await ask(remaining(keyset), { limit: room + 1, ...(isFirst && { count: 1 }) })
    if (holdsMarkedRow(keyset, found.results)) {
      const message = `Parse sent the same rows again in the order ${order}. Is a sort key hidden or changed by afterFind?`
      throw new ApiBeeError('drift', message)
    }
    const late = await lateRows(keyset, found.results, async (where, params) => {
      return (await ask([where], params)).results
    })
    const ahead = found.results.slice(late.length)
    const taken = ahead.slice(0, room)
    keyset = advance(keyset, late, taken)
    rows = rows.concat(taken)
    total ??= found.total

    // The count comes a moment after the rows. A delete in between could make a capped answer look
    // complete, so one that is long enough to be capped is confirmed.
    const isAll = total === rows.length
    if (ahead.length > room) return { rows, total, next: toCursor(keyset) }
    if (found.isEnd || (isAll && rows.length < DEFAULT_LIMIT)) return { rows, total, next: null }
    if (rows.length === perPage && !isAll) return { rows, total, next: toCursor(keyset) }
  }
}
