import type { Capabilities } from '../adapter/types.ts'
import type { Source } from '../context/source.ts'
import { failAt } from '../errors/errors.ts'
import { type Batch, fingerprintOf, markOf, type Position } from '../paging/batch.ts'
import { statedContinuation } from '../paging/continuation.ts'
import type { PagingMemory } from '../paging/memory.ts'
import { type ShownSize, sizeShownBy } from '../paging/page-size.ts'

/** What the requests for one numbered page have in common. */
export interface PageReader {
  source: Source
  capabilities: Capabilities
  memory: PagingMemory
  wantedSize: number | undefined
  /** The wanted size, within what the adapter allows. */
  requestedSize: number | undefined
  signal: AbortSignal | undefined
}

/** Reads the first page, and remembers what it shows of the others. */
export async function readFirstPage(reader: PageReader, start: Position): Promise<Batch> {
  const { source, memory, requestedSize, signal } = reader
  const first = await source.read({ ...start, perPage: requestedSize }, signal)
  if (first.whole) return first
  memory.firstPageFingerprint = fingerprintOf(first.rows)
  const shown = sizeShownBy(first, requestedSize)
  if (knowsSizeBetter(memory, first, shown)) return first
  memory.size = shown
  const telling = shown?.isGuess ? first.rows : first.rows.slice(0, 1)
  memory.firstPageMarks = telling.map(markOf)
  noteIfShort(memory, first)
  return first
}

/** Notes a page that is short although the server says that more follow. */
export function noteIfShort(memory: PagingMemory, batch: Batch): void {
  const isShort = memory.size !== undefined && batch.rows.length < memory.size.used
  if (isShort && statedContinuation(batch) === 'more') memory.hasIrregularPages = true
}

/** Whether a later page has the rows of the first. An insert can fake that, so it reads again. */
export async function repeatsFirstPage(
  reader: PageReader,
  start: Position,
  batch: Batch,
): Promise<boolean> {
  const fingerprint = fingerprintOf(batch.rows)
  if (fingerprint === undefined || fingerprint !== reader.memory.firstPageFingerprint) return false
  await readFirstPage(reader, start)
  return fingerprint === reader.memory.firstPageFingerprint
}

export function rejectOtherPage(href: string, answered: number, page: number): never {
  const advice = 'Does it need a dialect, or another paging parameter?'
  return failAt(href, 'bad_response', `gave page ${answered} for page ${page}. ${advice}`)
}

/** What later pages have shown counts for more than the mere length of the first. */
function knowsSizeBetter(
  memory: PagingMemory,
  first: Batch,
  shown: ShownSize | undefined,
): boolean {
  const isSettled = memory.size !== undefined && !memory.size.isGuess
  if (!isSettled) return false
  if (shown?.isGuess) return true
  return memory.hasIrregularPages && first.perPage === null
}
