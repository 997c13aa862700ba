import type { CursorTrail } from './cursor-trail.ts'
import type { ShownSize } from './page-size.ts'

/** What numbered pages have shown of one query at one requested size. */
export interface PagingMemory {
  trail: CursorTrail
  size: ShownSize | undefined
  /** What tells the first row from others and, while the size is a guess, the rest of its page. */
  firstPageMarks: string[]
  firstPageFingerprint: string | undefined
  /** Pages before the last may be short, so a row's place does not say how many come before it. */
  hasIrregularPages: boolean
  /** Rows were found past the server's total. */
  countsAreLow: boolean
}

export function createPagingMemory(): PagingMemory {
  return {
    trail: new Map(),
    size: undefined,
    firstPageMarks: [],
    firstPageFingerprint: undefined,
    hasIrregularPages: false,
    countsAreLow: false,
  }
}
