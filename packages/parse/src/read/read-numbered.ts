import type { Row } from '@api-bee/core'
import type { Constraint } from '../query/constraint.ts'
import type { Found } from './finder.ts'

/** The rows of one page, as Parse sent them. */
export interface Slice {
  rows: Row[]
  total: number | undefined
  next: string | null | undefined
  hasMore?: boolean
}

/** Sends a list's query, with more tests and parameters. */
export type Ask = (
  where: Constraint[],
  params: { limit: number; skip?: number; count?: 1; order?: string; keys?: string },
) => Promise<Found>

/** `perPage` rows from `offset` on, in as many requests as the server's `maxLimit` takes. */
export async function readNumbered(ask: Ask, offset: number, perPage: number): Promise<Slice> {
  const rows = new Map<unknown, Row>()
  let total: number | undefined
  for (let skip = offset; ; ) {
    const limit = offset + perPage - skip
    const found = await ask([], { limit, skip, ...(skip === offset && { count: 1 }) })
    total ??= found.total
    for (const row of found.results) rows.set(row.objectId, row)
    skip += found.results.length
    if (found.isEnd || skip === total || skip >= offset + perPage) {
      return { rows: [...rows.values()], total, next: undefined }
    }
  }
}
