import { isApiBeeError } from '../errors/errors.ts'
import {
  type Batch,
  emptyBatch,
  markOf,
  type NumberedPaging,
  type Position,
  revealsCursors,
} from '../paging/batch.ts'
import { continuationOf, disprovesCounts, statedContinuation } from '../paging/continuation.ts'
import { extendTrail } from '../paging/cursor-trail.ts'
import { pageAt, pageCount, pageOffset } from '../paging/geometry.ts'
import { type Page, pageOf, pageOfWhole, pagePastEnd } from '../paging/page.ts'
import { refutesGuess, sizeStatedBy } from '../paging/page-size.ts'
import { isNoSuchPage, isRefusal } from '../paging/refusals.ts'
import {
  noteGaps,
  type PageReader,
  readFirstPage,
  rejectOtherPage,
  repeatsFirstPage,
} from './page-reader.ts'

/** A reader for an API that takes page numbers or offsets. */
export interface NumberedReader extends PageReader {
  paging: NumberedPaging
}

/** How such an API is asked for its first page. */
export function startOf(paging: NumberedPaging): Position {
  return paging === 'page' ? { page: 1 } : { offset: 0 }
}

/**
 * Reads a page by its number or offset, and the first page too if only that can show the size.
 * It gives nothing if the API turns out to page by cursor.
 */
export async function readPageByNumber(
  reader: NumberedReader,
  page: number,
): Promise<Page | undefined> {
  const { memory } = reader
  if (page === 1) return toFirstPage(reader, await readFirst(reader))
  if (memory.size?.isGuess) {
    const second = await settleGuess(reader)
    if (second && page === 2) return toLaterPage(reader, second, page)
  }

  const assumedSize = sizeInUse(reader)
  const attempt = await tryLaterPage(reader, page)
  if (attempt?.whole) return toWholePage(reader, attempt, page)
  if (attempt && learnOfPinnedRow(reader, attempt)) return readPageByNumber(reader, page)
  if (attempt && isPlaced(reader, attempt, page)) return toLaterPage(reader, attempt, page)

  const first = await readFirst(reader)
  if (first.whole) return toWholePage(reader, first, page)
  if (memory.trail.size > 0) return undefined
  if (isOnlyPage(reader, first)) return toPagePastEnd(reader, { ...first, totalPages: 1 }, page)
  const second = memory.size?.isGuess ? await settleGuess(reader) : undefined
  if (second && page === 2) return toLaterPage(reader, second, page)

  // A page number means the same at any size that the server settles on by itself.
  const isAskedRightly = reader.paging === 'page' ? !second : assumedSize === sizeInUse(reader)
  const batch = isAskedRightly && attempt !== undefined ? attempt : await readLater(reader, page)
  if (batch && learnOfPinnedRow(reader, batch)) return readPageByNumber(reader, page)
  return batch ? toLaterPage(reader, batch, page) : toPagePastEnd(reader, first, page)
}

async function readFirst(reader: NumberedReader): Promise<Batch> {
  const first = await readFirstPage(reader, startOf(reader.paging))
  if (revealsCursors(first, reader.capabilities)) {
    extendTrail(reader.memory.trail, 1, first.next ?? null)
  }
  return first
}

/** Reads a page after the first. It is `null` if the server has no such page. */
async function readLater(reader: NumberedReader, page: number): Promise<Batch | null> {
  const { source, paging, requestedSize, signal } = reader
  const size = sizeInUse(reader) ?? 0
  const place = paging === 'page' ? { page } : { offset: pageOffset(page, size) }
  const perPage = requestedSize === undefined ? undefined : Math.min(requestedSize, size)
  try {
    return await source.read({ ...place, perPage }, signal)
  } catch (error) {
    if (isNoSuchPage(error)) return null
    throw error
  }
}

/** Like `readLater`, but it is `undefined` if the page cannot be asked for before the first. */
async function tryLaterPage(reader: NumberedReader, page: number) {
  if (reader.paging === 'offset' && sizeInUse(reader) === undefined) return undefined
  try {
    return await readLater(reader, page)
  } catch (error) {
    // A cursor API that has not declared itself may refuse a page number.
    const mayBeByCursor = reader.capabilities.paging === undefined
    if (mayBeByCursor && isApiBeeError(error) && error.status === 400) return undefined
    throw error
  }
}

/** Whether it is known where an answer lies, from earlier answers or from what it states. */
function isPlaced(reader: NumberedReader, batch: Batch, page: number): boolean {
  const { memory, requestedSize, paging } = reader
  if (revealsCursors(batch, reader.capabilities)) return false
  if (memory.size !== undefined) return true
  const isFull = batch.rows.length === requestedSize && batch.perPage === null
  const size = batch.rows.length
  const goesOn = continuationOf(batch, { page, size, start: pageOffset(page, size) }) === 'more'
  const shown = isFull && goesOn ? requestedSize : sizeStatedBy(batch, requestedSize, page)
  if (shown === undefined) return false
  if (paging === 'offset' && shown !== requestedSize) return false
  memory.size = { used: shown, isGuess: false }
  return true
}

/** Whether pages are longer than asked only by a row pinned to each, which takes up no offset. */
function learnOfPinnedRow(reader: NumberedReader, batch: Batch): boolean {
  const { memory, requestedSize, paging } = reader
  const isLonger = requestedSize !== undefined && (memory.size?.used ?? 0) > requestedSize
  if (paging !== 'offset' || !isLonger || batch.perPage !== null) return false
  if (markOf(batch.rows[0]) !== memory.firstPageMarks[0]) return false
  memory.size = { used: requestedSize, isGuess: false }
  memory.hasGaps = true
  return true
}

/** Asks for the second page at the guessed size, and gives it if the guess holds. */
async function settleGuess(reader: NumberedReader): Promise<Batch | undefined> {
  const { memory, requestedSize } = reader
  const guessed = memory.firstPageMarks
  const second = await readLater(reader, 2).catch((error) => {
    if (isRefusal(error)) return null
    throw error
  })
  const hasGaps = second !== null && refutesGuess(guessed, second)
  const holds = second !== null && second.rows.length > 0 && !hasGaps
  const used = holds ? Math.max(guessed.length, second.rows.length) : requestedSize
  memory.size = used === undefined ? undefined : { used, isGuess: false }
  memory.hasGaps ||= hasGaps
  return holds ? second : undefined
}

async function toFirstPage(reader: NumberedReader, first: Batch): Promise<Page> {
  const { memory, source } = reader
  if (first.whole) return toWholePage(reader, first, 1)
  // The counts depend on the size, so a stated size that the rows do not bear out must be settled.
  const isInDoubt = memory.size?.isGuess && first.perPage !== null
  const hasCounts = first.total !== null || first.totalPages !== null
  if (isInDoubt && hasCounts && memory.trail.size === 0) await settleGuess(reader)
  const size = memory.size?.isGuess ? (first.perPage ?? sizeInUse(reader)) : sizeInUse(reader)
  const isEchoed = first.perPage !== null && first.perPage !== size
  const batch = isEchoed ? { ...first, totalPages: null } : first
  return pageOf(source.href, batch, { page: 1, size, hasGaps: memory.hasGaps })
}

async function toLaterPage(reader: NumberedReader, batch: Batch, page: number): Promise<Page> {
  const { memory, source } = reader
  const size = sizeInUse(reader) ?? Math.max(1, batch.rows.length)
  const answered = await pageAnswered(reader, batch, page, size)
  if (answered === page) {
    noteGaps(memory, batch)
    memory.countsAreLow ||= disprovesCounts(batch, { page, size, start: pageOffset(page, size) })
    return pageOf(source.href, batch, { page, size, hasGaps: memory.hasGaps })
  }

  // Some servers answer a page past the end with their last page, or their first.
  const lastPage = countedPages(batch, size)
  const isEnd = continuationOf(batch, { page: answered, size, start: 0 }) === 'end'
  const isPastEnd = lastPage === null ? answered > 1 || isEnd : page > lastPage
  if (!isPastEnd) rejectOtherPage(source.href, answered, page)
  return toPagePastEnd(reader, { ...batch, totalPages: lastPage ?? answered }, page)
}

/** The page that the server sent, which need not be the one asked for. */
async function pageAnswered(reader: NumberedReader, batch: Batch, page: number, size: number) {
  if (batch.rows.length === 0) return page
  if (reader.paging === 'offset' && batch.offset !== null) return pageAt(batch.offset, size)
  if (batch.page !== null) return batch.page
  if (await repeatsFirstPage(reader, startOf(reader.paging), batch)) return 1

  const lastPage = countedPages(batch, size)
  if (lastPage === null || page <= lastPage) return page
  if (reader.memory.countsAreLow || statedContinuation(batch) === 'more') return page
  // These rows lie past the counts. They are real if the last page by the counts goes on.
  const last = (await readLater(reader, lastPage)) ?? emptyBatch()
  const span = { page: lastPage, size, start: pageOffset(lastPage, size) }
  return continuationOf(last, span) === 'end' ? lastPage : page
}

function isOnlyPage(reader: NumberedReader, first: Batch): boolean {
  // With no size to go by, a first page that does not go on is all there is.
  const size = sizeInUse(reader) ?? first.rows.length + 1
  const isSure = statedContinuation(first) === 'end' || first.rows.length < size
  return isSure && continuationOf(first, { page: 1, size, start: 0 }) === 'end'
}

function countedPages({ total, totalPages }: Batch, size: number): number | null {
  return totalPages ?? (total === null ? null : pageCount(total, size))
}

function sizeInUse({ memory, requestedSize }: NumberedReader): number | undefined {
  return memory.size?.used ?? requestedSize
}

function toWholePage({ source, wantedSize }: NumberedReader, batch: Batch, page: number): Page {
  return pageOfWhole(source.href, batch.rows, { page, size: wantedSize })
}

function toPagePastEnd(reader: NumberedReader, counts: Batch, page: number): Page {
  return pagePastEnd(reader.source.href, counts, { page, size: sizeInUse(reader) })
}
