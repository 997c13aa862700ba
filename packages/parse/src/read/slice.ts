import type { Row } from '@api-bee/core'
import type { Constraint } from '../query/constraint.ts'
import type { Found } from './finder.ts'

/** Parse's own page size. An answer shorter than this is taken not to be capped. */
export const DEFAULT_LIMIT = 100

/** The rows of one page, as Parse sent them. */
export interface Slice {
  rows: Row[]
  total: number | undefined
  /** The cursor: `null` at the end, and `undefined` for a numbered page. */
  next: string | null | undefined
  hasMore?: boolean
}

/** Sends a list's query, with more tests and parameters. */
export type Ask = (
  where: Constraint[],
  params: { limit: number; skip?: number; count?: 1; order?: string; keys?: string },
) => Promise<Found>
