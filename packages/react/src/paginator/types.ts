import type { ComponentType, HTMLAttributes } from 'react'

/** Moves to a page. `replace` marks a correction, which should not add to the history. */
export type PageChangeHandler = (page: number, change?: { replace: boolean }) => void

/** What a paginator reads from the result of `useCollection`, or from a plain Page. */
export interface PaginatorCollection {
  readonly page: number | null
  readonly perPage: number | null
  readonly totalEntries: number | null
  readonly totalPages: number | null
  /** How many rows come before `entries`, if that is known. */
  readonly offset: number | null
  readonly entries: readonly unknown[]
  readonly hasNextPage: boolean
  /** The page is past the end, so the paginator leads back from it. */
  readonly outOfBounds: boolean
  /** `entries` are still those of an earlier page. */
  readonly isPlaceholderData?: boolean
  /** While it is true, a page past the end is not left. */
  readonly isFetching?: boolean
  /** Turns the page, unless the paginator has `onPageChange`. */
  readonly setPage?: PageChangeHandler
  /** With false, `setPage` has no effect, and links navigate by themselves. */
  readonly canSetPage?: boolean
  /** What `<PaginatorPageSize>` calls. */
  readonly setPerPage?: (perPage: number) => void
}

/** What `usePaginator` takes: a `collection`, or `page` and `totalPages`. */
export type PaginatorOptions = (FromCollection | FromNumbers) & {
  /** Called in place of `collection.setPage`, and to leave a page past the end. */
  onPageChange?: PageChangeHandler | undefined
  /** How many numbers stand on each side of the current page. Default: 1. */
  siblings?: number | undefined
}

interface FromCollection {
  /** The result of `useCollection`, or a plain Page. */
  collection: PaginatorCollection
  page?: undefined
  totalPages?: undefined
  hasNextPage?: undefined
}

interface FromNumbers {
  collection?: undefined
  /** Counts from 1. It may be text from a URL; what is no page number means 1. */
  page: number | string | null | undefined
  /** `null` or absent while loading, or if the API does not say. */
  totalPages?: number | null | undefined
  /** Read only without `totalPages`. Default: true. */
  hasNextPage?: boolean | undefined
}

/** What `usePaginator` returns. */
export interface PaginatorState {
  /** The current page, counted from 1. */
  page: number
  /** At least 1, or `null` while it is not known. */
  totalPages: number | null
  hasPreviousPage: boolean
  hasNextPage: boolean
  /** The page numbers to show, with `null` for a gap: `[1, null, 6, 7, 8, null, 13]`. */
  slots: (number | null)[]
  /** Goes to a page, or to the nearest one that exists. Does nothing for the current page. */
  setPage: (page: number) => void
}

/** Every text of the paginator. Numbers arrive formatted for the locale; `null` is unknown. */
export interface PaginatorLabels {
  /** Names the `nav`. Default: "Pagination". */
  nav?: string
  /** Default: "Previous". */
  previous?: string
  /** Default: "Next". */
  next?: string
  /** Default: "First". */
  first?: string
  /** Default: "Last". */
  last?: string
  /** Names a page number's control. Default: "Page 2". */
  page?: (page: string) => string
  /** Announced to screen readers. Default: "Page 2 of 13". */
  status?: (page: string, totalPages: string | null) => string
  /** Default: "21–40 of 253". `count` is the total as a number, for choosing a plural. */
  range?: (from: string, to: string, total: string | null, count: number | null) => string
  /** Stands in for the range when there are no rows. Default: "No results". */
  empty?: string
  /** Default: "Per page". */
  pageSize?: string
  /** Names the field for a page number. Default: "Go to page". */
  jump?: string
  /** The button beside that field. Default: "Go". */
  go?: string
}

/** What a `linkComponent` is given. It must pass all of it on to its anchor. */
export interface PaginatorLinkProps extends HTMLAttributes<HTMLElement> {
  /** What `getHref` gave for the page that the link leads to. */
  href: string
}

/** The props of `<Paginator>`. Others go to its `nav`. */
export type PaginatorProps = PaginatorOptions &
  HTMLAttributes<HTMLElement> & {
    /** Makes the controls real links. */
    getHref?: ((page: number) => string) | undefined
    /** A router's link, used with `getHref`. It navigates, so its clicks skip `onPageChange`. */
    linkComponent?: ComponentType<PaginatorLinkProps> | undefined
    /** Replaces any of the paginator's texts. */
    labels?: PaginatorLabels | undefined
    /** Formats the numbers. Default: `'en'`, like the labels, so that server and browser agree. */
    locale?: Intl.LocalesArgument
  }

/** The props of a part that leads to one page. `children` replace its label. */
export type PaginatorControlProps = Omit<HTMLAttributes<HTMLElement>, 'onClick'>
