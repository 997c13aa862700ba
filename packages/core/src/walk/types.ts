import type { Paging } from '../adapter/types.ts'
import type { Batch, Position } from '../paging/batch.ts'

/** All that a walk knows. It is plain JSON, and consistent whenever a page has been handed out. */
export interface WalkState {
  /** Where the server last had the first row that is still to come, from 0. */
  at: number
  rows: number
  pages: number
  /** Places accounted for: rows, and also skipped rows, nulls and doubles within one answer. */
  places: number
  total: number | null
  /** How many delivered rows a verifying request asks for again. */
  overlap: number
  /** The identities of the latest rows, page by page. */
  recent: string[][]
  paging?: Paging | undefined
  cursor?: string | undefined
  /** How many rows came before the cursor. */
  cursorAt?: number | undefined
  /** The page size to ask for. */
  ask?: number | undefined
  /** The page size that the server was seen to use. */
  size?: number | undefined
  /** The most rows that an answer has held. */
  fullest?: number | undefined
  /** The largest size that it allows. */
  max?: number | undefined
  /** It takes no notice of the size asked for. */
  fixed?: boolean | undefined
  started?: boolean | undefined
  /** Rows were seen to move. */
  moved?: boolean | undefined
  /** The total cannot be held against `places`. */
  unsteady?: boolean | undefined
  /** A row came without identity, so there is nothing to verify by. */
  blind?: boolean | undefined
  /** Some rows before `at` are not remembered. */
  partial?: boolean | undefined
  /** The state comes from an earlier walk. */
  resumed?: boolean | undefined
  /** The next boundary is to be verified even if nothing seems to have moved. */
  recheck?: boolean | undefined
  /** The last page has been read. */
  ended?: boolean | undefined
  /** And no row is missing. */
  done?: boolean | undefined
}

/** A row's identity, or `undefined` for a `null` or a row that has none. */
export type Id = string | undefined

/** An answer, and where it lies in the collection. */
export interface Window {
  /** What the server said. After "not found", that is nothing. */
  batch: Partial<Batch>
  rows: Batch['rows']
  ids: Id[]
  /** The rank of each row in the walk's memory. */
  ranks: number[]
  position: Position
  start: number
  /** The page size that the server used. */
  size: number
  /** How many rows came. If two pages were joined, how many came with the second. */
  count: number
  /** It was not found, though rows were said to be there. */
  vanished: boolean
}
