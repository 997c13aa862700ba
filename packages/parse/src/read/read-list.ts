import { type Envelope, pageOffset, type ReadRequest } from '@api-bee/core'
import { all, type Constraint, NO_ROW } from '../query/constraint.ts'
import { type Find, toFind } from '../query/find.ts'
import { toTextTest } from '../query/search.ts'
import { decodeRow } from '../rows/decode.ts'
import type { Finder } from './finder.ts'
import { readAfter } from './read-after.ts'
import { readNumbered } from './read-numbered.ts'
import { readRanked } from './read-ranked.ts'
import { type Ask, DEFAULT_LIMIT, type Slice } from './slice.ts'

/** The rows that an href stands for. */
export interface Scope {
  className: string
  where: Constraint[]
  defaultOrder: string
  /** Where a search looks unless it says. */
  searchField?: string | undefined
}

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
  function asking(textTest?: Constraint): Ask {
    return (more, params) => {
      const tests = all([...scope.where, ...find.where, ...more])
      // Parse makes an index for a text test only at the top, and ranks by it only if it is first.
      const where = textTest ? { ...textTest, $and: [tests] } : tests
      return finder(scope.className, { ...find.params, where, ...params }, signal)
    }
  }
  const textTest = query.search && toTextTest(href, query.search, scope.searchField)
  const ask = asking(textTest)

  const isRanked = textTest !== undefined && textTest !== NO_ROW && query.orderBy === undefined
  if (isRanked) return readRanked(ask, asking(), { page, cursor, perPage })
  if (page) return readNumbered(ask, pageOffset(page, perPage), perPage)
  return readAfter(ask, find.order, cursor, perPage)
}
