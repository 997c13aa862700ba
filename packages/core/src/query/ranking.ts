import type { Row } from '../identity/row.ts'
import type { ReadField } from './match.ts'
import { compileOrder, type Order } from './order.ts'
import { compileSearch } from './score.ts'
import type { Search } from './types.ts'

/** The sort key for a search's score. No field can be sorted by a name with a comma. */
const SCORE = ',score'

/** Which rows a search finds, and their order: by `orderBy`, and then the best matches first. */
export function compileRanking(
  orderBy: readonly string[],
  search: Search | undefined,
  read: ReadField,
): { order: Order; isFound: (row: Row) => boolean } {
  if (search === undefined) return { order: compileOrder(orderBy, read), isFound: () => true }
  const scoreOf = compileSearch(search, read)
  const readKey: ReadField = (row, path) => (path === SCORE ? scoreOf(row) : read(row, path))
  return {
    order: compileOrder([...orderBy, `-${SCORE}`], readKey),
    isFound: (row) => scoreOf(row) > 0,
  }
}
