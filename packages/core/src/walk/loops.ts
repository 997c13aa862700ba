import { failAt } from '../errors/errors.ts'
import { identityOf } from '../identity/identity.ts'
import type { Batch } from '../paging/batch.ts'

/** Inserts can explain a few answers that start with one row, and rows that are all alike many. */
const MAX_SAME_START = 5
const MAX_UNIFORM_PAGES = 500

/** Throws at a server that ignores the paging parameter. `deduped`: repeats harm no one meanwhile. */
export function watchAnswers(
  href: string,
): (batch: Batch, start: number, deduped: boolean) => void {
  let previous: { start: number; mark: string } | undefined
  let repeats = 0
  return ({ rows, total }, start, deduped) => {
    if (start === previous?.start) return
    const identity = deduped && identityOf(rows[0])
    const first = identity || JSON.stringify(rows[0])
    const last = identity ? '' : JSON.stringify(rows.at(-1))
    const mark = first + last + total
    repeats = first && mark === previous?.mark ? repeats + 1 : 0
    previous = { start, mark }
    if (repeats > (identity ? MAX_SAME_START : first === last ? MAX_UNIFORM_PAGES : 0)) {
      const text =
        'gives the same rows for different pages. Does it need a dialect, or an order without ties?'
      failAt(href, 'bad_response', text)
    }
  }
}

/** Throws at a cycle of cursors. Marking the 1st, 2nd, 4th, 8th... finds one of any length. */
export function watchCursors(href: string): (sent: string | undefined, next: string) => void {
  let marked: string | undefined
  let count = 0
  return (sent, next) => {
    if (next === sent || next === marked) {
      failAt(href, 'bad_response', 'repeats its cursor.')
    }
    count++
    if (!(count & (count - 1))) marked = sent
  }
}
