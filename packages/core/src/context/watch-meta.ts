import type { Entry, Row } from '../identity/row.ts'
import type { Batch } from '../paging/batch.ts'
import type { Source } from './source.ts'

/** A source that knows which answer each of its rows came in. */
export interface WatchedSource extends Source {
  /** The meta that came with the last of these rows or, with no rows, in the latest answer. */
  metaFor(entries: readonly Entry[]): Row | undefined
}

/** A page or a walk may read ahead and back, so the latest answer need not be the one handed out. */
export function watchMeta(source: Source): WatchedSource {
  const byRow = new WeakMap<object, Row>()
  let latest: Row | undefined

  function note(batch: Batch): Batch {
    latest = batch.meta
    if (batch.meta === undefined) return batch
    for (const row of batch.rows) if (Object(row) === row) byRow.set(row as Entry, batch.meta)
    return batch
  }

  if (source.embedded) note(source.embedded)
  return {
    ...source,
    read: async (position, signal) => note(await source.read(position, signal)),
    metaFor: (entries) => (entries.length > 0 ? byRow.get(entries.at(-1) as Entry) : latest),
  }
}
