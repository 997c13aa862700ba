import type { Capabilities } from '../../adapter/types.ts'
import type { Dialect, HttpResponse } from '../../http/types.ts'
import { parseUrl } from '../../http/urls.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { linkTarget, locate } from '../locate.ts'
import { fromStyle } from '../style/connect.ts'
import { checkChoice, type DialectOptions, type Style, withOptions } from '../style/options.ts'

const NEXT_LINK = ['next_page_url', 'links.next']

/** Options of `laravel`. */
export interface LaravelOptions extends DialectOptions {
  /** `'cursor'` for `cursorPaginate()`. */
  paging?: 'page' | 'cursor' | undefined
}

/** Laravel's paginators, bare or in an API resource collection. */
export function laravel({ paging, ...options }: LaravelOptions = {}): Dialect {
  checkChoice('paging', paging, 'page', 'cursor')
  const style = withOptions(laravelStyle(paging === 'cursor', options.cursorParam), options)
  const isStated = paging ?? options.cursorParam ?? options.offsetParam ?? options.page
  return isStated ? fromStyle(style) : withPagingOpen(fromStyle(style))
}

export function laravelStyle(byCursor: boolean, cursorParam = 'cursor'): Style {
  const nextCursor = [...stated('next_cursor'), cursorInLink(cursorParam)]
  // Its links leave out the rest of the query unless the app adds it, so the cursor goes by itself.
  const paging: Style = byCursor
    ? { paging: ['cursor'], cursorParam, nextCursor }
    : { paging: ['page'], pageParam: 'page', nextLink: NEXT_LINK, keepParams: true }
  return {
    ...paging,
    sizeParam: 'per_page',
    entries: 'data',
    total: stated('total'),
    page: stated('current_page'),
    perPage: stated('per_page'),
    isUnpaged: (answer) => locate(answer, stated('per_page')) === undefined,
    resource: ({ body }) => (isResource(body) ? body.data : body),
    multipart: 'php',
  }
}

/** With no paging declared, the client asks by number and turns to links if no number comes back. */
function withPagingOpen(dialect: Dialect): Dialect {
  return {
    connect(transport, wire) {
      const adapter = dialect.connect(transport, wire)
      function capabilities(href: string): Capabilities {
        const known = adapter.capabilities?.(href) ?? {}
        return known.paging?.includes('page') ? { ...known, paging: undefined } : known
      }
      return { ...adapter, capabilities }
    },
  }
}

/** A bare paginator has its numbers beside the rows, and a resource collection under `meta`. */
function stated(name: string): string[] {
  return [name, `meta.${name}`]
}

/** Laravel 8 has the cursor nowhere else. */
function cursorInLink(name: string): (answer: HttpResponse) => unknown {
  return (answer) => {
    const link = linkTarget(locate(answer, NEXT_LINK))
    return link && parseUrl(link, answer.url)?.searchParams.get(name)
  }
}

/** An API resource wraps its row in `data`. A bare model may have a column of that name. */
function isResource(body: unknown): body is Row {
  return isRow(body) && isRow(body.data) && !('id' in body)
}
