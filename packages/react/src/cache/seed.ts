import type { Entry, Row } from '@api-bee/core'
import { isReference, rowIdentity } from './rows.ts'
import type { Store } from './store.ts'
import { areEqual } from './values.ts'
import { type Copy, fieldKindOf, isListed, isPlain } from './view.ts'

/** What can show of a row before it has been read. */
export interface Seed {
  row: Entry | undefined
  /** It has the required fields from copies that are trusted to have the row's own values. */
  hasRequired: boolean
  /** Nothing is gained by reading the row. */
  suffices: boolean
}

/** Puts a row together from other views and the entry at hand, the most trusted and newest on top. */
export function seedOf(
  store: Store,
  identity: string,
  entry: Entry | undefined,
  required: readonly string[] | undefined,
): Seed {
  const opened = store.views.openedAt(identity)
  const copies = store.index
    .copiesOf(store.index.aliases.namesOf(identity))
    .filter((copy) => copy.view !== opened)
    .sort((a, b) => a.view.askedAt - b.view.askedAt)
  const plain = copies.filter(isPlain)
  const others = copies.filter((copy) => !isPlain(copy))
  const isEntryTrusted = !isHeldIn(others, entry) || isHeldIn(plain, entry)

  const writtenAt = opened?.written?.at ?? 0
  const trusted = merge([
    isEntryTrusted ? entry : undefined,
    ...plain.filter((copy) => copy.view.askedAt < writtenAt).map(rowValuesOf),
    opened?.written?.row,
    ...plain.filter((copy) => copy.view.askedAt >= writtenAt).map(rowValuesOf),
  ])
  const row = merge([...others.map((copy) => previewOf(copy, required)), trusted]) as Entry

  const hasRequired = required?.every((field) => Object.hasOwn(trusted, field)) === true
  const suffices = hasRequired && !plain.some(isStaleForGood)
  return { row: isReference(row) && !suffices ? undefined : row, hasRequired, suffices }
}

/** The rows of an answer, each as the object that another view has for it if the two are equal. */
export function withHeldObjects<T extends Row>(store: Store, rows: T[]): T[] {
  return rows.map((row) => {
    const copies = [...store.index.copiesAt(rowIdentity(row) ?? '')]
    const twin = copies.find((copy) => isListed(copy) && areEqual(copy.row, row))
    return (twin?.row as T | undefined) ?? row
  })
}

function isHeldIn(copies: Copy[], entry: Entry | undefined): boolean {
  return copies.some((copy) => copy.row === entry)
}

function merge(rows: (Row | undefined)[]): Row {
  return Object.fromEntries(rows.flatMap((row) => Object.entries(row ?? {})))
}

function rowValuesOf(copy: Copy): Row {
  const fields = Object.entries(copy.row)
  return Object.fromEntries(fields.filter(([field]) => fieldKindOf(copy, field) !== 'own'))
}

/** A required field is one that the screen relies on, so it is not shown in miles or as a line's. */
function previewOf(copy: Copy, required: readonly string[] = []): Row {
  const fields = Object.entries(rowValuesOf(copy))
  const withheld = copy.standing === 'tailored' ? required : []
  return Object.fromEntries(fields.filter(([field]) => !withheld.includes(field)))
}

/** A list on screen is about to be refreshed, but nothing will refresh one that is not. */
function isStaleForGood({ view: { query } }: Copy): boolean {
  return query.state.isInvalidated && !query.isActive()
}
