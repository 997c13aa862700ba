// What a change of one field does to one copy. Nothing here touches the cache.
import type { FieldChange } from './changes.ts'
import { holdsRows } from './rows.ts'
import { agree, areEqual, isContainer } from './values.ts'
import type { FieldKind, Standing } from './view.ts'

/** A field as one copy has it. */
export interface HeldField {
  /** `undefined` if the copy lacks the field. */
  value: unknown
  standing: Standing
  kind: FieldKind | undefined
  /** Its request would bring the field if the row had it. */
  mayGain: boolean
}

/**
 * `keep` and `follow` settle the matter. The others have the view read again, and after a `check`
 * the cache remembers whether the field still differed.
 */
export type Outcome = 'keep' | 'follow' | 'follow-and-read' | 'read' | 'check'

/** Text of this length is taken to be whole, and not an excerpt. */
const SHORT_TEXT = 32
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/

export function outcomeOf(held: HeldField, change: FieldChange): Outcome {
  if (change.source === 'written') return afterWrite(held, change)
  if (change.source === 'answered') return afterAnswer(held, change)
  return afterRead(held, change)
}

export function hadOldValue(value: unknown, { old }: FieldChange): boolean {
  return old.values.some((oldValue) => agree(value, oldValue))
}

/** Whether a value from a list is surely all of the row's value, and not cut short. */
export function isSurelyWhole(value: unknown): boolean {
  if (typeof value !== 'string') return !isContainer(value)
  return value.length <= SHORT_TEXT && !/(…|\.\.\.)$/.test(value)
}

function afterWrite(held: HeldField, change: FieldChange): Outcome {
  const { values, isDisputed } = change.old
  if (areEqual(held.value, change.to)) return 'keep'
  if (held.standing === 'opened') return 'follow'
  if (held.value === undefined) {
    const wasEmpty = values.every((value) => value === undefined)
    return wasEmpty && held.mayGain ? 'follow' : 'keep'
  }
  if (hadOldValue(held.value, change)) {
    return isDisputed || held.kind === 'own' ? 'follow-and-read' : 'follow'
  }
  const isUncontested = values.length === 0 && held.kind !== 'own'
  return isUncontested && held.standing === 'home' ? 'follow' : 'read'
}

function afterAnswer(held: HeldField, change: FieldChange): Outcome {
  if (agree(held.value, change.to)) return 'keep'
  if (held.standing === 'opened') return outcomeForOpened(held.value, change.to)
  if (held.value === undefined) return 'keep'
  if (held.kind !== 'own' && isStampOfWrite(held, change.to)) return 'follow'

  const isAtHome = held.standing === 'home' && !holdsRows(change.to)
  const hasRowChanged = change.old.isCertain && !hadOldValue(change.to, change)
  if (hasRowChanged) {
    return isAtHome && held.kind !== 'own' && hadOldValue(held.value, change) ? 'follow' : 'read'
  }
  if (held.kind === 'own') return 'keep'
  return isAtHome && held.kind === 'shared' ? 'follow' : 'check'
}

function afterRead(held: HeldField, change: FieldChange & { source: 'read' }): Outcome {
  if (held.value === undefined || agree(held.value, change.to)) return 'keep'
  if (!hadOldValue(held.value, change)) return change.outdatesAll ? 'read' : 'keep'
  if (!change.isPortable || held.kind === 'own') return 'read'
  if (held.standing === 'opened' || held.standing === 'home') return 'follow'
  // An order line's quantity may equal the stock by chance. Text is seldom equal by chance.
  return typeof held.value === 'string' ? 'follow-and-read' : 'read'
}

/** A read may include a related row where the answer to a write has only its id. */
function outcomeForOpened(held: unknown, answered: unknown): Outcome {
  const [heldItems, answeredItems] = [[held].flat(), [answered].flat()]
  const [heldItem, answeredItem] = [heldItems[0], answeredItems[0]]
  if (heldItem == null || answeredItem == null) return 'follow'
  if (isContainer(heldItem) === isContainer(answeredItem)) return 'follow'
  return areEqual(heldItems.map(idOf), answeredItems.map(idOf)) ? 'keep' : 'read'
}

function idOf(rowOrId: unknown): unknown {
  return isContainer(rowOrId) ? rowOrId.id : rowOrId
}

/** Most servers mark each write with a later time or the next version, which is worth no read. */
function isStampOfWrite({ value, standing }: HeldField, answered: unknown): boolean {
  if (typeof value === 'number') return standing === 'home' && answered === value + 1
  const [before, after] = [timeOf(value), timeOf(answered)]
  return before !== undefined && after !== undefined && after > before
}

function timeOf(value: unknown): number | undefined {
  if (value instanceof Date) return value.getTime()
  return typeof value === 'string' && ISO_TIME.test(value) ? Date.parse(value) : undefined
}
