import type { Row } from '../../../identity/row.ts'
import { isRow } from '../../../query/json.ts'
import { at } from '../../locate.ts'

const PAGING = ['nodes', 'edges', 'pageInfo', 'totalCount', '__typename']

/** What a query selects beside its connection and beside that one's rows, and any `extensions`. */
export function metaBeside(connection: Row, body: unknown): Row {
  const fields = fieldsOnTheWay(at(body, 'data'), connection) ?? []
  const selected = fields.filter(([name]) => !PAGING.includes(name))
  return { extensions: at(body, 'extensions'), ...Object.fromEntries(selected) }
}

/** The fields of each object from `holder` down to the connection, less those that lead there. */
function fieldsOnTheWay(holder: unknown, connection: Row): [string, unknown][] | undefined {
  if (!isRow(holder)) return undefined
  const fields = Object.entries(holder)
  if (holder === connection) return fields
  for (const [name, value] of fields) {
    const below = fieldsOnTheWay(value, connection)
    if (below) return [...fields.filter(([other]) => other !== name), ...below]
  }
  return undefined
}
