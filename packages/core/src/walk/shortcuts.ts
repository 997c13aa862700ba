import type { Source } from '../context/source.ts'
import { checkWhole } from '../errors/errors.ts'
import type { WalkOptions } from '../handles/options.ts'
import type { Entry } from '../identity/row.ts'
import { totalAfterSkip } from '../paging/geometry.ts'
import { walkPages } from './walk.ts'

/** A page size that nearly every API allows. */
const LARGE_PAGE = 100

export async function take(
  source: Source,
  wanted: number,
  options?: WalkOptions,
): Promise<Entry[]> {
  checkWhole('The count', wanted ?? null, 0)
  const rows: Entry[] = []
  if (wanted === 0) return rows
  const perPage = Math.min(wanted, Math.max(source.perPage ?? 0, LARGE_PAGE))
  for await (const page of walkPages(unchecked(source, perPage), options)) {
    for (const row of page.entries) {
      rows.push(row)
      if (rows.length === wanted) return source.check(rows)
    }
  }
  return source.check(rows)
}

export async function first(source: Source, options?: WalkOptions): Promise<Entry | null> {
  return (await take(source, 1, options))[0] ?? null
}

export async function count(source: Source, options?: WalkOptions): Promise<number> {
  const total = await statedTotal(source, options)
  if (total !== null) return total
  let rows = 0
  for await (const page of walkPages(unchecked(source), options)) rows += page.entries.length
  return rows
}

export async function last(source: Source, options?: WalkOptions): Promise<Entry | null> {
  const total = await statedTotal(source, options)
  const byTotal = total ? await lastRowFrom(source, total - 1, options) : undefined
  // A total that is too high points past the last row.
  const row = byTotal ?? (await lastRowFrom(source, 0, options))
  return row ? ((await source.check([row]))[0] as Entry) : null
}

/** Reads from an index to the end, which allows for a total that is too low. */
async function lastRowFrom(
  source: Source,
  index: number,
  options: WalkOptions | undefined,
): Promise<Entry | undefined> {
  const rest = { ...unchecked(source), skip: source.skip + index }
  let row: Entry | undefined
  for await (const page of walkPages(rest, { ...options, drift: 'ignore' })) {
    row = page.entries.at(-1)
  }
  return row
}

/** The total that comes with the smallest page, less the rows skipped. */
async function statedTotal(source: Source, options?: WalkOptions): Promise<number | null> {
  for await (const page of walkPages({ ...unchecked(source, 1), skip: 0 }, options)) {
    return totalAfterSkip(page.totalEntries, source.skip)
  }
  return null
}

/** Leaves the schema for the rows that are handed out. */
function unchecked(source: Source, perPage = source.perPage ?? LARGE_PAGE): Source {
  return { ...source, perPage, check: (rows) => rows }
}
