import type { Position } from '../paging/batch.ts'
import { pageAt, pageOffset } from '../paging/geometry.ts'
import type { Seam, WalkState } from './state.ts'

/**
 * A walk's state in version 1 of the saved walker. Users have stored these names, so they never
 * change, and a field that is added is optional. A flag that is false is left out.
 */
export interface SavedState {
  /** The index of the next row. */
  at: number
  rows: number
  pages: number
  places: number
  total: number | null
  overlap: number
  paging?: 'page' | 'offset' | 'cursor' | 'link' | undefined
  cursor?: string | undefined
  cursorAt?: number | undefined
  /** The page sizes: to ask for, in use, the largest seen, and the largest allowed. */
  ask?: number | undefined
  size?: number | undefined
  fullest?: number | undefined
  max?: number | undefined
  /** The size cannot be chosen. */
  fixed?: Flag
  moved?: Flag
  /** The total has changed. */
  unsteady?: Flag
  /** Rows lack identity. */
  blind?: Flag
  /** Some delivered rows are not in the tail. */
  partial?: Flag
  recheck?: Flag
  ended?: Flag
  done?: Flag

  /** The requests spent on checks. It and all below are absent from the first release's walkers. */
  extra?: number | undefined
  seam?:
    | {
        id: string
        at: number
        index: number
        read?: Position | undefined
        lead?: string | undefined
      }
    | undefined
  guess?: Flag
  falling?: Flag
  twice?: Flag
  gaps?: Flag
  aligned?: Flag
  defies?: Flag
}

type Flag = true | undefined

export function toSavedState(state: WalkState): SavedState {
  const { size, findings, seam, cursor, stage } = state
  return {
    at: state.nextRowIndex,
    rows: state.rowsDelivered,
    pages: state.pagesDelivered,
    places: state.slotsCovered,
    total: state.total,
    overlap: state.overlap,
    paging: state.paging,
    cursor: cursor?.value,
    cursorAt: cursor?.rowIndex,
    ask: size.requested,
    size: size.used,
    fullest: size.proven,
    max: size.max,
    moved: flag(findings.rowsMoved),
    unsteady: flag(state.totalTrend !== 'steady'),
    blind: flag(findings.rowsLackIdentity),
    partial: flag(state.isMemoryPartial),
    recheck: flag(state.recheck === 'yes'),
    ended: flag(stage !== 'reading'),
    done: flag(stage === 'done'),
    extra: Math.round(state.allowanceSpent * 100) / 100,
    seam: seam && {
      id: seam.id,
      at: seam.rowIndex,
      index: seam.answerIndex,
      read: seam.position,
      lead: seam.leadId,
    },
    guess: flag(size.isGuess),
    falling: flag(state.totalTrend === 'falling'),
    twice: flag(findings.listsRowsTwice),
    gaps: flag(findings.hasIrregularPages),
    aligned: flag(findings.keepsToPages),
    defies: flag(findings.defiesVerifying),
  }
}

export function fromSavedState(saved: SavedState, tail: string[]): WalkState {
  return {
    stage: stageOf(saved),
    paging: saved.paging,
    nextRowIndex: saved.at,
    cursor:
      saved.cursor === undefined
        ? undefined
        : { value: saved.cursor, rowIndex: saved.cursorAt ?? 0 },
    rowsDelivered: saved.rows,
    pagesDelivered: saved.pages,
    slotsCovered: saved.places,
    total: saved.total,
    totalTrend: trendOf(saved),
    size: {
      requested: saved.ask,
      used: saved.size,
      isGuess: saved.guess ?? isUnconfirmedSize(saved),
      proven: saved.fullest ?? 0,
      max: saved.fixed ? saved.size : saved.max,
    },
    overlap: saved.overlap,
    seam: saved.extra === undefined ? seamOfTail(saved, tail) : seamOf(saved),
    findings: {
      rowsMoved: saved.moved === true,
      listsRowsTwice: saved.twice === true,
      rowsLackIdentity: saved.blind === true,
      hasIrregularPages: saved.gaps === true,
      keepsToPages: saved.aligned === true || (saved.fixed === true && saved.paging !== 'offset'),
      defiesVerifying: saved.defies === true,
    },
    allowanceSpent: saved.extra ?? 0,
    recent: [tail],
    mustReadFirstPage: false,
    isMemoryPartial: saved.partial === true,
    recheck: saved.recheck ? 'yes' : 'no',
    isResumed: false,
  }
}

function flag(isSet: boolean): Flag {
  return isSet ? true : undefined
}

function stageOf({ ended, done }: SavedState): WalkState['stage'] {
  if (done) return 'done'
  return ended ? 'checkingShortfall' : 'reading'
}

function trendOf({ unsteady, falling }: SavedState): WalkState['totalTrend'] {
  if (falling) return 'falling'
  return unsteady ? 'unsteady' : 'steady'
}

/** The first release took a short page for the server's size without checking. */
function isUnconfirmedSize({ extra, size, ask }: SavedState): boolean {
  return extra === undefined && size !== undefined && ask !== undefined && size < ask
}

function seamOf({ seam }: SavedState): Seam | undefined {
  if (seam === undefined) return undefined
  const { id, at, index, read, lead } = seam
  return { id, rowIndex: at, answerIndex: index, position: read, leadId: lead }
}

/** The first release saved no seam, but its last row stood just before the next. */
function seamOfTail({ at, paging, size, ask }: SavedState, tail: string[]): Seam | undefined {
  const id = tail.at(-1)
  if (id === undefined) return undefined
  const rowIndex = at - 1
  const unplaced = { id, rowIndex, answerIndex: 0, position: undefined, leadId: undefined }
  if (size === undefined || paging === 'cursor' || paging === 'link') return unplaced
  const page = pageAt(rowIndex, size)
  const offset = pageOffset(page, size)
  const position = { ...(paging === 'offset' ? { offset } : { page }), perPage: ask }
  return { ...unplaced, answerIndex: rowIndex - offset, position }
}
