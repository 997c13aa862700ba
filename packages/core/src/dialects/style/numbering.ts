import type { ReadRequest } from '../../adapter/types.ts'
import { failAt } from '../../errors/errors.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import { pageCount, pageOffset } from '../../paging/geometry.ts'
import { createPathMap, keyOf } from '../paths.ts'
import type { Sheet } from './envelope.ts'
import type { Style } from './options.ts'
import { hintOfMore } from './signs.ts'

/** A page or an offset that no collection reaches with this added. */
const FAR_AWAY = 1_000_000
/** Parameters of these names count rows from 0 wherever they are used. */
const COUNTS_FROM_ZERO = /offset|skip/i

/** An answer, and what it says in the wire format. */
export interface Reading {
  answer: HttpResponse
  sheet: Sheet
}

type Read = (href: string, read: ReadRequest) => Promise<Reading>

/** What has been found out about one path. A fact is absent until it was needed. */
interface Numbering {
  /** The offset of the first row. */
  firstOffset?: 0 | 1
  /** Every answer hints at a next page, even past the end. */
  alwaysHints?: boolean
  hasNoPageZero?: boolean
  /** How many rows the first page had, and the first of them as text. */
  firstPage?: { length: number; topRow: string }
}

/**
 * Reads by page number or offset, and checks that the server counts as the dialect does. A check
 * costs a request or two, once for a path, and is made only when an answer gives a reason.
 */
export function withCheckedNumbering(
  transport: Transport,
  styleAt: (href: string) => Style,
  readAsAsked: Read,
): Read {
  const numberings = createPathMap<Numbering>()

  return async (href, read) => {
    const key = keyOf(transport, href)
    const known = numberings.get(key) ?? {}
    numberings.set(key, known)
    const path = { href, style: styleAt(href), known, readAsAsked }
    const reading = await (read.page ? readByPage(path, read) : readByOffset(path, read))
    return withHint(path, read, reading)
  }
}

interface Path {
  href: string
  style: Style
  known: Numbering
  readAsAsked: Read
}

async function readByOffset(path: Path, read: ReadRequest): Promise<Reading> {
  const { href, known, readAsAsked } = path
  const { offset = 0 } = read
  const assumed = known.firstOffset ?? 0
  const { answer, sheet } = await readAsAsked(href, { ...read, offset: offset + assumed })
  if (sheet.offset === undefined || path.style.firstOffset !== undefined) return { answer, sheet }

  if (known.firstOffset === undefined) await learnFirstOffset(path, read, sheet)
  const first = known.firstOffset ?? 0
  if (first !== assumed && offset > 0) return readByOffset(path, read)
  return { answer, sheet: { ...sheet, offset: Math.max(0, sheet.offset - first) } }
}

/** A server that counts rows from 1 takes 0 for 1: it says so, or gives one row for both. */
async function learnFirstOffset(path: Path, read: ReadRequest, sheet: Sheet): Promise<void> {
  const { style, known } = path
  const isStart = read.offset === 0
  if (isStart && sheet.offset === 1) known.firstOffset = 1
  if (isStart || COUNTS_FROM_ZERO.test(style.offsetParam ?? '')) return

  const atZero = await probe(path, { ...read, offset: 0 })
  if (atZero?.sheet.offset === 1) {
    known.firstOffset = 1
    return
  }
  const atOne = await probe(path, { ...read, offset: 1 })
  const topRow = topRowOf(atZero)
  known.firstOffset = topRow !== undefined && topRow === topRowOf(atOne) ? 1 : 0
}

async function readByPage(path: Path, read: ReadRequest): Promise<Reading> {
  const { href, known, readAsAsked } = path
  const reading = await readAsAsked(href, read)
  const { entries } = reading.sheet
  if (read.page === 1) known.firstPage = { length: entries.length, topRow: topRowOf(reading) ?? '' }
  if (endsOnePageEarly(reading.sheet, read, known)) await rejectPageZero(path, read)
  return reading
}

/** Pages that count from 0, read from 1, lack the first page and so end one before their count. */
function endsOnePageEarly(sheet: Sheet, { page = 1, perPage }: ReadRequest, known: Numbering) {
  const { entries, total_entries: total } = sheet
  if (total === 0) return false
  // An empty collection has one page.
  if (total === undefined && sheet.total_pages === 1) return false
  const size = [sheet.per_page, perPage, known.firstPage?.length].find(Boolean)
  const pages = statedPageCount(sheet, size)
  if (entries.length > 0) return statesEnd(sheet) && page + 1 === pages
  if (page === 1 && total !== undefined) return true
  return page === pages
}

function statedPageCount({ total_pages, total_entries }: Sheet, size: number | undefined) {
  if (total_pages !== undefined) return total_pages
  return total_entries && size ? pageCount(total_entries, size) : undefined
}

function statesEnd(sheet: Sheet): boolean {
  return sheet.has_more === false || sheet.next === null
}

async function rejectPageZero(path: Path, read: ReadRequest): Promise<void> {
  const { href, style, known } = path
  if (style.firstPage !== undefined || known.hasNoPageZero) return
  if (await hasOwnPageZero(path, read)) {
    failAt(href, 'bad_response', 'counts its pages from 0. Give the dialect firstPage: 0.')
  }
  known.hasNoPageZero = true
}

/** A server that counts from 1 may answer page 0 with page 1. */
async function hasOwnPageZero(path: Path, read: ReadRequest): Promise<boolean> {
  const { href, style, known, readAsAsked } = path
  const params = { ...read.params, [style.pageParam as string]: 0 }
  const topOfZero = topRowOf(await probe(path, { ...read, page: undefined, params }))
  if (topOfZero === undefined || topOfZero === known.firstPage?.topRow) return false
  return topOfZero !== topRowOf(await readAsAsked(href, { ...read, page: 1 }))
}

/** Adds a flag or link that the dialect was not told of, unless the server sends it regardless. */
async function withHint(path: Path, read: ReadRequest, reading: Reading): Promise<Reading> {
  const { answer, sheet } = reading
  if (sheet.has_more !== undefined || sheet.next !== undefined) return reading
  const hint = hintOfMore(answer)
  if (hint === true && looksLast(sheet, read) && path.known.alwaysHints === undefined) {
    path.known.alwaysHints = await hintsPastEnd(path, read)
  }
  return path.known.alwaysHints ? reading : { answer, sheet: { ...sheet, has_more: hint } }
}

async function hintsPastEnd(path: Path, read: ReadRequest): Promise<boolean> {
  const { page, offset = 0 } = read
  const far = page ? { page: page + FAR_AWAY } : { offset: offset + FAR_AWAY }
  const beyond = await probe(path, { ...read, ...far })
  return beyond?.sheet.entries.length === 0 && hintOfMore(beyond.answer) === true
}

function looksLast(sheet: Sheet, { page = 1, offset, perPage }: ReadRequest): boolean {
  const { entries, total_entries: total, total_pages: pages } = sheet
  if (entries.length === 0) return true
  if (pages !== undefined && offset === undefined) return page >= pages
  const size = [sheet.per_page, perPage].find(Boolean) ?? entries.length
  const start = offset ?? pageOffset(page, size)
  return total !== undefined && start + entries.length >= total
}

/** A read that the server may well refuse, which then shows nothing. */
async function probe({ href, readAsAsked }: Path, read: ReadRequest): Promise<Reading | undefined> {
  try {
    return await readAsAsked(href, read)
  } catch (error) {
    if (read.signal?.aborted) throw error
    return undefined
  }
}

function topRowOf(reading: Reading | undefined): string | undefined {
  const row = reading?.sheet.entries[0]
  return row === undefined ? undefined : JSON.stringify(row)
}
