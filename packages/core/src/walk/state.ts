import type { Paging } from '../adapter/types.ts'
import type { Position } from '../paging/batch.ts'

/** All that a walk knows. It is plain data, and consistent whenever a page has been handed out. */
export interface WalkState {
  /** After the last page, a walk holds the rows that it gave against the total. */
  stage: 'reading' | 'checkingShortfall' | 'done'
  /** Chosen at the first request. */
  paging: Paging | undefined
  /** Where the server last had the first row that is still to come, from 0. */
  nextRowIndex: number
  /** For a walk that follows cursors or links: the next one, and how many rows came before it. */
  cursor: { value: string; rowIndex: number } | undefined
  rowsDelivered: number
  pagesDelivered: number
  /** Rows delivered, and also those skipped and the `null`s that stood for rows. */
  slotsCovered: number
  /** The total that came with the latest answer that was placed. */
  total: number | null
  totalTrend: 'steady' | 'falling' | 'unsteady'
  size: WalkSize
  /** How many delivered rows a verifying request asks for again. */
  overlap: number
  seam: Seam | undefined
  findings: Findings
  /** A balance: each request adds 1, and each page's worth of rows takes 1 off. */
  allowanceSpent: number
  /** The identities of the latest rows, page by page. */
  recent: string[][]
  /** A jump past the first page did not show the page size, so the first page has to. */
  mustReadFirstPage: boolean
  /** Some rows before `nextRowIndex` are not remembered. */
  isMemoryPartial: boolean
  /** Whether the next boundary is to be verified even if nothing seems to have moved. */
  recheck: 'no' | 'ifCheap' | 'yes'
  /** The state comes from an earlier walk. */
  isResumed: boolean
}

export interface WalkSize {
  /** What the caller wants, or less once the server is known to cap it. */
  requested: number | undefined
  /** How many slots a page is known to cover. */
  used: number | undefined
  /** `used` is the length of a short first page, which the next answer has yet to bear out. */
  isGuess: boolean
  /** The largest size that has been seen to work. */
  proven: number
  /** The largest size that the server allows. */
  max: number | undefined
}

/** The end of what has been delivered, which the next answer must join on to. */
export interface Seam {
  /** The identity of the last row of the latest answer. */
  id: string
  /** Its index in the collection, and in that answer. */
  rowIndex: number
  answerIndex: number
  /** The request that gave that answer, if it is known. */
  position: Position | undefined
  /** The identity of that answer's first row. */
  leadId: string | undefined
}

/** What answers have proved about this collection and its server. A finding is never taken back. */
export interface Findings {
  /** Rows changed places while the walk was under way. */
  rowsMoved: boolean
  /** A row came twice though nothing had moved. */
  listsRowsTwice: boolean
  /** A row came without identity, so there is nothing to verify by. */
  rowsLackIdentity: boolean
  /** Pages may lack rows that were hidden, or have pinned ones, so a row's index in an answer does not give its place. */
  hasIrregularPages: boolean
  /** The server refuses or rounds a window that is not one of its plain pages. */
  keepsToPages: boolean
  /** Verifying went round in circles. */
  defiesVerifying: boolean
}

export function initialState(skip: number): WalkState {
  return {
    stage: 'reading',
    paging: undefined,
    nextRowIndex: skip,
    cursor: undefined,
    rowsDelivered: 0,
    pagesDelivered: 0,
    slotsCovered: skip,
    total: null,
    totalTrend: 'steady',
    size: { requested: undefined, used: undefined, isGuess: false, proven: 0, max: undefined },
    overlap: 1,
    seam: undefined,
    findings: {
      rowsMoved: false,
      listsRowsTwice: false,
      rowsLackIdentity: false,
      hasIrregularPages: false,
      keepsToPages: false,
      defiesVerifying: false,
    },
    allowanceSpent: 0,
    recent: [],
    mustReadFirstPage: false,
    isMemoryPartial: skip > 0,
    recheck: 'no',
    isResumed: false,
  }
}

export function copyOf(state: WalkState): WalkState {
  const { size, findings, recent } = state
  return { ...state, size: { ...size }, findings: { ...findings }, recent: [...recent] }
}

/** Whether the walk follows cursors or links, and so cannot choose where to read. */
export function follows({ paging }: WalkState): boolean {
  return paging === 'cursor' || paging === 'link'
}

/** Whether the total has rows that the walk has not reached. */
export function countsMoreRows({ nextRowIndex, total }: WalkState): boolean {
  return total !== null && nextRowIndex < total
}
