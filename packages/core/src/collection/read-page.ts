import { nullIfNotFound } from '../context/context.ts'
import type { Source } from '../context/source.ts'
import { type ApiBeeError, failAt } from '../errors/errors.ts'
import type { PageOptions } from '../handles/options.ts'
import type { Entry } from '../identity/row.ts'
import type { Batch } from '../paging/batch.ts'
import type { PagingMemory } from '../paging/memory.ts'
import { type Page, toPage } from '../paging/page.ts'
import { catchUp } from './catch-up.ts'

/** Reads one numbered page, by page number, offset or cursor as the adapter allows. */
export async function readPage(
  source: Source,
  page: number,
  { perPage, signal, after }: PageOptions,
  known: PagingMemory,
): Promise<Page> {
  const { href } = source
  const { paging, fixedPerPage, maxPerPage = Infinity } = await source.capabilities(signal, perPage)
  const asked = fixedPerPage ?? (perPage && Math.min(perPage, maxPerPage))
  const kind = (['page', 'offset'] as const).find((each) => !paging || paging.includes(each))
  if (after?.nextCursor && !(paging && kind)) {
    known[after.page + 1] = after.nextCursor
    known.size ??= after.perPage ?? undefined
  }

  async function read(at: number): Promise<Batch> {
    const cursor = known[at] ?? null
    const size = known.size ?? asked ?? 0
    const offset = (at - 1) * size
    const batch = await source.read(
      {
        ...(cursor || !kind ? { cursor } : kind === 'page' ? { page: at } : { offset }),
        perPage: asked,
      },
      signal,
    )
    const { length } = batch.rows
    // Some servers state the number of rows as the size, which misleads on the last page.
    const mayBeLast = at > 1 && (batch.total ?? offset + length) === offset + length
    if (batch.perPage === length && length < size && mayBeLast) batch.perPage = null
    // Where no size is stated, a page shows it if it is known to be full.
    const isFull = batch.next || length === size
    known.size =
      (at > 1 ? (batch.perPage ?? (isFull && length)) : (sizeOf(batch) ?? asked)) || known.size
    // An adapter that declares no paging may turn out to give cursors.
    if (cursor || !kind || !(paging || batch.page)) known[at + 1] = batch.next
    if (cursor && cursor === batch.next) failAt(href, 'bad_response', 'repeats its cursor.')
    if (cursor || !kind) batch.page = at
    else if (kind === 'offset' && size && batch.offset !== null)
      batch.page = Math.floor(batch.offset / size) + 1
    return batch
  }

  async function readNumbered(mayRepeat: boolean): Promise<Batch> {
    const size = known.size ?? asked
    // An offset cannot be worked out without a size.
    let batch = size || kind === 'page' ? await read(page).catch(nullIfNotFound) : null
    if (batch?.whole) return batch
    if (!batch || !known.size || known[page + 1]) {
      known[page + 1] = null
      // "Not found" is a page past the end only if there is a first page.
      const first = await read(1)
      if (first.whole) return first
      batch ??= { ...first, rows: [], page, next: null }
    }
    return kind === 'offset' && mayRepeat && known.size !== size ? readNumbered(false) : batch
  }

  // A cursor API may refuse a page number, and only its first page tells that it is one.
  async function unlessByCursor(error: ApiBeeError): Promise<undefined> {
    if (error.status !== 400) throw error
    await read(1)
    if (known[2] === undefined) throw error
  }

  const isDirect = page < 2 || known[page]
  let batch = isDirect
    ? await read(page)
    : kind && !known[2] && (await readNumbered(true).catch(unlessByCursor))
  if (!batch || (known[2] && !isDirect)) batch = await catchUp(href, page, known, read)
  return pageOf(href, batch, page, batch.whole ? perPage : (known.size ?? asked))
}

/** The Page that an answer stands for. `size` applies where the server stated none. */
export function pageOf(href: string, batch: Batch, page: number, size?: number): Page {
  const { total, next } = batch
  const perPage = batch.perPage ?? size ?? null
  const offset = page > 1 ? perPage && (page - 1) * perPage : 0
  const rows = batch.whole
    ? batch.rows.slice(offset ?? Infinity, page * (perPage ?? Infinity))
    : batch.rows
  const pages = total === null ? batch.totalPages : Math.ceil(total / (perPage ?? total)) || 1
  const answered = batch.whole ? page : (batch.page ?? page)
  // A short page proves the end only if the server stated the size that it used.
  const goesOn =
    next === undefined ? (pages ? answered < pages : rows.length >= (batch.perPage ?? 1)) : !!next
  // Some servers answer a page past the end with their last page, or their first.
  const isPast = pages ? page > pages : !goesOn || answered > 1
  if (answered !== page && goesOn && !isPast) {
    failAt(href, 'bad_response', `gave page ${answered} for page ${page}. Does it need a dialect?`)
  }
  const outOfBounds =
    page > 1 && (answered !== page || (isPast && !next && !(rows.length && (!pages || batch.page))))
  return toPage(href, outOfBounds ? [] : (rows.filter((row) => row != null) as Entry[]), {
    page,
    perPage,
    offset,
    totalEntries: total,
    totalPages: pages ?? (answered < page ? answered : null),
    hasNextPage: goesOn && !outOfBounds,
    nextCursor: (!outOfBounds && next) || null,
    outOfBounds,
  })
}

/** The page size that a first page shows: as stated, or else its length if more rows may follow. */
export function sizeOf({
  rows: { length },
  perPage,
  total,
  totalPages,
  next,
}: Batch): number | undefined {
  const isFull = next || (next !== null && (total === null ? totalPages !== 1 : total > length))
  return perPage ?? ((isFull && length) || undefined)
}
