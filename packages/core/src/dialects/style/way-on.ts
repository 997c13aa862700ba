import type { ReadRequest } from '../../adapter/types.ts'
import { describe, failAt } from '../../errors/errors.ts'
import type { HttpResponse } from '../../http/types.ts'
import { emptyBatch } from '../../paging/batch.ts'
import { countedContinuation } from '../../paging/continuation.ts'
import { at, locate } from '../locate.ts'
import type { RowContext } from '../rows/options.ts'
import type { Sheet } from './envelope.ts'
import { findLink } from './links.ts'
import type { Style } from './options.ts'
import { isStart, sizeSent } from './request.ts'
import {
  hasUnreadToken,
  isRoundLength,
  pointsOn,
  SMALLEST_USUAL_PAGE,
  signOfMore,
} from './signs.ts'

/** An answer, what was asked to get it, and the link or cursor that it holds. */
interface Evidence {
  style: Style
  href: string
  read: ReadRequest
  answer: HttpResponse
  sheet: Sheet
  next: string | undefined
}

/** The next page's link or cursor, `null` on the last page, or nothing if the answer does not say. */
export function wayOn(evidence: Evidence): string | null | undefined {
  const { style, href, read, answer, sheet, next } = evidence
  if (sheet.has_more === false) return null
  if (next !== undefined) return next === read.cursor ? repeatedCursor(evidence) : next
  // Taking the first page for the only one would lose the rest without a word.
  if (!promisesMore(evidence)) return endsWithoutNext(evidence) ? null : undefined
  if (style.pageParam || style.offsetParam) return undefined
  return noWayOn(href, answer)
}

/** The link or cursor in an answer, given its rows as sent and as made flat. */
export function findNext(
  style: Style,
  { answer, href, link }: RowContext,
  rows: unknown[],
  entries: unknown[],
): string | undefined {
  const { cursorParam, cursorField, nextCursor, nextLink } = style
  if (!cursorParam) {
    const target = findLink(answer, nextLink)
    return target && link(target)
  }
  if (!cursorField) return locate(answer, nextCursor, isCursor)?.toString()
  if (!rows.length) return undefined
  const values = [rows.at(-1), entries.at(-1)].map((row) => at(row, cursorField))
  const cursor = values.find((value) => isCursor(value) || value === 0)
  if (cursor !== undefined) return `${cursor}`
  return failAt(href, 'bad_response', `ends in a row with no ${cursorField}. Check cursorField.`)
}

/** Whether a dialect that was not told where the cursor is finds none of the usual places at all. */
export function lacksCursorPlace(style: Style, answer: HttpResponse): boolean {
  return !!style.guessesCursor && locate(answer, style.nextCursor) === undefined
}

export function noWayOn(href: string, { body, status }: HttpResponse): never {
  const advice = Array.isArray(body)
    ? "Name the dialect's paging parameters or, across origins, add Link to Access-Control-Expose-Headers."
    : `Tell the dialect how ${describe(body)} is paged.`
  const text = `has more rows, but no next link or cursor was found. ${advice}`
  return failAt(href, 'bad_response', text, { status, body })
}

/** Some servers mark the end so: with no rows, and the cursor where it was. */
function repeatedCursor({ href, sheet }: Evidence): null {
  if (!sheet.entries.length && !sheet.has_more) return null
  const text = 'returned the cursor that it was given, so it would never end. Check cursorParam.'
  return failAt(href, 'bad_response', text)
}

function promisesMore(evidence: Evidence): boolean {
  const { read, answer, sheet } = evidence
  if (sheet.has_more) return true
  if (!isStart(read)) return false
  if (isShortOnlyPage(evidence)) return false
  if (countsMore(sheet)) return true
  if (isEndStatedTwice(evidence)) return pointsOn(answer)
  return signOfMore(answer, sheet.entries.length) ?? hasOtherCursor(evidence)
}

/** A total may be an estimate, so it does not outweigh a short page with nothing like a token. */
function isShortOnlyPage({ style, read, answer, sheet }: Evidence): boolean {
  const { length } = sheet.entries
  const size = sheet.per_page || sizeSent(style, read)
  if (!style.cursorParam || !size || length >= size) return false
  if (hasUnreadToken(answer.body) || pointsOn(answer)) return false
  // A page of a round length may as well be cut off at the server's cap.
  return !isRoundLength(length) || locate(answer, style.nextCursor) !== undefined
}

/** Beside a total that is met and a `null` for the next page, another `total` may be a sum of money. */
function isEndStatedTwice({ style, answer, sheet }: Evidence): boolean {
  if (sheet.total_entries === undefined) return false
  return locate(answer, style.cursorParam ? style.nextCursor : style.nextLink) === null
}

function countsMore({ entries, total_entries, total_pages }: Sheet): boolean {
  const counts = { total: total_entries ?? null, totalPages: total_pages ?? null }
  const span = { start: 0, size: entries.length, page: 1 }
  return countedContinuation({ ...emptyBatch(), ...counts }, span) === 'more'
}

/** A token that may as well come with the last page is a sign of more on a page that may be full. */
function hasOtherCursor({ style, read, answer, sheet }: Evidence): boolean {
  if (!lacksCursorPlace(style, answer) || sheet.total_entries !== undefined) return false
  const fullLength = Math.min(sizeSent(style, read) ?? SMALLEST_USUAL_PAGE, SMALLEST_USUAL_PAGE)
  return sheet.entries.length >= fullLength && hasUnreadToken(answer.body)
}

/** Whether an answer with no link or cursor is by that the last. Some servers send none at all. */
function endsWithoutNext({ style, read, answer }: Evidence): boolean {
  const { cursorParam, nextLink, mayHideLinks, paging } = style
  if (cursorParam) return true
  if (nextLink === undefined) return false
  if (read.cursor !== undefined) return true
  if (mayHideLinks && answer.headers.has('link')) return true
  if (!mayHideLinks && paging?.includes('link')) return true
  return locate(answer, nextLink) !== undefined
}

function isCursor(value: unknown): boolean {
  return !!value && (typeof value === 'string' || typeof value === 'number')
}
