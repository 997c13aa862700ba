import { failAt } from '../errors/errors.ts'
import type { Batch, Position } from '../paging/batch.ts'
import { statedContinuation } from '../paging/continuation.ts'
import { extendTrail, nearestOnTrail, watchForCircles } from '../paging/cursor-trail.ts'
import { type Page, pageOf, pageOfWhole, pagePastEnd } from '../paging/page.ts'
import { sizeStatedBy } from '../paging/page-size.ts'
import {
  noteIfShort,
  type PageReader,
  readFirstPage,
  rejectOtherPage,
  repeatsFirstPage,
} from './page-reader.ts'

const MAX_PAGES_TO_FOLLOW = 50

/** Reaches a page by following cursors from the nearest one known. `start` asks for the first. */
export async function readPageByCursor(
  reader: PageReader,
  start: Position,
  page: number,
): Promise<Page> {
  const { memory, source } = reader
  const checkForCircles = watchForCircles(source.href)
  const from = nearestOnTrail(memory.trail, page)

  for (let current = from; ; current++) {
    const cursor = memory.trail.get(current) ?? null
    const batch = await readOnTrail(reader, start, current, cursor)
    if (batch.whole) return pageOfWhole(source.href, batch.rows, { page, size: reader.wantedSize })

    const next = nextCursorOf(batch)
    extendTrail(memory.trail, current, next)
    if (next !== null) checkForCircles(cursor, next)
    const size = memory.size?.used ?? reader.requestedSize
    const place = { page: current, size, hasIrregularPages: memory.hasIrregularPages }
    if (current === page) return pageOf(source.href, { ...batch, next }, place)
    if (next === null) {
      return pagePastEnd(source.href, { total: batch.total, totalPages: current }, { page, size })
    }
    // One page is read first, in case it is the last.
    if (page - from > MAX_PAGES_TO_FOLLOW) rejectFarPage(source.href, page)
  }
}

async function readOnTrail(
  reader: PageReader,
  start: Position,
  page: number,
  cursor: string | null,
): Promise<Batch> {
  if (cursor === null) return readFirstPage(reader, start)
  const { source, memory, requestedSize, signal } = reader
  const batch = await source.read({ cursor, perPage: requestedSize }, signal)
  if (await repeatsFirstPage(reader, start, batch)) rejectOtherPage(source.href, 1, page)

  const stated = sizeStatedBy(batch, requestedSize, page)
  if (memory.size === undefined && stated) memory.size = { used: stated, isGuess: false }
  if (memory.size && batch.rows.length > memory.size.used) {
    // The pages before this one were short, then.
    memory.size = { used: batch.rows.length, isGuess: false }
    memory.hasIrregularPages = true
  }
  noteIfShort(memory, batch)
  return batch
}

/** A last page may still have a cursor, which leads nowhere. */
function nextCursorOf(batch: Batch): string | null {
  if (statedContinuation(batch) !== 'more') return null
  return batch.next ?? null
}

function rejectFarPage(href: string, page: number): never {
  const distance = `page ${page} is over ${MAX_PAGES_TO_FOLLOW} pages past those seen`
  const advice = 'Go there in steps, or narrow the query.'
  return failAt(href, 'limit', `pages by cursor, and ${distance}. ${advice}`)
}
