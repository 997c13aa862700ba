import { failAt } from '../errors/errors.ts'
import type { Batch } from '../paging/batch.ts'
import type { PagingMemory } from '../paging/memory.ts'

const MAX_PAGES = 50

/** Follows cursors from the nearest one known, to `page` or to the last page if that comes first. */
export async function catchUp(
  href: string,
  page: number,
  known: PagingMemory,
  read: (page: number) => Promise<Batch>,
): Promise<Batch> {
  let from = 1
  for (const each of Object.keys(known).map(Number)) if (each < page && known[each]) from = each
  const followed = new Set<string>()
  for (let at = from; ; at++) {
    const batch = await read(at)
    if (at === page || !batch.next) return { ...batch, page: at }
    if (followed.has(batch.next)) failAt(href, 'bad_response', 'repeats its cursor.')
    followed.add(batch.next)
    if (page - from > MAX_PAGES) {
      const text = `pages by cursor, and page ${page} is over ${MAX_PAGES} pages past those seen. Go there in steps, or narrow the query.`
      failAt(href, 'limit', text)
    }
  }
}
