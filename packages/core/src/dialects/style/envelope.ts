import type { ReadRequest } from '../../adapter/types.ts'
import { describe, failAt } from '../../errors/errors.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import type { WholeList } from '../../paging/page-meta.ts'
import { locate, locateCount, locateFlag } from '../locate.ts'
import { contextOf, readRow } from '../rows/read.ts'
import { isEmptyList } from './empty.ts'
import { numberIn } from './links.ts'
import { findMeta } from './meta.ts'
import type { Style } from './options.ts'
import { signOfMore } from './signs.ts'
import { findNext, wayOn } from './way-on.ts'

const MOST_PLACES = 1000

/** A wire envelope with only what the server stated. `paging/` weighs it. */
export interface Sheet {
  entries: unknown[]
  total_entries?: number | undefined
  total_pages?: number | undefined
  page?: number | undefined
  per_page?: number | undefined
  offset?: number | undefined
  next?: string | null | undefined
  has_more?: boolean | undefined
  meta?: Row | undefined
  /** The entries are the whole collection, whatever was asked for. */
  isWhole?: boolean
}

/** Translates the answer to a read. */
export function readSheet(
  style: Style,
  transport: Transport,
  href: string,
  read: ReadRequest,
  answer: HttpResponse,
): Sheet {
  const rows = findEntries(style, answer) ?? noEnvelope(href, answer)
  const context = contextOf(transport, { answer, href, listed: true, query: read.query })
  const entries = rows.map((row) => readRow(style, row, context))
  const meta = findMeta(style, answer, rows)
  if (isUnpaged(style, answer, rows.length)) return { entries, meta, next: null, isWhole: true }

  const next = findNext(style, context, rows, entries)
  const sheet = {
    ...statedFacts(style, answer),
    meta,
    entries: withHiddenPlaces(style, read, answer, entries),
  }
  // Some servers count only the rows that they sent.
  const isOneOfSeveral = !!read.cursor || (sheet.has_more ?? next !== undefined)
  if (isOneOfSeveral && sheet.total_entries === rows.length) sheet.total_entries = undefined
  return { ...sheet, next: wayOn({ style, href, read, answer, sheet, next }) }
}

/** A sheet that has every row, as the bare list that the client slices itself. */
export function toWholeList({ entries, meta }: Sheet): WholeList {
  return meta === undefined ? entries : Object.assign([...entries], { meta })
}

/** The rows in an answer, as they were sent. */
export function findEntries({ entries = [] }: Style, answer: HttpResponse): unknown[] | undefined {
  if (answer.status === 204) return []
  const rows = locate(answer, [entries, ''], Array.isArray)
  if (Array.isArray(rows)) return rows
  return isEmptyList(answer.body) ? [] : undefined
}

export function noEnvelope(href: string, { body, status }: HttpResponse): never {
  const advice = 'Choose another dialect, or set its entries option.'
  const text = `returned ${describe(body)}, in which the dialect finds no rows. ${advice}`
  return failAt(href, 'bad_response', text, { status, body })
}

function isUnpaged(style: Style, answer: HttpResponse, rowCount: number): boolean {
  if (!style.isUnpaged?.(answer)) return false
  return statedFlag(style, answer) === undefined && signOfMore(answer, rowCount) === undefined
}

/** The server's numbers, with pages counted from 1 and rows from 0. */
function statedFacts(style: Style, answer: HttpResponse): Omit<Sheet, 'entries'> {
  const { firstPage = 1, firstOffset = 0 } = style
  const lastPage = numberIn(answer, style.lastLink, style.pageParam)
  return {
    total_entries: locateCount(answer, style.total),
    total_pages: locateCount(answer, style.totalPages) ?? shifted(lastPage, 1 - firstPage),
    page: shifted(locateCount(answer, style.page), 1 - firstPage),
    per_page: locateCount(answer, style.perPage),
    offset: shifted(locateCount(answer, style.offset), -firstOffset),
    has_more: statedFlag(style, answer),
  }
}

function statedFlag(style: Style, answer: HttpResponse): boolean | undefined {
  const isLast = locateFlag(answer, style.isLast)
  return isLast === undefined ? locateFlag(answer, style.hasMore) : !isLast
}

/** Rows that the server hid after paging keep their places, or later offsets would be out of step. */
function withHiddenPlaces(
  style: Style,
  { offset }: ReadRequest,
  answer: HttpResponse,
  entries: unknown[],
): unknown[] {
  const { nextLink, offsetParam, firstOffset = 0 } = style
  const nextOffset = numberIn(answer, nextLink, offsetParam)
  if (offset === undefined || nextOffset === undefined) return entries
  const places = Math.min(nextOffset - firstOffset - offset, MOST_PLACES)
  const hidden = Math.max(0, places - entries.length)
  return [...entries, ...Array<null>(hidden).fill(null)]
}

function shifted(number: number | undefined, by: number): number | undefined {
  return number === undefined ? undefined : Math.max(0, number + by)
}
