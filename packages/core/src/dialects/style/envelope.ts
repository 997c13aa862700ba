import type { ReadRequest } from '../../adapter/types.ts'
import { describe, failAt } from '../../errors/errors.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import { parseUrl } from '../../http/urls.ts'
import { type Locator, linkTarget, locate, locateCount, toCount } from '../locate.ts'
import { contextOf, readRow } from '../rows.ts'
import type { Style } from './options.ts'
import { isStart } from './request.ts'
import { signOfMore } from './signs.ts'

const MOST_PLACES = 1000

/** A wire envelope with only what the server stated. */
export interface Sheet {
  entries: unknown[]
  total_entries?: number | undefined
  total_pages?: number | undefined
  page?: number | undefined
  per_page?: number | undefined
  offset?: number | undefined
  next?: string | null | undefined
  has_more?: boolean | undefined
  /** The entries are the whole collection, whatever was asked for. */
  isWhole?: boolean
}

export function findEntries(style: Style, answer: HttpResponse): unknown[] | undefined {
  if (answer.status === 204) return []
  return locate(answer, [style.entries ?? [], ''], Array.isArray) as unknown[] | undefined
}

export function noEnvelope(href: string, { body, status }: HttpResponse): never {
  const advice = 'Choose another dialect, or set its entries option.'
  const text = `returned ${describe(body)}, in which the dialect finds no rows. ${advice}`
  return failAt(href, 'bad_response', text, { status, body })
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
  const count = (where: Locator | undefined) => locateCount(answer, where)
  const fromOne = (page?: number) => (page === undefined ? page : page + 1 - (style.firstPage ?? 1))
  const entries = rows.map((row) => readRow(style, row, context))
  const stated = locate(answer, style.hasMore, (value) => typeof value === 'boolean')
  const sign = (stated as boolean | undefined) ?? signOfMore(answer.body, rows.length)
  if (sign === undefined && style.isUnpaged?.(answer)) return { entries, next: null, isWhole: true }
  const sheet: Sheet = {
    entries,
    total_entries: count(style.total),
    total_pages:
      count(style.totalPages) ?? fromOne(numberIn(answer, style.lastLink, style.pageParam)),
    page: fromOne(count(style.page)),
    per_page: count(style.perPage),
    offset: count(style.offset),
    has_more: stated as boolean | undefined,
  }

  const link = findLink(answer, style.nextLink)
  const next = style.cursorParam ? findCursor(style, answer) : link && context.link(link)
  // Some servers count only the rows that they sent.
  if (sheet.total_entries === rows.length && (read.cursor || (stated ?? next))) {
    sheet.total_entries = undefined
  }
  const isChained =
    style.cursorParam || (style.nextLink !== undefined && !lacksLinks(style, read, answer))
  // Rows that the server hid after paging keep their places, or later offsets would be out of step.
  const span = (numberIn(answer, style.nextLink, style.offsetParam) ?? 0) - (read.offset ?? NaN)
  while (entries.length < Math.min(span, MOST_PLACES)) entries.push(null)
  const counted = moreByCount(sheet, read)
  // Taking the first page for the only one would lose the rest without a word.
  const isDenied = stated ?? (isStart(read) && (counted || sign))
  if (stated === false) sheet.next = null
  else if (next) sheet.next = next
  else if (isChained && !isDenied) sheet.next = null

  if (next && next === read.cursor && stated !== false) {
    const text = 'returned the cursor that it was given, so it would never end. Check cursorParam.'
    failAt(href, 'bad_response', text)
  }
  const more = sheet.next === undefined ? ((stated as true | undefined) ?? counted) : !!sheet.next
  if ((more || isDenied) && !next && !style.pageParam && !style.offsetParam) noWayOn(href, answer)
  return sheet
}

/** Whether the server may send no links at all, so that a missing one does not show the end. */
function lacksLinks(style: Style, read: ReadRequest, answer: HttpResponse): boolean {
  if (read.cursor !== undefined) return false
  if (style.mayHideLinks) return !answer.headers.has('link')
  return !style.paging?.includes('link') && locate(answer, style.nextLink) === undefined
}

export function noWayOn(href: string, { body, status }: HttpResponse): never {
  const advice = Array.isArray(body)
    ? "Name the dialect's paging parameters or, across origins, add Link to Access-Control-Expose-Headers."
    : `Tell the dialect how ${describe(body)} is paged.`
  const text = `has more rows, but no next link or cursor was found. ${advice}`
  return failAt(href, 'bad_response', text, { status, body })
}

export function findLink(answer: HttpResponse, where: Locator | undefined): string | undefined {
  return linkTarget(locate(answer, where, (value) => !!linkTarget(value)))
}

/** The number that a link in the answer gives to a parameter. */
export function numberIn(
  answer: HttpResponse,
  where: Locator | undefined,
  name: string | undefined,
): number | undefined {
  const link = findLink(answer, where)
  return link && name ? toCount(parseUrl(link, answer.url)?.searchParams.get(name)) : undefined
}

function findCursor(style: Style, answer: HttpResponse): string | undefined {
  const fits = (value: unknown) => !!value && /string|number/.test(typeof value)
  return (locate(answer, style.nextCursor, fits) as string | number | undefined)?.toString()
}

/** Whether the totals say that rows follow. */
function moreByCount(sheet: Sheet, read: ReadRequest): boolean | undefined {
  const { entries, total_entries: total, total_pages: pages } = sheet
  const before = isStart(read) ? 0 : read.offset
  if (total !== undefined && before !== undefined) return before + entries.length < total
  return pages !== undefined && read.page ? read.page < pages : undefined
}
