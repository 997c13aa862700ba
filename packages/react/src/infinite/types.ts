import type {
  ApiBeeError,
  CollectionSource,
  Drift,
  Entry,
  QueriedOf,
  Row,
  Schema,
  SummaryOf,
} from '@api-bee/core'
import type { HTMLAttributes, ReactNode } from 'react'
import type { ListOptions, PageInput } from '../collection/types.ts'
import type { QueryOptions } from '../hooks/defaults.ts'
import type { StatusFields } from '../hooks/result.ts'

/**
 * A place in the list to read on from: a saved walker, a jump, or `''` for the top. It is text, so that
 * the cache takes nothing in it for a row.
 */
export type Mark = string

/** An infinite list in the cache. It is plain JSON, and its other fields are not for apps. */
export interface InfiniteCollectionData<T = Row> {
  /** The rows that each load brought, and how many came before them. */
  pages: { entries: Entry<T>[]; offset: number }[]
  totalEntries: number | null
  hasNextPage: boolean
  hasPreviousPage: boolean
}

export interface InfinitePage {
  entries: Entry[]
  offset: number
  /** When it was asked for. */
  readAt: number
  from: Mark
  /** The identity of the row before it. */
  after: string | null
  /** In a list that opened in the middle: the total when it was read, if there was one. */
  total?: number
}

export interface InfiniteData extends InfiniteCollectionData {
  pages: InfinitePage[]
  /** The rest of the last page, which a refresh read and the next load will show. */
  spare?: Entry[] | undefined
  next: Mark
  /** The other fields of the latest answer that had any. */
  meta?: Row
  /** Where some of the pages above the first one begin, from the top down. */
  earlier: Mark[]
}

/** What an infinite list asks for. */
export interface InfiniteCollectionOptions<T = Row> extends ListOptions<T> {
  /** The page to open at, read once. A new filter opens at page 1, unless this changes with it. */
  initialPage?: PageInput
  /** The most pages to hold. A load at one end drops pages from the other. */
  maxPages?: number | undefined
  /** As for a walk. The default is `'auto'`. */
  drift?: Drift | undefined
}

/** Options of `useInfiniteCollection`. */
export interface UseInfiniteCollectionOptions<T = Row, Checked = T>
  extends InfiniteCollectionOptions<T> {
  /** Checks each row on its way out of the cache, and gives it its type. */
  schema?: Schema<Checked> | undefined
  /** Keeps the old rows, with `isPlaceholderData`, while a new search, filter or order loads. */
  keepPrevious?: boolean | undefined
  /** With false, nothing is read. The default is true. */
  enabled?: boolean | undefined
  /** Passed to the list's query. */
  queryOptions?: Omit<QueryOptions<InfiniteCollectionData>, 'structuralSharing'> | undefined
}

/**
 * Loads one more page. It never rejects, and can be an event handler. `keep` is how many of the
 * rows next to the new page must stay, even if that takes more than `maxPages`.
 */
export type FetchPage = (options?: { keep?: number } | object) => Promise<void>

/** What `useInfiniteCollection` returns. */
export interface UseInfiniteCollectionResult<T = Row, Meta = Row>
  extends StatusFields<InfiniteCollectionData> {
  /** The rows of all pages held, each once, in the server's order. */
  entries: Entry<T>[]
  /** How many rows come before `entries`. It is 0 if the list has its first row. */
  offset: number
  /** How many rows the collection has, or `null` until the API says or all are held. */
  totalEntries: number | null
  /** The other fields of the latest answer that had any, such as facet counts. */
  meta: Meta | undefined
  /** The pages, once the first is there. */
  data: InfiniteCollectionData<T> | undefined
  /** Rows may follow the last one held. */
  hasNextPage: boolean
  /** Rows come before the first one held, after `initialPage` or `maxPages` left them out. */
  hasPreviousPage: boolean
  /** Loads the page after the last row, or joins the load that is under way. */
  fetchNextPage: FetchPage
  /** Loads the page before the first row, or joins the load that is under way. */
  fetchPreviousPage: FetchPage
  isFetchingNextPage: boolean
  isFetchingPreviousPage: boolean
  /** The last `fetchNextPage` failed, with `error`. The rows that were there stay. */
  isFetchNextPageError: boolean
  /** The last `fetchPreviousPage` failed, with `error`. The rows that were there stay. */
  isFetchPreviousPageError: boolean
  /** Changes when `entries` become those of another source, filter or order. */
  listKey: string
  /** Goes back to the first page, and reads it again. */
  reset(): Promise<void>
}

/** The words of `<InfiniteList>` and `<LoadMore>`. */
export interface InfiniteListLabels {
  /** The button for the next page. Default: "Load more". */
  loadMore?: string
  /** The button for the previous page. Default: "Load previous". */
  loadPrevious?: string
  /** The button after a failure. Default: "Try again". */
  retry?: string
  /** Default: "Could not load the list." */
  failed?: string
}

/** What an edge of a list shows, and when it loads. */
export interface LoadMoreOptions {
  /** Shown while a page loads. */
  loading?: ReactNode
  /** Shown in place of a list with no rows. */
  empty?: ReactNode
  /** Shown after a failure, below the rows that are there. */
  error?: ((error: ApiBeeError, retry: () => void) => ReactNode) | undefined
  /** Shown below the last row of the collection. */
  end?: ReactNode
  /** The words of the buttons and of a failure. */
  labels?: InfiniteListLabels | undefined
  /** How many pixels before the end a page starts to load. The default is 200. */
  margin?: number | undefined
  /** Loads only when the button is pressed. */
  manual?: boolean | undefined
  /** For a chat: the first row is at the bottom, where the list opens, and later pages load above. */
  reverse?: boolean | undefined
}

/** The props of `<LoadMore>`. Others go to its `div`. */
export interface LoadMoreProps
  extends LoadMoreOptions,
    Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The result of `useInfiniteCollection`. */
  collection: UseInfiniteCollectionResult<unknown, unknown>
  /** `'end'`, the default, loads next pages. `'start'` loads previous ones, and shows only if there are any. */
  edge?: 'start' | 'end' | undefined
}

/** How `<InfiniteList>` looks. Other props go to its outer `div`. */
export interface InfiniteListView<T = Row>
  extends LoadMoreOptions,
    Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Renders the inside of one `li`. `index` counts from the top of the collection. */
  children: (row: Entry<T>, index: number) => ReactNode
}

/** The props of `<InfiniteList>`: a source with the hook's options, or the hook's result. */
export type InfiniteListProps<T = Row, Href extends string = string> =
  | (InfiniteListView<NoInfer<SummaryOf<T, Href>>> &
      UseInfiniteCollectionOptions<NoInfer<QueriedOf<T, Href>>, T> & {
        /** An href, an embedded envelope, a Collection, or `null` to wait. */
        source: CollectionSource<T, Href> | null | undefined
        collection?: undefined
      })
  | (InfiniteListView<NoInfer<SummaryOf<T, Href>>> & {
      /** The result of `useInfiniteCollection`, in place of `source` and its options. */
      collection: UseInfiniteCollectionResult<T, unknown>
      source?: undefined
    })
