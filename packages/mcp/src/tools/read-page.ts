import { type Collection, type Entry, type Page, pageCount, pageOffset } from '@api-bee/core'
import type { Place } from './cursor.ts'
import type { Call } from './tool.ts'

/** The page at a place. An API that sends more rows than the cap has its pages cut to size. */
export async function readPage(call: Call, rows: Collection, place: Place): Promise<Page> {
  const { signal, settings } = call
  const { page, perPage, upstream } = place
  const after = { page: page - 1, perPage: null, nextCursor: upstream }
  const read = await rows.page(page, { perPage, signal, after })
  const apiPageSize = Math.max(read.perPage ?? 0, read.entries.length)
  if (apiPageSize <= settings.maxPerPage) return read

  const offset = pageOffset(page, perPage)
  const apiPage = Math.floor(offset / apiPageSize) + 1
  let last = apiPage === page ? read : await rows.page(apiPage, { perPage: apiPageSize, signal })
  let rest: Entry[] = last.entries.slice(offset % apiPageSize)
  if (rest.length < perPage && last.hasNextPage) {
    last = await rows.page(apiPage + 1, { perPage: apiPageSize, signal })
    rest = [...rest, ...last.entries]
  }
  const { totalEntries } = last
  const hasNextPage = rest.length > perPage || last.hasNextPage
  return {
    ...read,
    entries: rest.slice(0, perPage),
    page,
    perPage,
    offset,
    totalEntries,
    totalPages: totalEntries === null ? null : pageCount(totalEntries, perPage),
    hasNextPage,
    nextPage: hasNextPage ? page + 1 : null,
    hasPreviousPage: page > 1,
    previousPage: page > 1 ? page - 1 : null,
    nextCursor: null,
    outOfBounds: page > 1 && rest.length === 0,
  }
}
