import type { Capabilities } from '../adapter/types.ts'
import type { Source } from '../context/source.ts'
import type { Drift, WalkOptions } from '../handles/options.ts'
import type { Entry } from '../identity/row.ts'
import type { Batch, Position } from '../paging/batch.ts'
import type { Span } from '../paging/continuation.ts'
import type { Memory } from './memory.ts'
import type { Requests } from './requests.ts'
import type { WalkState } from './state.ts'

/** A walk under way: its state, and what its steps work with. */
export interface Walk {
  source: Source
  options: WalkOptions
  drift: Drift
  capabilities: Capabilities
  state: WalkState
  memory: Memory
  requests: Requests
  /** The latest answer that had rows and was placed. A resumed walk starts without one. */
  previous: Answer | undefined
  /** How many answers in a row had no rows at all. */
  emptyAnswers: number
  /** How many answers in a row were one row, or rows that look alike, over and over. */
  uniformPages: number
  /** The total in the latest answer, whether or not that was placed. */
  latestTotal: number | null
  /** How many answers were placed since the walk last had to search for its place. */
  calmAnswers: number
  /** The index past which the caller expects to want no rows. */
  wantedUpTo: number | undefined
  checkForCircles(sent: string | null, next: string): void
}

/** One way to take a step: plan, fetch, place and deliver. */
export type Strategy = (walk: Walk) => Promise<Step>

/** How a step came out. */
export type Step =
  /** An answer was delivered, though it may have had no new rows. */
  | { kind: 'delivered'; entries: Entry[]; isLast: boolean }
  /** The walk has learnt something that calls for another plan, or another strategy. */
  | { kind: 'replan' }

/** A request, and the slots that it is meant to cover. */
export interface Window {
  position: Position
  /** The index of the first row wanted from it. Any before that are overlap. */
  target: number
  start: number
  length: number
}

/** A row's identity, or `undefined` for a `null` or a row that has none. */
export type Id = string | undefined

/** What came for a window. */
export interface Answer {
  window: Window
  batch: Batch
  /** Where it lies, by what is known of the server once it has come. */
  span: Span
  ids: Id[]
  /** The rank of each row in the walk's memory, or 0 for a row that is new to the walk. */
  ranks: number[]
  /** It was requested before the answer ahead of it had come. */
  isPrefetched: boolean
  /** How many of its rows come from the page before, if two were joined. */
  rowsBeforeWindow?: number
  /** The error, if the server said that there is no such page. The batch is then empty. */
  absence?: unknown
}
