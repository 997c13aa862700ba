import type { Dialect } from '../http/types.ts'
import { headerLink } from './link-header.ts'
import { fromStyle } from './style/connect.ts'
import { type DialectOptions, type Style, withOptions } from './style/options.ts'

/** Pages by number: `?page=2&per_page=20`. */
export function pageNumber(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(pageStyle(), options))
}

/** Pages by rows skipped: `?offset=20&limit=20`. */
export function offset(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(offsetStyle(), options))
}

/** Pages by a token from the answer before, or from its last row: `?cursor=abc&limit=20`. */
export function cursor(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(cursorStyle(), options))
}

/** Pages by the `Link` header, and learns from it whether pages can be asked for by number. */
export function linkHeader(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(linkStyle(), options))
}

export function pageStyle(): Style {
  return {
    ...usualPlaces(),
    paging: ['page'],
    pageParam: 'page',
    sizeParam: 'per_page',
    page: usual('current_page', 'currentPage', 'page'),
    totalPages: usual('total_pages', 'totalPages', 'last_page', 'pages'),
  }
}

export function offsetStyle(): Style {
  return {
    ...usualPlaces(),
    paging: ['offset'],
    offsetParam: 'offset',
    sizeParam: 'limit',
    offset: usual('offset', 'skip'),
  }
}

export function cursorStyle(): Style {
  return {
    ...usualPlaces(),
    paging: ['cursor'],
    cursorParam: 'cursor',
    guessesCursor: true,
    sizeParam: 'limit',
    nextCursor: [...usual('next_cursor', 'nextCursor'), 'nextPageToken', 'next_page_token', 'next'],
  }
}

export function linkStyle(): Style {
  return {
    ...usualPlaces(),
    sizeParam: 'per_page',
    guessesSize: true,
    mayHideLinks: true,
    nextLink: headerLink('next'),
    lastLink: headerLink('last'),
  }
}

/** Where most APIs put things, so that most need no options. */
function usualPlaces(): Style {
  return {
    entries: ['entries', 'data', 'results', 'items', 'records', 'rows'],
    total: [
      // A count that heeds the filter comes before one that may not.
      ...usual('filter_count', 'filtered_count', 'filteredCount', 'total_filtered'),
      ...usual('recordsFiltered'),
      ...usual('total_entries', 'total', 'total_count', 'totalCount'),
      ...usual('totalItems', 'totalDocs', 'total_results'),
      { header: 'x-total-count' },
      { header: 'x-total' },
    ],
    perPage: usual('per_page', 'perPage', 'page_size', 'pageSize', 'limit'),
    hasMore: usual('has_more', 'hasMore'),
  }
}

function usual(...names: string[]): string[] {
  const holders = ['', 'meta.', 'pagination.', 'meta.pagination.', 'response_metadata.']
  return holders.flatMap((holder) => names.map((name) => holder + name))
}
