import type { Collection, RequestOptions } from '@api-bee/core'
import { forScan, SCAN_PER_PAGE } from '../read/scan.ts'
import { encodeRow } from '../rows/encode.ts'
import { rowHref } from '../rows/paths.ts'
import { batch, type Write, type WriteResult } from './batch.ts'

/**
 * Updates every row that matches now, and gives a result for each.
 *
 * @example await updateAll(songs.where({ genre: 'rok' }), { genre: 'rock' })
 */
export async function updateAll<T, Shown>(
  collection: Collection<T, Shown>,
  patch: NoInfer<Partial<T>>,
  options: RequestOptions = {},
): Promise<WriteResult[]> {
  encodeRow(patch, false)
  // All rows are found before any is changed, so the patch cannot change which of them match.
  const writes: Write[] = []
  const walk = { perPage: SCAN_PER_PAGE, signal: options.signal }
  for await (const row of forScan(collection).entries(walk)) {
    writes.push({ update: rowHref(row), patch })
  }
  return batch(collection.client, writes, options)
}
