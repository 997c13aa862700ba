import type { ReadRequest } from '../../adapter/types.ts'
import { pageAt, pageOffset } from '../../paging/geometry.ts'
import type { Sheet } from '../style/envelope.ts'
import type { Style } from '../style/options.ts'
import type { Pages } from '../style/pages.ts'
import type { Notebook } from './notebook.ts'

/** A list that the server gives in pages of `size` rows. `read` has no position or size. */
interface List {
  href: string
  read: ReadRequest
  style: Style
  size: number
}

/**
 * An answer may state a page and take only an offset, or the other way round. A walk that began on
 * that guess goes on asking in its own terms, and gets rows cut from pages of the server's size.
 */
export function restating(pages: Pages, notebook: Notebook): Pages {
  async function read(href: string, read: ReadRequest): Promise<Sheet> {
    const style = pages.styleAt(href)
    const size = notebook.noteAt(href)?.rowCount
    if (!size || !isOtherKind(style, read)) return pages.read(href, read)

    const { page, offset = 0, perPage = size, ...rest } = read
    const start = page ? pageOffset(page, perPage) : offset
    const first = pageAt(start, size)
    const last = pageAt(start + perPage - 1, size)
    const sheets = await readPages({ href, read: rest, style, size }, first, last)
    const rows = sheets.flatMap(({ entries }) => entries).slice(start - pageOffset(first, size))
    const { total_entries, meta } = sheets.at(-1) ?? {}
    return { entries: rows.slice(0, perPage), total_entries, per_page: perPage, meta }
  }

  /** The server's own pages from `first` to `last`, or up to the end of the list. */
  async function readPages({ href, read, style, size }: List, first: number, last: number) {
    const sheets: Sheet[] = []
    for (let page = first; page <= last; page++) {
      const position = style.pageParam ? { page } : { offset: pageOffset(page, size) }
      const sheet = await pages.read(href, { ...read, ...position })
      // Some servers answer a page past the end with their last one.
      if (style.pageParam && (sheet.page ?? page) !== page) break
      sheets.push(sheet)
      if (sheet.entries.length < size) break
    }
    return sheets
  }

  return { ...pages, read }
}

function isOtherKind({ paging = [] }: Style, { page, offset }: ReadRequest): boolean {
  if (paging.length !== 1) return false
  return page ? paging[0] === 'offset' : offset !== undefined && paging[0] === 'page'
}
