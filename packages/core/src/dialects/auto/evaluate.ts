import type { Row } from '../../identity/row.ts'
import { isRow, readPath } from '../../query/json.ts'
import { compileFilter } from '../../query/match.ts'
import { compileRanking } from '../../query/ranking.ts'
import type { Query } from '../../query/types.ts'

/** Answers a query on a collection that came whole. With every row at hand, any query can be. */
export function evaluate(rows: Row[], query: Query): Row[] {
  const { where = {}, orderBy = [], search, fields } = query
  const { order, isFound } = compileRanking(orderBy, search, readPath)
  const kept = fields && new Set(['href', 'id', ...fields.map((field) => field.split('.')[0])])
  return rows
    .filter(isRow)
    .filter(compileFilter(where, readPath))
    .filter(isFound)
    .map((row) => ({ row, values: order.valuesOf(row) }))
    .sort((a, b) => order.compare(a.values, b.values))
    .map(({ row }) =>
      kept ? Object.fromEntries(Object.entries(row).filter(([key]) => kept.has(key))) : row,
    )
}
