import type { ReadRequest } from '../../adapter/types.ts'
import type { Sheet } from '../style/envelope.ts'
import type { Style } from '../style/options.ts'
import type { Pages } from '../style/pages.ts'
import type { Notebook } from './notebook.ts'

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
    const start = page ? (page - 1) * perPage : offset
    const firstIndex = Math.floor(start / size)
    const sheets: Sheet[] = []
    for (let index = firstIndex; index * size < start + perPage; index++) {
      const position = style.pageParam ? { page: index + 1 } : { offset: index * size }
      const sheet = await pages.read(href, { ...rest, ...position })
      // Some servers answer a page past the end with their last one.
      if (position.page && (sheet.page ?? position.page) !== position.page) break
      sheets.push(sheet)
      if (sheet.entries.length < size) break
    }
    const rows = sheets.flatMap(({ entries }) => entries).slice(start - firstIndex * size)
    const { total_entries, meta } = sheets.at(-1) ?? {}
    return { entries: rows.slice(0, perPage), total_entries, per_page: perPage, meta }
  }

  return { ...pages, read }
}

function isOtherKind({ paging = [] }: Style, { page, offset }: ReadRequest): boolean {
  if (paging.length !== 1) return false
  return page ? paging[0] === 'offset' : offset !== undefined && paging[0] === 'page'
}
