// Carries out the field rules: on one copy, and on every copy of a row.
import type { Row } from '@api-bee/core'
import type { FieldChange, RowChange } from './changes.ts'
import { type HeldField, type Outcome, outcomeOf } from './field-rules.ts'
import { MultiMap } from './multi-map.ts'
import { isOpenedAt } from './old-value.ts'
import { patchCopies } from './patch.ts'
import { includesOldRelation } from './request-rules.ts'
import { isPendingRow, isReference, withHref } from './rows.ts'
import { share } from './share.ts'
import type { Store } from './store.ts'
import { agree, asAnswered, blend, fieldOf } from './values.ts'
import { type Copy, fieldKindOf, isNested, type View } from './view.ts'

/** How many rows are searched for an example of a field's values. */
const EXAMPLE_ROWS = 20

export function reviseCopies(store: Store, copies: Copy[], change: RowChange): void {
  for (const [view, held] of byView(copies).entries()) {
    patchCopies(store, view, held, (copy, row) => revise(store, copy, row, change))
  }
}

/**
 * A copy after a change. Its view is refreshed if the change leaves it in doubt. For an answer that
 * predates the change, `shown` is what the view had in the copy's place.
 */
export function revise(store: Store, copy: Copy, row: Row, change: RowChange, shown?: Row): Row {
  let revised = change.movedTo ? withHref(row, change.movedTo) : row
  if (isReference(row)) return revised
  let needsRead = includesOldRelation(row, change)
  if (change.type === 'update') copy.view.doubts.delete(copy.identity)

  for (const [field, fieldChange] of change.fields) {
    const wasShown = shown !== undefined && hasFollowed(shown, row, field, fieldChange)
    const held = heldField(store, copy, row, field, change.identity)
    const outcome = wasShown ? 'follow' : outcomeOf(held, fieldChange)
    if (follows(outcome)) revised = withField(copy.view, revised, field, fieldChange)
    if (outcome === 'check') doubt(copy, field, fieldChange.to)
    if (outcome !== 'keep' && outcome !== 'follow') needsRead = true
  }
  if (needsRead) store.scheduler.refresh([copy.view], change.cause)
  return revised
}

/** A field of a copy, as a change of the row at `identity` finds it. */
export function heldField(
  store: Store,
  copy: Copy,
  row: Row,
  field: string,
  identity: string,
): HeldField {
  const isTheRow = isOpenedAt(copy, identity) || isPendingRow(copy.identity)
  const selected = copy.view.group.request.query?.fields
  const isSelected = selected?.some((path) => path.split('.')[0] === field) ?? true
  return {
    value: fieldOf(row, field),
    standing: isTheRow ? 'opened' : copy.standing,
    kind: store.listFields.includes(field) ? 'own' : fieldKindOf(copy, field),
    mayGain: isSelected && !isNested(copy),
  }
}

export function follows(outcome: Outcome): boolean {
  return outcome === 'follow' || outcome === 'follow-and-read'
}

/** The row with a field's new value, or the row itself if that changes nothing. */
export function withField(view: View, row: Row, field: string, change: FieldChange): Row {
  const held = fieldOf(row, field)
  const isAsSent = change.source === 'written' && change.isAsSent
  const fresh = isAsSent ? asAnswered(change.to, held ?? exampleOf(view, field)) : change.to
  const value = share(held, blend(held, fresh))
  return Object.is(value, held) ? row : { ...row, [field]: value }
}

/** A value that one of the view's first rows has for a field. */
export function exampleOf(view: View, field: string): unknown {
  let searched = 0
  for (const root of view.copies.keys()) {
    const value = fieldOf(root, field)
    searched++
    if (value != null || searched === EXAMPLE_ROWS) return value
  }
  return undefined
}

/** Notes that the row has another value than this copy, for the view's next read to test. */
export function doubt({ view, identity }: Copy, field: string, rowValue: unknown): void {
  view.doubts.set(identity, { ...view.doubts.get(identity), [field]: rowValue })
}

export function byView(copies: Iterable<Copy>): MultiMap<View, Copy> {
  const views = new MultiMap<View, Copy>()
  for (const copy of copies) views.add(copy.view, copy)
  return views
}

/** Whether the view was showing the new value of a field, which its late answer would undo. */
function hasFollowed(shown: Row, late: Row, field: string, { to }: FieldChange): boolean {
  return Object.hasOwn(shown, field) && agree(shown[field], to) && !agree(fieldOf(late, field), to)
}
