import type { ReadRequest } from '../../adapter/types.ts'
import { wait } from '../../http/retry.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { keyOf } from '../paths.ts'
import { findEntries, readSheet, type Sheet } from './envelope.ts'
import { learnFromLink } from './learn.ts'
import type { Style } from './options.ts'
import type { Pages } from './pages.ts'
import { isStart, sizeSent } from './request.ts'

/** Picks the style that an answer is written in. */
export type Recognise = (answer: HttpResponse, href: string) => Style

/** Rejects if an answer that looks like a whole collection turns out to be only a page. */
export type ConfirmWhole = (
  style: Style,
  href: string,
  read: ReadRequest,
  answer: HttpResponse,
) => Promise<void>

/** A collection's first page, and what was asked to get it. */
interface Opening {
  href: string
  sent: ReadRequest
  answer: HttpResponse
  /** Whether the request carried all that the style sends, such as a wish for the total. */
  isComplete: boolean
}

/** Learns a path's paging from its first page, which then serves the read that needed it. */
export interface Discovery {
  discover(href: string, read: ReadRequest): Promise<void>
  /** Learns from an answer to a read with no position, size or query. */
  adopt(href: string, read: ReadRequest, answer: HttpResponse): Promise<unknown>
  /** The answer to a read, unless it takes a request under a style that is known by then. */
  serve(href: string, read: ReadRequest): Promise<unknown>
}

export function createDiscovery(
  transport: Transport,
  pages: Pages,
  recognise?: Recognise,
  confirmWhole?: ConfirmWhole,
): Discovery {
  const pending = new Map<string, Promise<void>>()
  /** First pages that wait for their read, each with what lets the next caller go on. */
  const held = new Map<Opening, () => void>()

  function study(href: string, answer: HttpResponse): Style {
    const known = pages.styleAt(href)
    if (known.paging) return known
    const style = recognise ? { ...recognise(answer, href), refusedSize: known.refusedSize } : known
    const rows = findEntries(style, answer)?.length ?? 0
    return pages.learn(href, style.paging ? style : learnFromLink(style, answer, rows))
  }

  async function open(href: string, read: ReadRequest): Promise<Opening> {
    const before = pages.styleAt(href)
    const { params, signal } = read
    const query = before.evaluate ? undefined : read.query
    const sent = { cursor: null, perPage: sizeSent(before, read), query, params, signal }
    const answer = await pages.send(href, sent)
    const style = study(href, answer)
    if (style.evaluate) await confirmWhole?.(style, href, read, answer)
    const isComplete = !before.evaluate || !Object.keys(style.params ?? {}).length
    // The size went out under a name that the server does not use.
    if (style.sizeParam !== before.sizeParam) sent.perPage = undefined
    return { href, sent, answer, isComplete }
  }

  async function discover(href: string, read: ReadRequest): Promise<void> {
    const key = keyOf(transport, href)
    // Callers share the lesson but never the answer, which may predate a write or a sign-out.
    if (pending.has(key)) await wait(read.signal, Infinity, pending.get(key))
    if (pages.styleAt(href).paging) return

    let release = () => {}
    const turn = new Promise<void>((resolve) => {
      release = () => {
        if (pending.get(key) === turn) pending.delete(key)
        resolve()
      }
    })
    // A collection that came whole teaches nothing, so nobody waits for it a second time.
    if (!pages.hasLearned(href)) pending.set(key, turn)
    const opening = await open(href, read).catch((error) => {
      release()
      throw error
    })
    held.set(opening, release)
    // The read follows at once, or not at all.
    setTimeout(take, 0, opening)
  }

  function take(opening: Opening): Opening {
    held.get(opening)?.()
    held.delete(opening)
    return opening
  }

  function answerFrom({ href, sent, answer, isComplete }: Opening, read: ReadRequest): unknown {
    const style = pages.styleAt(href)
    const asked = ({ query, params }: ReadRequest) =>
      JSON.stringify([style.evaluate ? {} : (query ?? {}), params ?? {}])
    if (asked(sent) !== asked(read) || read.cursor) return undefined
    const sheet = readSheet(style, transport, href, sent, answer)
    const { entries } = sheet
    if (style.evaluate) return read.query ? style.evaluate(entries as Row[], read.query) : entries
    // A first page that is also the last is the whole collection, which the client slices itself.
    if (!style.paging || sheet.next === null || sheet.total_entries === entries.length)
      return entries
    if (!isStart(read) || (!isComplete && sheet.total_entries === undefined)) return undefined
    return resized(style, sheet, sent, read)
  }

  async function serve(href: string, read: ReadRequest): Promise<unknown> {
    const opening = [...held.keys()].find((each) => each.href === href)
    const served = opening && answerFrom(take(opening), read)
    if (served) return served
    // The first round may only recognise the API, and the second send the query in its syntax.
    for (let round = 0; round < 2 && !read.cursor && !pages.styleAt(href).paging; round++) {
      const answer = answerFrom(await open(href, read), read)
      if (answer) return answer
    }
    return undefined
  }

  async function adopt(href: string, read: ReadRequest, answer: HttpResponse): Promise<unknown> {
    const style = study(href, answer)
    if (style.evaluate) await confirmWhole?.(style, href, read, answer)
    const sheet = readSheet(style, transport, href, { ...read, cursor: null }, answer)
    return style.paging && !sheet.isWhole ? sheet : sheet.entries
  }

  return { discover, adopt, serve }
}

/** The first page at the size that is wanted, if the one at hand is that or can be cut to it. */
function resized(style: Style, sheet: Sheet, sent: ReadRequest, read: ReadRequest) {
  const wanted = sizeSent(style, read)
  const { entries, total_entries } = sheet
  if (!wanted || wanted === sent.perPage || wanted === entries.length) return sheet
  // A cut page has no link to its next row, and a guessed size may not hold for later pages.
  if (wanted > entries.length || read.cursor === null || style.guessesSize) return undefined
  return { entries: entries.slice(0, wanted), total_entries, per_page: wanted }
}
