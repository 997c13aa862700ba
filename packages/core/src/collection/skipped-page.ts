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
  const size = first.perPage ?? (first.entries.length || 1)
  const under = pageAt(skip + pageOffset(page, size), size)
  const head = under === 1 ? first : await read(under)
  const tail = skip % size && head.hasNextPage ? await read(under + 1) : undefined
  const rows = [...head.entries, ...(tail?.entries ?? [])].slice(skip % size)
  const { totalEntries, hasNextPage, meta } = tail ?? head
  const cut = toPage(first.href, rows.slice(0, size), {
    page,
    perPage: size,
    offset: pageOffset(page, size),
    totalEntries: totalAfterSkip(totalEntries, skip),
    hasNextPage: hasNextPage || rows.length > size,
    outOfBounds: page > 1 && !rows.length,
  })
  return withPageMeta(cut, meta)
}
