import type { Source } from '../context/source.ts'
import { watchMeta } from '../context/watch-meta.ts'
import type { WalkOptions } from '../handles/options.ts'
import type { Entry } from '../identity/row.ts'
import { type Page, toPage, withPageMeta } from '../paging/page.ts'
import { openWalk, pagesOf, progressOf } from './open-walk.ts'
import type { WalkState } from './state.ts'

const TO_ARRAY_CONCURRENCY = 6

/** Every page that has rows, numbered as they are handed out, or one empty page. */
export async function* walkPages(source: Source, options: WalkOptions = {}): AsyncGenerator<Page> {
  const watched = watchMeta(source)
  const walk = openWalk(watched, options)
  const { state } = walk
  for await (const entries of pagesOf(walk)) {
    const { rows, pages, total } = progressOf(state, source.skip)
    if (entries.length === 0 && rows > 0) return
    const page = toPage(source.href, await source.check(entries), {
      page: Math.max(1, pages),
      perPage: state.size.used ?? entries.length,
      offset: rows - entries.length,
      totalEntries: totalOf(state, total, rows),
      hasNextPage: state.stage !== 'done',
    })
    yield withPageMeta(page, watched.metaFor(entries))
  }
}

/** The server's total, unless the rows have disproved it. The last page reveals the true one. */
function totalOf(state: WalkState, total: number | null, rows: number): number | null {
  const isDisproved = total !== null && rows > total && state.totalTrend === 'steady'
  if (total !== null && !isDisproved) return total
  return state.stage === 'done' ? rows : null
}

export async function toArray(source: Source, options?: WalkOptions): Promise<Entry[]> {
  const rows: Entry[] = []
  const concurrency = options?.concurrency ?? TO_ARRAY_CONCURRENCY
  for await (const page of walkPages(source, { ...options, concurrency })) {
    for (const row of page.entries) rows.push(row)
  }
  return rows
}
