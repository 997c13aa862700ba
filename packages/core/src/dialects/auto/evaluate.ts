import type { Row } from '../../identity/row.ts'
import { readPath } from '../../query/json.ts'
import { compileFilter } from '../../query/match.ts'
import { compileOrder } from '../../query/order.ts'
import type { Query } from '../../query/types.ts'
import { isRow } from '../locate.ts'

/** Answers a query on a collection that came whole. With every row at hand, any query can be. */
export function evaluate(rows: Row[], { where = {}, orderBy = [], fields }: Query): Row[] {
  const order = compileOrder(orderBy, readPath)
  const kept = fields && new Set(['href', 'id', ...fields.map((field) => field.split('.')[0])])
  return rows
    .filter(isRow)
    .filter(compileFilter(where, readPath))
    .map((row) => ({ row, values: order.valuesOf(row) }))
    .sort((a, b) => order.compare(a.values, b.values))
    .map(({ row }) =>
      kept ? Object.fromEntries(Object.entries(row).filter(([key]) => kept.has(key))) : row,
    )
}
