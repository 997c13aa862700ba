import type { Paging, ReadRequest } from '../../adapter/types.ts'
import { type ApiBeeError, checkWhole, rejectArgument } from '../../errors/errors.ts'
import type { HttpResponse } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import type { PlainParams, Query } from '../../query/types.ts'
import type { Locator } from '../locate.ts'
import type { Fields, QuerySyntax } from '../query.ts'
import type { RowOptions } from '../rows/options.ts'

/** What a style or a preset knows about an API. An option given replaces the preset's own. */
export interface DialectOptions extends RowOptions, QuerySyntax {
  /** The parameter that takes a page number. */
  pageParam?: string | undefined
  /** The number of the first page. The default is 1. */
  firstPage?: 0 | 1 | undefined
  /** The parameter that takes the number of rows to skip. */
  offsetParam?: string | undefined
  /** The offset of the first row. The default is 0. */
  firstOffset?: 0 | 1 | undefined
  /** The parameter that takes `nextCursor`. */
  cursorParam?: string | undefined
  /** With `'header'`, `cursorParam` names a request header. */
  cursorIn?: 'query' | 'header' | undefined
  /** The field of a page's last row that is the next page's cursor, in place of `nextCursor`. */
  cursorField?: string | undefined
  /** Adds the caller's parameters and page size to a next link that leaves them out. */
  keepParams?: boolean | undefined
  /** The parameter that takes the page size, or `null` if the size cannot be chosen. */
  sizeParam?: string | null | undefined
  /** The size to ask for when the caller names none. The default is the server's own. */
  defaultPerPage?: number | undefined
  /** The largest size that the server accepts. */
  maxPerPage?: number | undefined
  /** The most requests that one walk may have in flight. */
  concurrency?: number | undefined
  /** Sent with every read of a collection. */
  params?: PlainParams | undefined
  /** With `'POST'`, a collection's parameters go in a JSON body. It is still retried as a read. */
  method?: 'GET' | 'POST' | undefined
  /** Reshapes that body. */
  body?: ((fields: Fields, read: ReadRequest) => unknown) | undefined

  /** Where the rows are. */
  entries?: Locator | undefined
  /** Where the number of all rows is. */
  total?: Locator | undefined
  /** Where the number of all pages is. */
  totalPages?: Locator | undefined
  /** Where the server states the page that it sent. */
  page?: Locator | undefined
  /** Where it states the size that it used. */
  perPage?: Locator | undefined
  /** Where it states how many rows it skipped. */
  offset?: Locator | undefined
  /** Where the next page's URL is. An answer without one is the last. */
  nextLink?: Locator | undefined
  /** Where the last page's URL is, whose `pageParam` gives the number of pages. */
  lastLink?: Locator | undefined
  /** Where the next page's cursor is. An answer without one is the last. */
  nextCursor?: Locator | undefined
  /** Where a boolean says whether more rows follow. */
  hasMore?: Locator | undefined
  /** Where a boolean says that no rows follow. */
  isLast?: Locator | undefined
  /** Where an object for `page.meta` is. The default is the body less its rows, counts and links. */
  meta?: Locator | undefined
  /** Recognises the error, other than a 404, that answers a page past the end. */
  isPastEnd?: ((error: ApiBeeError) => boolean) | undefined
}

/** The options, and what follows from a style's name or was learned from answers. */
export interface Style extends DialectOptions {
  /** Absent until it is learned from a next link. */
  paging?: readonly Paging[] | undefined
  /** `sizeParam` is only customary, so the server may ignore or refuse it. */
  guessesSize?: boolean | undefined
  /** `nextCursor` is only the usual places, so the cursor may be in another. */
  guessesCursor?: boolean | undefined
  /** The most rows that the API gives for one query, whatever its total says. */
  maxResults?: number | undefined
  /** The smallest guessed size that the server refused. */
  refusedSize?: number | undefined
  /** Where a link back is, whose absence shows that a page is the first. */
  previousLink?: Locator | undefined
  /** The links are in a header, which CORS may hide, so their absence proves nothing. */
  mayHideLinks?: boolean | undefined
  /** Recognises an endpoint that has paging turned off, and sends all its rows. */
  isUnpaged?: ((answer: HttpResponse) => boolean) | undefined
  /** The server sends whole collections and takes no known query, so this answers it here. */
  evaluate?: ((rows: Row[], query: Query) => unknown[]) | undefined
  /** The server speaks the wire format. */
  isWire?: boolean | undefined
}

/** Lays a user's options over a preset. Naming a paging parameter settles what it would learn. */
export function withOptions(preset: Style, options: DialectOptions = {}): Style {
  for (const name of ['defaultPerPage', 'maxPerPage', 'concurrency'] as const) {
    checkWhole(name, options[name])
  }
  checkChoice('firstPage', options.firstPage, 0, 1)
  checkChoice('firstOffset', options.firstOffset, 0, 1)
  checkChoice('cursorIn', options.cursorIn, 'query', 'header')
  checkChoice('method', options.method, 'GET', 'POST')
  checkChoice('updateMethod', options.updateMethod, 'PATCH', 'PUT', 'POST')
  checkChoice('searchTakes', options.searchTakes, 'fields', 'weights')
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const named = (['offset', 'page', 'cursor'] as const).filter((kind) => options[`${kind}Param`])
  const isKnown = named.every((kind) => preset.paging?.includes(kind))
  return {
    ...preset,
    ...Object.fromEntries(given),
    headers: { ...preset.headers, ...options.headers },
    params: { ...preset.params, ...options.params },
    paging: isKnown ? preset.paging : named,
    searchTakes: options.search ? options.searchTakes : preset.searchTakes,
    guessesSize: preset.guessesSize && options.sizeParam === undefined,
    guessesCursor: preset.guessesCursor && !options.nextCursor && !options.cursorField,
  }
}

export function checkChoice(name: string, value: unknown, ...choices: unknown[]): void {
  if (value !== undefined && !choices.includes(value)) {
    rejectArgument(name, `one of ${choices.join(', ')}`, value)
  }
}
