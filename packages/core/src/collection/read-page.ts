import type { Paging } from '../adapter/types.ts'
import type { Source } from '../context/source.ts'
import { checkWhole } from '../errors/errors.ts'
import type { PageOptions } from '../handles/options.ts'
import { type Batch, type NumberedPaging, startOf } from '../paging/batch.ts'
import { holdsAllRows } from '../paging/continuation.ts'
import { extendTrail } from '../paging/cursor-trail.ts'
import { createPagingMemory, type PagingMemory } from '../paging/memory.ts'
import { type Page, pageOf, pageOfWhole } from '../paging/page.ts'
import { sizeShownBy, sizeToRequest } from '../paging/page-size.ts'
import { readPageByCursor } from './page-by-cursor.ts'
import { readPageByNumber } from './page-by-number.ts'

/** Reads one numbered page, by page number, offset or cursor as the adapter allows. */
export async function readPage(source: Source, page: number, options: PageOptions): Promise<Page> {
  const { signal, after = peekPage(source, 1, options) } = options
  const wantedSize = options.perPage ?? embeddedSize(source.embedded) ?? source.perPage
  const memory = memoryOf(source, wantedSize)
  const capabilities = await source.capabilities(signal, wantedSize)
  const requestedSize = sizeToRequest(wantedSize, capabilities)
  const reader = { source, capabilities, memory, wantedSize, requestedSize, signal }

  const declared = capabilities.paging
  const paging = numberedPagingAmong(declared)
  const mayUseCursors = paging === undefined || declared === undefined
  if (mayUseCursors && after?.nextCursor) {
    extendTrail(memory.trail, after.page, after.nextCursor)
    if (after.perPage) memory.size ??= { used: after.perPage, isGuess: false }
  }

  if (paging === undefined) return readPageByCursor(reader, { cursor: null }, page)
  const hasCursors = mayUseCursors && memory.trail.size > 0
  const numbered = hasCursors ? undefined : await readPageByNumber({ ...reader, paging }, page)
  return numbered ?? readPageByCursor(reader, startOf(paging), page)
}

/** The page, if the rows that came embedded in the collection's handle make it up. */
export function peekPage(source: Source, page: number, options: PageOptions): Page | null {
  const { embedded, href } = source
  const ownSize = embeddedSize(embedded)
  const { perPage: size = ownSize } = options
  checkWhole('page', page)
  checkWhole('perPage', size)
  if (!embedded || source.skip > 0) return null

  if (holdsAllRows(embedded)) {
    return pageOfWhole(href, embedded.rows, { page, size: size ?? source.perPage })
  }
  if (page > 1 || size !== ownSize || embedded.rows.length === 0) return null
  return pageOf(href, embedded, { page, size })
}

/** An adapter that declares no paging is asked by page number, until it gives a cursor. */
function numberedPagingAmong(declared: readonly Paging[] | undefined): NumberedPaging | undefined {
  if (declared === undefined || declared.includes('page')) return 'page'
  return declared.includes('offset') ? 'offset' : undefined
}

function embeddedSize(embedded: Batch | undefined): number | undefined {
  return embedded && sizeShownBy(embedded, undefined)?.used
}

function memoryOf({ context, request }: Source, wantedSize: number | undefined): PagingMemory {
  const key = JSON.stringify([request, wantedSize])
  const memory = context.paging.get(key) ?? createPagingMemory()
  context.paging.set(key, memory)
  return memory
}
