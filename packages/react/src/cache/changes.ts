// The confirmed changes that the cache applies, and keeps for answers that arrive late.
import type { Row } from '@api-bee/core'
import type { Cause } from './scheduler.ts'
import type { Placement } from './view-data.ts'

export type Change = RowChange | Removal | Creation | Invalidation

interface Confirmed {
  at: number
  /** The row's identity, and with it every href that is known to lead to the row. */
  identity: string
  names: string[]
  cause: Cause
}

/** New values of a row, from an `update` of it or as `news` from one view's read. */
export interface RowChange extends Confirmed {
  type: 'update' | 'news'
  fields: Map<string, FieldChange>
  /** The fields that may have another value than before, and so may move the row. */
  changed: string[]
  /** The row's new href, if the update gave it one. */
  movedTo?: string | undefined
}

export interface Removal extends Confirmed {
  type: 'remove'
}

export interface Creation extends Confirmed {
  type: 'create'
  collection: string
  row: Row
  /** When the server can first have had the row. */
  madeAt: number
  /** Where it was showing as a pending row, if it was. */
  placement: Placement | undefined
}

export interface Invalidation extends Confirmed {
  type: 'invalidate'
}

/** What is known of the value that a field had. */
export interface OldValue {
  /** The values that pass for it. None, if no copy can tell. */
  values: unknown[]
  /** They come from a plain copy. */
  isCertain: boolean
  /** Copies disagreed, and the row at its own href was not there to settle it. */
  isDisputed: boolean
}

export type FieldChange = { to: unknown; old: OldValue } & (
  | {
      /** A write set it. `isAsSent` if the server did not say what it made of the value. */
      source: 'written'
      isAsSent: boolean
    }
  | {
      /** It was in the answer to a write that did not set it. */
      source: 'answered'
    }
  | {
      /** A request gave the old value, and then this one. */
      source: 'read'
      /** Plain copies can take the value as it is. */
      isPortable: boolean
      /** It changed in the row itself, so even a copy with some third value is out of date. */
      outdatesAll: boolean
    }
)

export function isRowChange(change: Change): change is RowChange {
  return change.type === 'update' || change.type === 'news'
}
