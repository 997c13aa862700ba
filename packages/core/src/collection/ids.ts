import { isScalar, lastSegmentOf } from '../context/address.ts'
import { hrefOf } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'

/** What a row is asked for by. */
export type Id = string | number

const MAX_IDS = 100
/** With the rest of a URL, this stays within the 2,048 characters that the strictest servers take. */
const MAX_QUERY_LENGTH = 1800
/** What a URL may spend on an id besides the field's name, as in `&id%5Bin%5D=`. */
const SYNTAX_LENGTH = 10
const DIGITS = /^\d+$/

/** Splits ids into runs that each fit in one short URL and one page. */
export function batchesOf(
  ids: readonly Id[],
  idField: string,
  maxPerPage: number = MAX_IDS,
): Id[][] {
  const maxIds = Math.min(MAX_IDS, maxPerPage)
  const batches: Id[][] = []
  let batch: Id[] = []
  let length = 0
  for (const id of ids) {
    const cost = new URLSearchParams({ [idField]: String(id) }).toString().length + SYNTAX_LENGTH
    const isFull = batch.length === maxIds || length + cost > MAX_QUERY_LENGTH
    if (isFull && batch.length > 0) {
      batches.push(batch)
      batch = []
      length = 0
    }
    batch.push(id)
    length += cost
  }
  return [...batches, batch]
}

/** The id that a listed row answers to, as text. It has none if its id and its href disagree. */
export function keyOf(row: Entry, idField: string): string | undefined {
  const segment = lastSegmentOf(hrefOf(row) ?? '')
  if (!isScalar(row[idField])) return segment
  const id = String(row[idField])
  // The issue with the id 812 may be at /issues/5, and then `getOne(812)` means another.
  const areRivals = id !== segment && DIGITS.test(id) && DIGITS.test(segment)
  return areRivals ? undefined : id
}
