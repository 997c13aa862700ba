import type { FieldPath, Filter, Operator, Row, SortKey } from '@api-bee/core'
import type { SearchRouter } from '../page-param/router.ts'
import type { PageChangeHandler } from '../paginator/types.ts'
import type { TableOptions } from './table-options.ts'

/** How a filter's text is read. A date stays ISO text, and a list names the only values allowed. */
export type FilterType = 'string' | 'number' | 'boolean' | 'date' | readonly (string | number)[]

/** A query string, a URL, or the object that a framework parsed one into. */
export type SearchInput = string | URL | URLSearchParams | Readonly<Record<string, unknown>>

// The row type follows a config that states it, and is never guessed from a config's keys.
type FilterTypes<T> = { readonly [Field in FieldPath<NoInfer<T>>]?: FilterType }

/** What a list takes from the URL. It may be written inline. */
export interface ListParamsConfig<T = Row> {
  /** The fields that may be filtered, each with its type. */
  filters?: FilterTypes<T> | undefined
  /** The fields that may be sorted by, in either direction. */
  sorts?: readonly NoInfer<FieldPath<T>>[] | undefined
  /** The order when the URL has none. */
  orderBy?: NoInfer<SortKey<T> | readonly SortKey<T>[]> | undefined
  /** The page size when the URL has none. */
  perPage?: number | undefined
  /** The largest size that the URL can ask for. Default: 100, or `perPage` if that is more. */
  maxPerPage?: number | undefined
  /** Goes before each parameter's name, so that lists can share a page: `'orders.'`. */
  prefix?: string | undefined
}

/** Options of `useListParams`. */
export interface UseListParamsOptions<T = Row> extends ListParamsConfig<T> {
  /** The app's router, in place of the History API. */
  router?: SearchRouter | undefined
  /** The request's query string, for a server and hydration, when there is no `router`. */
  serverSearch?: SearchInput | undefined
  /** How many milliseconds typing must pause before the URL follows. Default: 300. */
  debounce?: number | undefined
}

/** What the URL asks of a list, as options for `collectionOptions` or a list hook. */
export interface ListParams<T = Row> {
  page: number
  perPage: number | undefined
  where: Filter<T>
  /** One key, or an array if there are several. */
  orderBy: SortKey<T> | readonly SortKey<T>[] | undefined
  search: string | undefined
}

/** Props that tie a `<select>` or an `<input>` to a filter. */
export interface FilterProps {
  value: string
  /** Text and a `<select>`'s choice apply at once, and typing after a pause. */
  onChange(change: string | { target: { value: string; type?: string } }): void
}

/** What `useListParams` returns. A new filter, search, order or size goes to page 1. */
export interface UseListParamsResult<T = Row> extends Omit<ListParams<T>, 'search'> {
  /** For `useCollection`. With these, its `setPage` and `setPerPage` change the URL. */
  options: ListParams<T> & {
    onPageChange: PageChangeHandler
    onPerPageChange: (perPage: number) => void
    pageKey: string
  }
  /** Replaces the tests of the fields given. `undefined`, `''` and an empty list clear a test. */
  setWhere: (changes: Filter<T>) => void
  /** Props for a control that edits one test of a field. The default test is equality. */
  filterProps: (
    field: FieldPath<T>,
    operator?: Exclude<Operator, '$in' | '$nin' | '$and' | '$or' | '$not'>,
  ) => FilterProps
  /** With nothing, it returns to the default order. */
  setOrderBy: (orderBy: SortKey<T> | readonly SortKey<T>[] | undefined) => void
  /** To spread into TanStack Table's `useTable`, so that its headers sort on the server. */
  tableOptions: TableOptions
  /** The text of the search box, which may be ahead of the URL. */
  search: string
  /** Sets the text at once, and the URL after a pause, without adding to the history. */
  setSearch: (text: string) => void
  setPage: PageChangeHandler
  setPerPage: (perPage: number) => void
  /** The link to a page of this list, for `<Paginator getHref>`. */
  getHref: (page: number) => string
}
