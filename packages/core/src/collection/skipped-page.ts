import type { Collection } from '../handles/collection.ts'
import type { PageOptions } from '../handles/options.ts'
import { pageAt, pageOffset, totalAfterSkip } from '../paging/geometry.ts'
import { type Page, toPage, withPageMeta } from '../paging/page.ts'

/** A page that starts `skip` rows in, cut from the one or two plain pages under it. */
export async function skippedPage(
  plain: Collection,
  skip: number,
  page: number,
  { perPage, signal }: PageOptions,
): Promise<Page> {
  const read = (number: number) => plain.page(number, { perPage, signal })
  // Only an answer tells which size the server uses.
  const first = await read(1)
  const size = first.perPage ?? Math.max(1, first.entries.length)
  const headPage = pageAt(skip + pageOffset(page, size), size)
  const skippedInHead = skip % size
  const head = headPage === 1 ? first : await read(headPage)
  const needsTail = skippedInHead > 0 && head.hasNextPage
  const tail = needsTail ? await read(headPage + 1) : undefined
  const rows = [...head.entries, ...(tail?.entries ?? [])].slice(skippedInHead)
  const { totalEntries, hasNextPage, meta } = tail ?? head
  const cut = toPage(first.href, rows.slice(0, size), {
    page,
    perPage: size,
    offset: pageOffset(page, size),
    totalEntries: totalAfterSkip(totalEntries, skip),
    hasNextPage: hasNextPage || rows.length > size,
    outOfBounds: page > 1 && rows.length === 0,
  })
  return withPageMeta(cut, meta)
}
