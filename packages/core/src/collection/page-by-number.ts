import { isApiBeeError } from '../errors/errors.ts'
import {
  type Batch,
  emptyBatch,
  markOf,
  type NumberedPaging,
  revealsCursors,
  startOf,
} from '../paging/batch.ts'
import { continuationOf, disprovesCounts, statedContinuation } from '../paging/continuation.ts'
import { extendTrail } from '../paging/cursor-trail.ts'
import { pageAt, pageCount, pageOffset } from '../paging/geometry.ts'
import { type Page, pageOf, pageOfWhole, pagePastEnd } from '../paging/page.ts'
import { refutesGuess, sizeStatedBy } from '../paging/page-size.ts'
import { isNoSuchPage, mayRefuseWindow } from '../paging/refusals.ts'
import {
  noteIfShort,
  type PageReader,
  readFirstPage,
  rejectOtherPage,
  repeatsFirstPage,
} from './page-reader.ts'

/** A reader for an API that takes page numbers or offsets. */
export interface NumberedReader extends PageReader {
  paging: NumberedPaging
}

/** What came of asking for a page after the first. */
type Attempt = { kind: 'answered'; batch: Batch } | { kind: 'absent' } | { kind: 'notAsked' }

/**
 * Reads a page by its number or offset, and the first page too if only that can show the size.
 * It gives nothing if the API turns out to page by cursor.
 */
export async function readPageByNumber(
  reader: NumberedReader,
  page: number,
): Promise<Page | undefined> {
  if (page === 1) return toFirstPage(reader, await readFirst(reader))
  const second = await probeSecondPage(reader)
  if (second && page === 2) return toLaterPage(reader, second, page)

  const attempt = await tryLaterPage(reader, page)
  if (attempt.kind === 'answered') {
    const { batch } = attempt
    if (batch.whole) return toWholePage(reader, batch, page)
    if (discountPinnedRow(reader, batch)) return readPageByNumber(reader, page)
    if (learnSizeFromLaterPage(reader, batch, page)) return toLaterPage(reader, batch, page)
  }
  return readAfterFirstPage(reader, page, attempt)
}

/** Learns the size from the first page, and asks again if the attempt was made for another size. */
async function readAfterFirstPage(reader: NumberedReader, page: number, attempt: Attempt) {
  const assumedSize = sizeInUse(reader)
  const first = await readFirst(reader)
  if (first.whole) return toWholePage(reader, first, page)
  if (reader.memory.trail.size > 0) return undefined
  if (isOnlyPage(reader, first)) return toPagePastEnd(reader, { ...first, totalPages: 1 }, page)
  const second = await probeSecondPage(reader)
  if (second && page === 2) return toLaterPage(reader, second, page)

  // A page number means the same at any size that the server settles on by itself.
  const wasAskedRightly = reader.paging === 'page' ? !second : assumedSize === sizeInUse(reader)
  const final =
    wasAskedRightly && attempt.kind !== 'notAsked' ? attempt : await readLater(reader, page)
  if (final.kind !== 'answered') return toPagePastEnd(reader, first, page)
  if (discountPinnedRow(reader, final.batch)) return readPageByNumber(reader, page)
  return toLaterPage(reader, final.batch, page)
}

async function readFirst(reader: NumberedReader): Promise<Batch> {
  const first = await readFirstPage(reader, startOf(reader.paging))
  if (revealsCursors(first, reader.capabilities)) {
    extendTrail(reader.memory.trail, 1, first.next ?? null)
  }
  return first
}

async function readLater(reader: NumberedReader, page: number): Promise<Attempt> {
  const { source, paging, requestedSize, signal } = reader
  const size = sizeInUse(reader) ?? 0
  const position = paging === 'page' ? { page } : { offset: pageOffset(page, size) }
  const perPage = requestedSize === undefined ? undefined : Math.min(requestedSize, size)
  try {
    return { kind: 'answered', batch: await source.read({ ...position, perPage }, signal) }
  } catch (error) {
    if (isNoSuchPage(error)) return { kind: 'absent' }
    throw error
  }
}

/** Like `readLater`, for a page that it may not be possible to ask for before the first. */
async function tryLaterPage(reader: NumberedReader, page: number): Promise<Attempt> {
  if (reader.paging === 'offset' && sizeInUse(reader) === undefined) return { kind: 'notAsked' }
  try {
    return await readLater(reader, page)
  } catch (error) {
    // A cursor API that has not declared itself may refuse a page number.
    const mayBeByCursor = reader.capabilities.paging === undefined
    if (mayBeByCursor && isApiBeeError(error) && error.status === 400) return { kind: 'notAsked' }
    throw error
  }
}

/** The rows of a later page, or none if the server has no such page. */
async function readLaterOrEmpty(reader: NumberedReader, page: number): Promise<Batch> {
  const attempt = await readLater(reader, page)
  return attempt.kind === 'answered' ? attempt.batch : emptyBatch()
}

/** Takes the size from a later page if that shows it, and tells whether the size is now known. */
function learnSizeFromLaterPage(reader: NumberedReader, batch: Batch, page: number): boolean {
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
function discountPinnedRow(reader: NumberedReader, batch: Batch): boolean {
  const { memory, requestedSize, paging } = reader
  const isLonger = requestedSize !== undefined && (memory.size?.used ?? 0) > requestedSize
  if (paging !== 'offset' || !isLonger || batch.perPage !== null) return false
  if (markOf(batch.rows[0]) !== memory.firstPageMarks[0]) return false
  memory.size = { used: requestedSize, isGuess: false }
  memory.hasIrregularPages = true
  return true
}

/** If the size is a guess, asks for the second page at that size, and gives it if the guess holds. */
async function probeSecondPage(reader: NumberedReader): Promise<Batch | undefined> {
  const { memory, requestedSize } = reader
  if (!memory.size?.isGuess) return undefined
  const first = { length: memory.size.used, marks: memory.firstPageMarks }
  const second = await readLaterOrEmpty(reader, 2).catch((error) => {
    if (mayRefuseWindow(error)) return emptyBatch()
    throw error
  })
  const isRefuted = refutesGuess(first, second)
  const holds = second.rows.length > 0 && !isRefuted
  const used = holds ? Math.max(first.length, second.rows.length) : requestedSize
  memory.size = used === undefined ? undefined : { used, isGuess: false }
  memory.hasIrregularPages ||= isRefuted
  return holds ? second : undefined
}

async function toFirstPage(reader: NumberedReader, first: Batch): Promise<Page> {
  const { memory, source } = reader
  if (first.whole) return toWholePage(reader, first, 1)
  // The counts depend on the size, so a stated size that the rows do not bear out must be settled.
  const isInDoubt = memory.size?.isGuess && first.perPage !== null
  const hasCounts = first.total !== null || first.totalPages !== null
  if (isInDoubt && hasCounts && memory.trail.size === 0) await probeSecondPage(reader)
  const size = memory.size?.isGuess ? (first.perPage ?? sizeInUse(reader)) : sizeInUse(reader)
  const isEchoed = first.perPage !== null && first.perPage !== size
  const batch = isEchoed ? { ...first, totalPages: null } : first
  return pageOf(source.href, batch, { page: 1, size, hasIrregularPages: memory.hasIrregularPages })
}

async function toLaterPage(reader: NumberedReader, batch: Batch, page: number): Promise<Page> {
  const { memory, source } = reader
  const size = sizeInUse(reader) ?? Math.max(1, batch.rows.length)
  const answered = await pageAnswered(reader, batch, page, size)
  if (answered === page) {
    noteIfShort(memory, batch)
    memory.countsAreLow ||= disprovesCounts(batch, { page, size, start: pageOffset(page, size) })
    return pageOf(source.href, batch, { page, size, hasIrregularPages: memory.hasIrregularPages })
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
  const last = await readLaterOrEmpty(reader, lastPage)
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
  if (totalPages !== null) return Math.max(1, totalPages)
  return total === null ? null : pageCount(total, size)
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
