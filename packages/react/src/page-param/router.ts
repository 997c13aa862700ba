/** The app's router, to be used in place of the History API. It may be written inline. */
export interface SearchRouter {
  /** The query string that is showing, with or without its `?`. */
  search: string | URLSearchParams
  /** Shows another query string on the same path. Like `location.search`, it has a `?` or is empty. */
  navigate(search: string, options: { replace: boolean }): unknown
}
