import type { Row } from '@api-bee/core'
import type { Landing } from './arrival.ts'
import type { RowChange } from './changes.ts'
import { isSurelyWhole } from './field-rules.ts'
import { reviseCopies } from './revise.ts'
import { holdsRows, isHrefField } from './rows.ts'
import { DOUBT } from './scheduler.ts'
import type { Store } from './store.ts'
import { agree } from './values.ts'
import { type Copy, fieldKindOf, isPlain } from './view.ts'

/**
 * Tells other views of the rows for which a request gave one value before, and another now.
 * A read that the cache asked for doubts fewer copies, or a field that differs in every answer
 * would have two views refresh each other for ever.
 */
export function spreadNews(store: Store, landing: Landing, wasAskedFor: boolean): void {
  const { view, askedAt, origin } = landing
  const told = new Set<string>()
  for (const copy of landing.fresh()) {
    const before = landing.replaced(copy)
    if (!before || told.has(copy.identity)) continue
    const fields = differences(store, copy, before, origin === 'server' && !wasAskedFor)
    if (fields.size === 0) continue
    told.add(copy.identity)

    const { identity } = copy
    const names = store.index.aliases.namesOf(identity)
    const news: RowChange = {
      type: 'news',
      at: askedAt,
      identity,
      names,
      cause: DOUBT,
      fields,
      changed: [],
    }
    const isOlder = (other: Copy) => other.view !== view && other.view.askedAt < askedAt
    if (isPlain(copy)) store.log.add(news)
    reviseCopies(store, store.index.copiesOf(names).filter(isOlder), news)
  }
}

function differences(
  store: Store,
  copy: Copy,
  before: Row,
  mayDoubt: boolean,
): RowChange['fields'] {
  const fields: RowChange['fields'] = new Map()
  for (const [field, to] of Object.entries(copy.row)) {
    if (!Object.hasOwn(before, field) || agree(before[field], to)) continue
    if (isHrefField(copy.row, field) || store.listFields.includes(field)) continue
    const isRowValue = isPlain(copy) && fieldKindOf(copy, field) !== 'own'
    fields.set(field, {
      source: 'read',
      to,
      old: { values: [before[field]], isCertain: isRowValue, isDisputed: false },
      isPortable: isRowValue && isPortable(store, copy, before, to),
      outdatesAll: mayDoubt && isRowValue,
    })
  }
  return fields
}

/** Whether other plain copies would get this very value if they were read again. */
function isPortable(store: Store, copy: Copy, before: Row, value: unknown): boolean {
  // Each view has its own choice of a nested row's fields.
  if (holdsRows(value)) return false
  if (copy.standing === 'opened') return true
  return !store.editedRows.has(before) && isSurelyWhole(value)
}
