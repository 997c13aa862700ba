import type { ReadRequest } from '../../adapter/types.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import { keyOf } from '../paths.ts'
import { readSheet, toWholeList } from './envelope.ts'
import { answerFrom, type Opening } from './opening.ts'
import type { Style } from './options.ts'
import type { Pages } from './pages.ts'
import { sizeSent } from './request.ts'
import { createTurns } from './turns.ts'

/** Learns a path's paging from its first page, which then serves the read that needed it. */
export interface Discovery {
  discover(href: string, read: ReadRequest): Promise<void>
  /** Learns from an answer to a read with no position, size or query. */
  adopt(href: string, read: ReadRequest, answer: HttpResponse): Promise<unknown>
  /** The answer to a read, unless it takes a request under a style that is known by then. */
  serve(href: string, read: ReadRequest): Promise<unknown>
}

/** Decides what a first page means for its path, and tells `Pages`. */
export interface Learner {
  /** The style of an answer that may be a list. Nothing is asked for, and nothing is kept. */
  styleOfList(href: string, answer: HttpResponse): Style | undefined
  /** The style of an answer about one row, if it shows one. */
  styleOfRow?(answer: HttpResponse): Style | undefined
  study(opening: Opening): void | Promise<void>
  /** Whether a read rests on a guess, which a first page must either serve or `confirm`. */
  isGuessing?(href: string, read: ReadRequest): boolean
  confirm?(opening: Opening, read: ReadRequest): Promise<void>
}

export function createDiscovery(transport: Transport, pages: Pages, learner: Learner): Discovery {
  const turns = createTurns()
  /** First pages that wait for their read, each with what lets the next caller go on. */
  const held = new Map<Opening, () => void>()
  const isPaged = (href: string) => !!pages.styleAt(href).paging

  async function discover(href: string, read: ReadRequest): Promise<void> {
    const key = keyOf(transport, href)
    // Callers share the lesson but never the answer, which may predate a write or a sign-out.
    if (turns.isTaken(key)) await turns.waitFor(key, read.signal)
    if (isPaged(href)) return

    // A collection that came whole teaches nothing, so nobody waits for it a second time.
    const release = pages.hasLearned(href) ? () => {} : turns.take(key)
    const opening = await open(href, read).catch((error) => {
      release()
      throw error
    })
    held.set(opening, release)
    // The read follows at once, or not at all.
    setTimeout(letGo, 0, opening)
  }

  async function serve(href: string, read: ReadRequest): Promise<unknown> {
    let opening = takeHeld(href, read)
    // The first round may only recognise the API, and the second send the query in its syntax.
    for (let round = 0; round < 2; round++) {
      if (!opening && !needsOpening(href, read)) break
      opening ??= await open(href, read)
      const answer = await answerOrConfirm(opening, read)
      if (answer || isPaged(href)) return answer
      opening = undefined
    }
    return undefined
  }

  function needsOpening(href: string, read: ReadRequest): boolean {
    if (!isPaged(href)) return !read.cursor
    return learner.isGuessing?.(href, read) ?? false
  }

  async function adopt(href: string, read: ReadRequest, answer: HttpResponse): Promise<unknown> {
    const sent = { ...read, cursor: null }
    await learner.study({ href, sent, answer, isComplete: true })
    const style = pages.styleAt(href)
    const sheet = readSheet(style, transport, href, sent, answer)
    return style.paging && !sheet.isWhole ? sheet : toWholeList(sheet)
  }

  async function open(href: string, read: ReadRequest): Promise<Opening> {
    const before = pages.styleAt(href)
    const { params, signal } = read
    const query = before.evaluate ? undefined : read.query
    const sent = { cursor: null, perPage: sizeSent(before, read), query, params, signal }
    const opening = { href, sent, answer: await pages.send(href, sent), isComplete: true }
    await learner.study(opening)

    const after = pages.styleAt(href)
    const lacksParams = !!before.evaluate && Object.keys(after.params ?? {}).length > 0
    // A size that went out under a name that the server does not use was not asked for.
    const perPage = after.sizeParam === before.sizeParam ? sent.perPage : undefined
    return { ...opening, sent: { ...sent, perPage }, isComplete: !lacksParams }
  }

  async function answerOrConfirm(opening: Opening, read: ReadRequest): Promise<unknown> {
    const attempt = () => answerFrom(pages.styleAt(opening.href), transport, opening, read)
    const answer = attempt()
    if (answer || !learner.isGuessing?.(opening.href, read)) return answer
    await learner.confirm?.(opening, read)
    return attempt()
  }

  function takeHeld(href: string, { params }: ReadRequest): Opening | undefined {
    const opening = [...held.keys()].find(
      (each) => each.href === href && JSON.stringify(each.sent.params) === JSON.stringify(params),
    )
    if (opening) letGo(opening)
    return opening
  }

  function letGo(opening: Opening): void {
    held.get(opening)?.()
    held.delete(opening)
  }

  return { discover, adopt, serve }
}
