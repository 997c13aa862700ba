import type {
  Entry,
  FieldPath,
  Filter,
  Page,
  Params,
  Row,
  Schema,
  SortKey,
  WalkOptions,
} from '@api-bee/core'
import type { QueryOptions } from '../hooks/defaults.ts'
import type { StatusFields } from '../hooks/result.ts'
import type { PageChangeHandler } from '../paginator/types.ts'

/** A page number, or text or `null` straight from a URL. What is no page number means 1. */
export type PageInput = number | string | null | undefined

/** What a list asks for. It is compared by value, so it may be written inline. */
export interface ListOptions<T = Row> {
  /** How many rows a page has. The default is the server's. */
  perPage?: number | undefined
  /** Keeps the rows that match. */
  where?: Filter<T> | undefined
  /** Text for the API's own search. Blank text is no search. */
  search?: string | undefined
  /** The fields to sort by. A `-` before one makes it descending. */
  orderBy?: SortKey<T> | readonly SortKey<T>[] | undefined
  /** Asks for only these fields of each row. */
  fields?: readonly FieldPath<T>[] | undefined
  /** References to fill in with their rows. */
  include?: readonly FieldPath<T>[] | undefined
  /** The API's own parameters, sent as they are. */
  params?: Params | undefined
}

/** Options of `useCollection`. */
export interface UseCollectionOptions<T = Row, Checked = T> extends ListOptions<T> {
  /** With this key, even as `undefined`, the app owns the page. Without it the hook does. */
  page?: PageInput
  /** Changes whenever `page` is chosen anew. If it changes with the filter, the page is kept. */
  pageKey?: string | undefined
  /** Hears of every move: `setPage`, page 1 for a new filter, the last page from past the end. */
  onPageChange?: PageChangeHandler | undefined
  /** With this, the app owns `perPage`. Without it, `perPage` is where `setPerPage` starts. */
  onPerPageChange?: ((perPage: number) => void) | undefined
  /** Checks each row on its way out of the cache, and gives it its type. */
  schema?: Schema<Checked> | undefined
  /** Whether the next page is loaded ahead. The default is true. */
  prefetch?: boolean | undefined
  /** With false, nothing is read. The default is true. */
  enabled?: boolean | undefined
  /** Passed to React Query, such as `staleTime`. */
  queryOptions?: QueryOptions<Page> | undefined
}

/** What `useCollection` returns. While a page loads, `entries` and `offset` are the last one's. */
export interface UseCollectionResult<T = Row, Meta = Row>
  extends Page<T, Meta>,
    StatusFields<Page> {
  /** The page whose rows are in `entries`, once there is one. */
  data: Page<T, Meta> | undefined
  /** Goes to a page, and tells `onPageChange`. If the app owns the page, it only tells. */
  setPage: PageChangeHandler
  /** False if the app owns the page and gave no `onPageChange`, so that `setPage` has no effect. */
  canSetPage: boolean
  /** Changes the page size and goes to page 1. */
  setPerPage: (perPage: number) => void
  /** Reads the rows of every page from the server, as for an export. They are not cached. */
  toArray: (options?: WalkOptions) => Promise<Entry<T>[]>
}
