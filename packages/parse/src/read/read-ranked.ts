import { ApiBeeError, pageOffset, type Row } from '@api-bee/core'
import type { Constraint } from '../query/constraint.ts'
import { readNumbered } from './read-numbered.ts'
import type { Ask, Slice } from './slice.ts'

/** Where a page of hits starts. */
interface Place {
  page?: number | undefined
  cursor?: string | null | undefined
  perPage: number
}

const CURSOR = /^\{"v":1,"rank":([1-9]\d{0,14})\}$/
// With `$score` among `keys`, Parse gives no field that is not named there.
const RANKING = { order: '$score,objectId', keys: '$score' }

/**
 * A page of a search's hits, best first. `ask` finds their ids, and `askPlainly`, which has no
 * search, their rows. No query can go on from a score, so a cursor is a count of hits.
 */
export async function readRanked(ask: Ask, askPlainly: Ask, place: Place): Promise<Slice> {
  const { page, cursor, perPage } = place
  const offset = cursor ? rankIn(cursor) : pageOffset(page ?? 1, perPage)
  const askRanked: Ask = (where, params) => ask(where, { ...params, ...RANKING })
  // One hit more than fits shows whether another page follows.
  const hits = await readNumbered(askRanked, offset, perPage + 1)
  const ids = hits.rows.slice(0, perPage).map((hit) => hit.objectId)
  const hasMore = hits.rows.length > perPage
  const next = hasMore ? JSON.stringify({ v: 1, rank: offset + perPage }) : null
  return { rows: await readInOrder(askPlainly, ids), total: hits.total, next, hasMore }
}

async function readInOrder(ask: Ask, ids: unknown[]): Promise<Row[]> {
  if (ids.length === 0) return []
  const among: Constraint = { objectId: { $in: ids } }
  const askAmong: Ask = (where, params) => ask([among, ...where], params)
  const { rows } = await readNumbered(askAmong, 0, ids.length)
  const byId = new Map(rows.map((row) => [row.objectId, row]))
  return ids.map((id) => byId.get(id)).filter((row) => row !== undefined)
}

function rankIn(cursor: string): number {
  const rank = CURSOR.exec(cursor)?.[1]
  if (rank !== undefined) return Number(rank)
  const message = 'This cursor is not for a ranked search, or is damaged. Start the walk again.'
  throw new ApiBeeError('invalid_argument', message)
}
