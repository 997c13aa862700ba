import type { ReadRequest } from '../../adapter/types.ts'
import { failAt } from '../../errors/errors.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import { mayRefuseWindow } from '../../paging/refusals.ts'
import { createPathMap, keyOf, parentOf } from '../paths.ts'
import { findEntries, readSheet, type Sheet } from './envelope.ts'
import { createFollower } from './follow.ts'
import { ignoredPosition, linksOnly } from './learn.ts'
import { type Reading, withCheckedNumbering } from './numbering.ts'
import type { Style } from './options.ts'
import { isStart, sizeSent } from './request.ts'
import { sendRead } from './send.ts'
import { lacksCursorPlace, noWayOn } from './way-on.ts'

/** Reads pages under the style that each path is known to have. */
export interface Pages {
  styleAt(href: string): Style
  /** The style for a row or a write: that of the nearest collection that was read. */
  styleNear(href: string): Style | undefined
  hasLearned(href: string): boolean
  learn(href: string, style: Style): void
  send(href: string, read: ReadRequest): Promise<HttpResponse>
  read(href: string, read: ReadRequest): Promise<Sheet>
}

export function createPages(transport: Transport, base: Style): Pages {
  const learned = createPathMap<Style>()
  const styleAt = (href: string) => learned.get(keyOf(transport, href)) ?? base
  const learn = (href: string, style: Style) => learned.set(keyOf(transport, href), style)
  const hasLearned = (href: string) => learned.has(keyOf(transport, href))
  const readChecked = withCheckedNumbering(transport, styleAt, readAsAsked)
  const followTo = createFollower(readByCursor)

  function styleNear(href: string): Style | undefined {
    const path = keyOf(transport, href)
    return learned.get(path) ?? learned.get(parentOf(path))
  }

  function readPage(href: string, read: ReadRequest): Promise<Sheet> {
    const { pageParam, offsetParam } = styleAt(href)
    const param = read.page ? pageParam : offsetParam
    if (param && read.cursor === undefined) return readByNumber(href, read, param)
    return read.cursor || isStart(read) ? readByCursor(href, read) : followTo(href, read)
  }

  async function readByNumber(href: string, read: ReadRequest, param: string): Promise<Sheet> {
    const { answer, sheet } = await readChecked(href, read)
    const style = styleAt(href)
    if (sheet.isWhole) return sheet
    if (ignoredPosition(style, read, answer, sheet)) {
      // With no next link, the server may only have answered a page past the end with its first.
      if (sheet.next) learn(href, linksOnly(style))
      return isStart(read) ? sheet : followTo(href, read)
    }
    const isFirstAgain = sheet.page === 1 && (read.page ?? 1) > 1
    if (isFirstAgain && sheet.next) {
      failAt(href, 'bad_response', `ignores the ${param} parameter. Set the dialect's pageParam.`)
    }
    return sheet
  }

  async function readByCursor(href: string, read: ReadRequest): Promise<Sheet> {
    const reading = await readAsAsked(href, read)
    if (mayHaveMissedCursor(styleAt(href), read, reading))
      await rejectLongerPage(href, read, reading)
    return reading.sheet
  }

  /** One row more shows whether a full page with no cursor is really the only one. */
  async function rejectLongerPage(href: string, read: ReadRequest, { answer, sheet }: Reading) {
    const { length } = sheet.entries
    const longer = await send(href, { ...read, perPage: length + 1 }).catch((error) => {
      if (!mayRefuseWindow(error)) throw error
    })
    const rows = longer ? findEntries(styleAt(href), longer) : undefined
    if (rows && rows.length > length) noWayOn(href, answer)
  }

  async function readAsAsked(href: string, read: ReadRequest): Promise<Reading> {
    const answer = await send(href, read)
    return { answer, sheet: readSheet(styleAt(href), transport, href, read, answer) }
  }

  async function send(href: string, read: ReadRequest): Promise<HttpResponse> {
    const { answer, concession } = await sendRead(transport, styleAt(href), href, read)
    // A refusal of the smallest size says nothing of larger ones.
    if (concession && concession.refusedSize !== 1) learn(href, { ...styleAt(href), ...concession })
    return answer
  }

  return { styleAt, styleNear, hasLearned, learn, send, read: readPage }
}

function mayHaveMissedCursor(style: Style, read: ReadRequest, { answer, sheet }: Reading): boolean {
  if (!isStart(read) || !lacksCursorPlace(style, answer)) return false
  if (sheet.has_more !== undefined || sheet.total_entries !== undefined) return false
  return sheet.entries.length === sizeSent(style, read)
}
