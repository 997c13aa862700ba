import type { ReadRequest } from '../../adapter/types.ts'
import { failAt } from '../../errors/errors.ts'
import { BoundedMap } from '../../identity/bounded-map.ts'
import { createPathMap } from '../paths.ts'
import type { Sheet } from './envelope.ts'
import { createTurns } from './turns.ts'

const MOST_LINKS = 100
/** More than a walk has requests in flight, since those may take their turns in any order. */
const STOPS_KEPT = 100

type Read = (href: string, read: ReadRequest) => Promise<Sheet>

/** A page that links lead to, and where it lies. */
interface Stop {
  cursor: string | null
  page: number
  offset: number
}

/** The latest stops that one list's links led to, by page. */
type Trail = Map<number, Stop>

/** A stop, and what was found there. */
interface Visit {
  stop: Stop
  sheet: Sheet
}

const FIRST_STOP: Stop = { cursor: null, page: 1, offset: 0 }

/**
 * Reaches a page or an offset by next links, for a read that was made on a wrong guess. A walk that
 * began on that guess asks for page after page, so its reads take turns and go on from one another.
 */
export function createFollower(readByCursor: Read): Read {
  const trails = createPathMap<Trail>()
  const turns = createTurns()

  /** Reads page after page from a stop, until the links end or the caller has enough. */
  async function* visitsFrom(start: Stop, trail: Trail, href: string, read: ReadRequest) {
    let stop = start
    for (let followed = 0; followed < MOST_LINKS; followed++) {
      const sheet = await readByCursor(href, { ...read, cursor: stop.cursor })
      const after = stopAfter({ stop, sheet })
      if (after) trail.set(after.page, after)
      yield { stop, sheet }
      if (!after) return
      stop = after
    }
    failAt(href, 'limit', `pages only by links, and that is over ${MOST_LINKS} pages away.`)
  }

  return (href, { page, offset = 0, ...read }) => {
    const key = JSON.stringify([href, read.query, read.params, read.perPage])
    const trail = trails.get(key) ?? new BoundedMap(STOPS_KEPT)
    trails.set(key, trail)
    const isNotPast = (stop: Stop) => (page ? stop.page <= page : stop.offset <= offset)

    return turns.inTurn(key, read.signal, () => {
      const visits = visitsFrom(
        furthestOf([...trail.values()].filter(isNotPast)),
        trail,
        href,
        read,
      )
      return page ? findPage(visits, page) : findOffset(visits, offset)
    })
  }
}

async function findPage(visits: AsyncIterable<Visit>, page: number): Promise<Sheet> {
  let last: Visit | undefined
  for await (last of visits) if (last.stop.page === page) return last.sheet
  return pastEnd(last as Visit)
}

/**
 * A page's worth of rows from an offset. One that starts inside a page is filled up from the next,
 * since a short answer with more to come would say that the server hid the missing rows.
 */
async function findOffset(visits: AsyncIterable<Visit>, offset: number): Promise<Sheet> {
  const rows: unknown[] = []
  let size: number | undefined
  let last: Visit | undefined
  for await (last of visits) {
    if (endOf(last) <= offset) continue
    const { entries, next, total_entries, meta } = last.sheet
    size ??= entries.length
    for (const row of entries.slice(Math.max(0, offset - last.stop.offset))) rows.push(row)
    // No link leads to the middle of a page.
    if (rows.length > size)
      return { entries: rows.slice(0, size), total_entries, has_more: true, meta }
    if (rows.length === size || !next) return { entries: rows, total_entries, next, meta }
  }
  return pastEnd(last as Visit)
}

function pastEnd(last: Visit): Sheet {
  return { entries: [], total_entries: endOf(last), next: null, meta: last.sheet.meta }
}

function stopAfter(visit: Visit): Stop | undefined {
  const { next } = visit.sheet
  return next ? { cursor: next, page: visit.stop.page + 1, offset: endOf(visit) } : undefined
}

function endOf({ stop, sheet }: Visit): number {
  return stop.offset + sheet.entries.length
}

function furthestOf(stops: Stop[]): Stop {
  return stops.reduce((furthest, stop) => (stop.page > furthest.page ? stop : furthest), FIRST_STOP)
}
