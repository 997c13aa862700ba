import { childHref } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'
import {
  isNamedBy,
  isSameScalar,
  isScalar,
  KEY_FIELDS,
  lastSegmentOf,
  NAME_FIELDS,
  parentOf,
  segmentsOf,
} from './address.ts'
import type { Change } from './answer.ts'

/** Where an update may have moved a row whose answer states no new href. */
export interface Rename {
  href: string
  field: string
  /** `likely` is worth a read of the old href. `possible` counts only if that is found gone. */
  odds: 'certain' | 'likely' | 'possible'
}

const WHOEVER_ASKS = /^(me|self|current|@me)$/

/** The move that a patch implies. `row` is the row after it, and `listedAt` its href in a list. */
export function renameOf(change: Change, row: Row, listedAt?: string): Rename | undefined {
  if (isNamedBy({ ...change.known, ...row }, change.href)) return undefined
  const renames = changedFields(change).flatMap((field) => {
    const href = childHref(parentOf(change.href), row[field])
    if (!href) return []
    const odds = oddsOf(change, field, href === listedAt)
    return odds ? [{ href, field, odds }] : []
  })
  const withOdds = (odds: Rename['odds']) => renames.find((rename) => rename.odds === odds)
  return withOdds('certain') ?? withOdds('likely') ?? withOdds('possible')
}

/** Whether a row that answers under another href has moved there, or was asked for by an alias. */
export function hasMoved(change: Change, row: Row, statedHref: string): boolean {
  const [before, after] = [segmentsOf(change.href), segmentsOf(statedHref)]
  const newSegments = after.filter((segment, index) => segment !== before[index])
  const isSent = (segment: string) =>
    changedFields(change).some((field) => isSameScalar(change.fields[field], segment))
  if (WHOEVER_ASKS.test(lastSegmentOf(change.href))) return false
  if (before.length !== after.length) return before.length > 1 && newSegments.some(isSent)
  if (newSegments.some(isSent)) return true
  return parentOf(statedHref) === parentOf(change.href) && !isNamedBy(row, change.href)
}

function oddsOf(change: Change, field: string, isListedThere: boolean): Rename['odds'] | undefined {
  const segment = lastSegmentOf(change.href)
  const before = change.known[field]
  const isKey = KEY_FIELDS.includes(field)
  if (isSameScalar(before, segment)) return isKey ? 'certain' : 'likely'
  if (before !== undefined || WHOEVER_ASKS.test(segment)) return undefined
  if (field === 'slug' && /^\d+$/.test(segment)) return undefined
  if (isKey || isListedThere) return 'likely'
  return NAME_FIELDS.includes(field) ? 'possible' : undefined
}

function changedFields({ fields, known }: Change): string[] {
  return Object.keys(fields).filter(
    (field) => isScalar(fields[field]) && !isSameScalar(fields[field], known[field]),
  )
}
