import type { RefObject } from 'react'

/** What an edge knows of its list, for the parts that look after the reader. */
export interface Watched {
  edge: RefObject<HTMLElement | null>
  /** When it changes, the reader starts at the first row. */
  listKey: string
  entries: readonly unknown[]
  /** What the edges show. While it and the rows are the same, nothing is measured. */
  edgeState: string
  /** The list has the first row of its collection, so a reader who is there should see new rows. */
  hasFirstRow: boolean
  reverse: boolean
}
