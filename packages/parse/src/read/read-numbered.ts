import type { Row } from '@api-bee/core'
import type { Ask, Slice } from './slice.ts'

/** `perPage` rows from `offset` on, in as many requests as the server's `maxLimit` takes. */
export async function readNumbered(ask: Ask, offset: number, perPage: number): Promise<Slice> {
  const rows = new Map<unknown, Row>()
  let total: number | undefined
  const end = offset + perPage
  let skip = offset
  while (true) {
    const params = { limit: end - skip, skip }
    const found = await ask([], skip === offset ? { ...params, count: 1 } : params)
    total ??= found.total
    for (const row of found.results) rows.set(row.objectId, row)
    skip += found.results.length
    const isDone = found.isEnd || skip === total || skip >= end
    if (isDone) return { rows: [...rows.values()], total, next: undefined }
  }
}
