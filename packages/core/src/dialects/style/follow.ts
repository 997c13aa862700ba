import type { ReadRequest } from '../../adapter/types.ts'
import { failAt } from '../../errors/errors.ts'
import type { Transport } from '../../http/types.ts'
import { createPathMap, keyOf } from '../paths.ts'
import type { Sheet } from './envelope.ts'

const MOST_LINKS = 100

type Read = (href: string, read: ReadRequest) => Promise<Sheet>

/** A page that links lead to, and where it lies. */
interface Stop {
  cursor: string | null
  page: number
  offset: number
}

/**
 * Reaches a page or an offset by next links, for a read that was made on a wrong guess. A walk that
 * began on that guess asks for page after page, so each goes on from the one before.
 */
export function createFollower(transport: Transport, readByCursor: Read): Read {
  const nextStops = createPathMap<Stop>()

  return async (href, { page, offset = 0, ...rest }) => {
    const key = JSON.stringify([
      keyOf(transport, href),
      href,
      rest.query,
      rest.params,
      rest.perPage,
    ])
    const left = nextStops.get(key)
    const isWanted = page ? left?.page === page : left?.offset === offset
    let stop: Stop = left && isWanted ? left : { cursor: null, page: 1, offset: 0 }

    for (let followed = 0; followed < MOST_LINKS; followed++) {
      const sheet = await readByCursor(href, { ...rest, cursor: stop.cursor })
      const { entries, next, total_entries, meta } = sheet
      const end = stop.offset + entries.length
      const after = next ? { cursor: next, page: stop.page + 1, offset: end } : undefined
      if (after) nextStops.set(key, after)
      if (page === stop.page) return sheet
      if (!page && offset < end) {
        return { entries: entries.slice(offset - stop.offset), total_entries, next, meta }
      }
      if (!after) return { entries: [], total_entries: end, next: null, meta }
      stop = after
    }
    return failAt(href, 'limit', `pages only by links, and that is over ${MOST_LINKS} pages away.`)
  }
}
