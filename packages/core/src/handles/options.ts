import type { Page } from '../paging/page.ts'

/** Options of a single read or write. */
export interface RequestOptions {
  signal?: AbortSignal | undefined
}

/** Options of `page`. */
export interface PageOptions extends RequestOptions {
  /** The page size to ask for. The page's own `perPage` tells which one the server used. */
  perPage?: number | undefined
  /** An earlier page of the same query and size. A cursor API goes on from it. */
  after?: Pick<Page, 'page' | 'perPage' | 'nextCursor'> | null | undefined
}

/**
 * What a walk does about rows that others insert or delete meanwhile. `'verify'` checks every page
 * boundary, `'auto'` starts to once it sees movement, and `'ignore'` takes pages as they come.
 */
export type Drift = 'auto' | 'verify' | 'ignore'

/** How far a walk has come. */
export interface WalkProgress {
  /** How many rows have been handed out. */
  rows: number
  /** How many pages have been handed out. */
  pages: number
  /** How many rows the walk will give by the server's latest count, if it gave one. */
  total: number | null
}

/** How to read a whole collection. */
export interface WalkOptions {
  /** The page size to ask for. The default is the client's, else the server's. */
  perPage?: number | undefined
  /**
   * The most requests in flight once the total is known: 6 for `toArray`, else 1. With `'auto'`,
   * as many as the server takes well, up to 48.
   */
  concurrency?: number | 'auto' | undefined
  /** About how many rows you will read. Nothing past them is requested ahead, with or without a total. */
  expectedRows?: number | undefined
  /** The default is `'auto'`. */
  drift?: Drift | undefined
  signal?: AbortSignal | undefined
  /** Called as each page is handed out. */
  onProgress?: ((progress: WalkProgress) => void) | undefined
}
