import type {
  ApiBeeError,
  CollectionSource,
  Entry,
  Page,
  QueriedOf,
  Row,
  Schema,
  SummaryOf,
} from '@api-bee/core'
import type { HTMLAttributes, ReactNode, Ref } from 'react'
import type { ListOptions } from '../collection/types.ts'
import type { QueryOptions } from '../hooks/defaults.ts'

/** The rows from `first` to `last`, both included and counted from 0. */
export interface RowRange {
  first: number
  last: number
}

/** Options of `useVirtualCollection`. */
export interface UseVirtualCollectionOptions<T = Row, Checked = T> extends ListOptions<T> {
  /** The row to start at. It is read once. */
  initialIndex?: number | undefined
  /** The most pages to hold, unless the view needs more. The default is 10. */
  maxPages?: number | undefined
  /** Checks each row on its way out of the cache, and gives it its type. */
  schema?: Schema<Checked> | undefined
  /** With false, nothing is read. The default is true. */
  enabled?: boolean | undefined
  /** Passed to the query of each page. */
  queryOptions?: QueryOptions<Page> | undefined
}

/** What `useVirtualCollection` returns. The status fields speak of the pages near the range. */
export interface UseVirtualCollectionResult<T = Row, Meta = Row> {
  /** How many rows to lay out. A list that grows counts those reached, and one for the rest. */
  count: number
  /** How many rows the collection has, or `null` until the API says or the end is reached. */
  totalEntries: number | null
  /** The other fields of the latest answer that had any, such as facet counts. */
  meta: Meta | undefined
  /** The list grows as it is scrolled, and its end has not been reached. */
  hasNextPage: boolean
  /** The row at an index, or `undefined` while its page is not at hand. */
  getRow(index: number): Entry<T> | undefined
  /** Says which rows are on screen. While `isMoving`, cached pages show and none is fetched. */
  setRange(range: RowRange & { isMoving?: boolean | undefined }): void
  /** Changes when the indexes start to mean other rows: a new source, filter or order. */
  listKey: string
  /** The row that a view starts at: the option's, or 0 once the list has become another. */
  initialIndex: number
  status: 'pending' | 'error' | 'success'
  /** No page has arrived yet, so `count` is not known. */
  isPending: boolean
  isSuccess: boolean
  isError: boolean
  isFetching: boolean
  /** A page is waiting for the network to come back. */
  isPaused: boolean
  /** Why a page near the range failed, or what is wrong with the options or a row. */
  error: ApiBeeError | null
  /** Reads the pages that failed again. It never rejects. */
  retry(): Promise<void>
  /** Reads the pages near the range again, and the others when they are next seen. */
  refetch(): Promise<void>
}

/** Where in the view a row is put. `'auto'` moves as little as it takes to show the row. */
export type ScrollAlign = 'start' | 'center' | 'end' | 'auto'

/** What the `ref` of `<VirtualList>` gives. */
export interface VirtualListHandle {
  /** Brings a row into view, by default at the top. An index past the end means the last row. */
  scrollToIndex(index: number, options?: { align?: ScrollAlign | undefined }): void
}

/** The words of `<VirtualList>`. */
export interface VirtualListLabels {
  /** The button after a failure. Default: "Try again". */
  retry?: string
  /** Default: "Could not load the list." */
  failed?: string
}

/** How `<VirtualList>` looks. Other props go to its scrolling `div`. */
export interface VirtualListView<T = Row> extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Renders the inside of one `li`. `index` counts from the top of the collection. */
  children: (row: Entry<T>, index: number) => ReactNode
  /** Renders the inside of a row that has not arrived. */
  placeholder?: ((index: number) => ReactNode) | undefined
  /** Shown until the first page arrives. */
  loading?: ReactNode
  /** Shown in place of a list with no rows. */
  empty?: ReactNode
  /** Shown after a failure, at the bottom of the view. */
  error?: ((error: ApiBeeError, retry: () => void) => ReactNode) | undefined
  /** Shown below the last row of the collection. */
  end?: ReactNode
  /** The words of the buttons and of a failure. */
  labels?: VirtualListLabels | undefined
  /** A typical row's height in pixels, used until a row is measured. The default is 40. */
  estimateSize?: number | undefined
  /** How many rows are rendered beyond each edge of the view. The default is 5. */
  overscan?: number | undefined
  /** The row to start at. It is read once. */
  initialIndex?: number | undefined
  /** Hears which rows are in view. Keep `first`, and give it back as `initialIndex`. */
  onRangeChange?: ((range: RowRange) => void) | undefined
  /** Gives `scrollToIndex`. */
  ref?: Ref<VirtualListHandle> | undefined
}

/** The props of `<VirtualList>`: a source with the hook's options, or the hook's result. */
export type VirtualListProps<T = Row, Href extends string = string> =
  | (VirtualListView<NoInfer<SummaryOf<T, Href>>> &
      UseVirtualCollectionOptions<NoInfer<QueriedOf<T, Href>>, T> & {
        /** An href, an embedded envelope, a Collection, or `null` to wait. */
        source: CollectionSource<T, Href> | null | undefined
        collection?: undefined
      })
  | (VirtualListView<NoInfer<SummaryOf<T, Href>>> & {
      /** The result of `useVirtualCollection`, in place of `source` and its options. */
      collection: UseVirtualCollectionResult<T, unknown>
      source?: undefined
    })
