import type { Source } from '../context/source.ts'
import { checkWhole } from '../errors/errors.ts'
import type { WalkOptions } from '../handles/options.ts'
import type { Entry } from '../identity/row.ts'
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
  if (!wanted) return rows
  const perPage = Math.min(wanted, Math.max(source.perPage ?? 0, LARGE_PAGE))
  for await (const page of walkPages(unchecked(source, perPage), options)) {
    for (const row of page.entries) if (rows.push(row) === wanted) return source.check(rows)
  }
  return source.check(rows)
}

export async function first(source: Source, options?: WalkOptions): Promise<Entry | null> {
  return (await take(source, 1, options))[0] ?? null
}

export async function count(source: Source, options?: WalkOptions): Promise<number> {
  let rows = await statedTotal(source, options)
  if (rows !== null) return rows
  rows = 0
  for await (const page of walkPages(unchecked(source), options)) rows += page.entries.length
  return rows
}

export async function last(source: Source, options?: WalkOptions): Promise<Entry | null> {
  const total = await statedTotal(source, options)
  let row: Entry | undefined
  // Reading on to the end allows for a total that is too low, and the second turn for one too high.
  for (const jump of total ? [total - 1, 0] : [0]) {
    if (row) break
    const rest = { ...unchecked(source), skip: source.skip + jump }
    for await (const page of walkPages(rest, { ...options, drift: 'ignore' })) {
      row = page.entries.at(-1)
    }
  }
  return row ? ((await source.check([row]))[0] as Entry) : null
}

/** The total that comes with the smallest page, less the rows skipped. */
async function statedTotal(source: Source, options?: WalkOptions): Promise<number | null> {
  for await (const page of walkPages({ ...unchecked(source, 1), skip: 0 }, options)) {
    const total = page.totalEntries
    return total && Math.max(0, total - source.skip)
  }
  return null
}

/** Leaves the schema for the rows that are handed out. */
function unchecked(source: Source, perPage = source.perPage ?? LARGE_PAGE): Source {
  return { ...source, perPage, check: (rows) => rows }
}
