import type { ReadRequest } from '../../adapter/types.ts'
import { failAt, isApiBeeError } from '../../errors/errors.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import { keyOf, parentOf, remember } from '../paths.ts'
import { readSheet, type Sheet } from './envelope.ts'
import { ignoredPosition, linksOnly } from './learn.ts'
import { type Reading, withCheckedNumbering } from './numbering.ts'
import type { Style } from './options.ts'
import { isStart, pageRequest, sizeSent } from './request.ts'

const MOST_LINKS = 100

/** Reads pages under the style that each path is known to have. */
export interface Pages {
  styleAt(href: string): Style
  /** The style for a row or a write: that of the nearest collection that was read. */
  styleNear(href: string): Style | undefined
  hasLearned(href: string): boolean
  learn(href: string, style: Style): Style
  send(href: string, read: ReadRequest): Promise<HttpResponse>
  read(href: string, read: ReadRequest): Promise<Sheet>
}

export function createPages(transport: Transport, base: Style): Pages {
  const learned = new Map<string, Style>()
  const styleAt = (href: string) => learned.get(keyOf(transport, href)) ?? base
  const learn = (href: string, style: Style) => remember(learned, keyOf(transport, href), style)

  const hasLearned = (href: string) => learned.has(keyOf(transport, href))

  function styleNear(href: string): Style | undefined {
    const path = keyOf(transport, href)
    return learned.get(path) ?? learned.get(parentOf(path))
  }

  async function send(href: string, read: ReadRequest): Promise<HttpResponse> {
    const style = styleAt(href)
    try {
      return await transport.request(...pageRequest(style, href, read))
    } catch (error) {
      if (!isApiBeeError(error, 'http')) throw error
      const { status, body } = error
      if (style.isPastEnd?.(error)) failAt(href, 'not_found', 'has no such page.', { status, body })
      const refusedSize = style.guessesSize && sizeSent(style, read)
      if (!refusedSize || (status !== 400 && status !== 422)) throw error
      const answer = await transport.request(...pageRequest({ ...style, refusedSize }, href, read))
      learn(href, { ...styleAt(href), refusedSize })
      return answer
    }
  }

  async function readAsAsked(href: string, read: ReadRequest): Promise<Reading> {
    const answer = await send(href, read)
    return { answer, sheet: readSheet(styleAt(href), transport, href, read, answer) }
  }

  const readNumbered = withCheckedNumbering(transport, styleAt, readAsAsked)

  async function readPage(href: string, read: ReadRequest): Promise<Sheet> {
    const known = styleAt(href)
    const param = read.page ? known.pageParam : known.offsetParam
    if (!param && !read.cursor && !isStart(read)) return followTo(href, read)

    const { answer, sheet } = param ? await readNumbered(href, read) : await readAsAsked(href, read)
    const style = styleAt(href)
    if (sheet.isWhole) return sheet
    if (param && ignoredPosition(style, read, answer, sheet)) {
      // With no next link, the server may only have answered a page past the end with its first.
      if (sheet.next) learn(href, linksOnly(style))
      return isStart(read) ? sheet : followTo(href, read)
    }
    if (sheet.next && !isStart(read) && sheet.page === 1 && read.page) {
      failAt(href, 'bad_response', `ignores the ${param} parameter. Set the dialect's pageParam.`)
    }
    return sheet
  }

  /** Reaches a page or an offset by next links, for a read that was made on a wrong guess. */
  async function followTo(href: string, read: ReadRequest): Promise<Sheet> {
    const { page, offset = 0, ...rest } = read
    let cursor: string | null = null
    let before = 0
    for (let number = 1; number <= MOST_LINKS; number++) {
      const sheet = await readPage(href, { ...rest, cursor })
      const { entries, next, total_entries } = sheet
      if (page === number) return sheet
      if (!page && offset < before + entries.length) {
        return { entries: entries.slice(offset - before), total_entries, next }
      }
      before += entries.length
      if (!next) return { entries: [], total_entries: before, next: null }
      cursor = next
    }
    return failAt(href, 'limit', `pages only by links, and that is over ${MOST_LINKS} pages away.`)
  }

  return { styleAt, styleNear, hasLearned, learn, send, read: readPage }
}
