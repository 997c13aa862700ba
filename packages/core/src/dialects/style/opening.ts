import type { ReadRequest } from '../../adapter/types.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { readSheet, type Sheet, toWholeList } from './envelope.ts'
import type { Style } from './options.ts'
import { isStart, sizeSent } from './request.ts'

/** A collection's first page, and what was asked to get it. */
export interface Opening {
  href: string
  sent: ReadRequest
  answer: HttpResponse
  /** Whether the request carried all that the style sends, such as a wish for the total. */
  isComplete: boolean
}

/** The answer to a read, if a first page that is at hand can give it. */
export function answerFrom(
  style: Style,
  transport: Transport,
  { href, sent, answer, isComplete }: Opening,
  read: ReadRequest,
): unknown {
  if (read.cursor || !asksTheSame(style, sent, read)) return undefined
  const sheet = readSheet(style, transport, href, sent, answer)
  if (style.evaluate && read.query) {
    return toWholeList({ ...sheet, entries: style.evaluate(sheet.entries as Row[], read.query) })
  }
  // The client slices a whole collection itself.
  if (style.evaluate || !style.paging || isOnlyPage(sheet)) return toWholeList(sheet)
  if (!isStart(read)) return undefined
  if (!isComplete && sheet.total_entries === undefined) return undefined
  return resized(style, sheet, sent, read)
}

function asksTheSame(style: Style, sent: ReadRequest, read: ReadRequest): boolean {
  const asked = ({ query = {}, params = {} }: ReadRequest) =>
    JSON.stringify(style.evaluate ? params : [query, params])
  return asked(sent) === asked(read)
}

function isOnlyPage(sheet: Sheet): boolean {
  if (sheet.has_more !== undefined) return !sheet.has_more
  return sheet.next === null || sheet.total_entries === sheet.entries.length
}

/** The first page at the size that is wanted, if the one at hand is that or can be cut to it. */
function resized(style: Style, sheet: Sheet, sent: ReadRequest, read: ReadRequest) {
  const isSizeUnnamed = style.guessesSize && style.sizeParam === undefined
  const wanted = isSizeUnnamed ? read.perPage : sizeSent(style, read)
  const { entries, total_entries, meta } = sheet
  if (!wanted || wanted === sent.perPage || wanted === entries.length) return sheet
  if (wanted > entries.length) return undefined
  // A cut page has no link to its next row, and a guessed size may not hold for later pages.
  if (read.cursor === null || style.guessesSize) return undefined
  return { entries: entries.slice(0, wanted), total_entries, per_page: wanted, meta }
}
