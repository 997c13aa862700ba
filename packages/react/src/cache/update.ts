import { type Entry, identityOf, type Row } from '@api-bee/core'
import { linkOf } from './aliases.ts'
import type { FieldChange, OldValue, RowChange } from './changes.ts'
import { hasQuery } from './hrefs.ts'
import { oldValueOf, openedAmong, orValues, UNKNOWN } from './old-value.ts'
import { outdatedViews } from './outdated.ts'
import type { PendingWrite } from './pending.ts'
import { reviseCopies } from './revise.ts'
import { hrefOf, isHrefField } from './rows.ts'
import type { Cause } from './scheduler.ts'
import type { Store } from './store.ts'
import { agree, areEqual, fieldOf, jsonFieldsOf } from './values.ts'
import type { Copy } from './view.ts'

/** An update that the server has confirmed or pushed. */
export interface Update {
  identity: string
  sent: Row
  answer: Entry
  cause: Cause
  /** The pending write that it was, if a hook made it. */
  write: PendingWrite | undefined
}

/** Brings an update to the copies of its row, and refreshes the views that it may affect. */
export function applyUpdate(store: Store, update: Update): void {
  const { identity, answer, cause } = update
  const names = store.index.aliases.namesOf(identity, linkOf(identity, answer))
  const copies = store.index.copiesOf(names)
  const fields = fieldChangesOf(store, update, copies)
  const changed = [...fields].filter(([field, change]) => mayDiffer(copies, field, change))
  const change: RowChange = {
    type: 'update',
    at: store.now(),
    identity,
    names,
    cause,
    fields,
    changed: changed.map(([field]) => field),
    movedTo: newHrefOf(store, update),
  }

  store.log.add(change)
  store.scheduler.refresh(outdatedViews(store, change), cause)
  const opened = store.views.openedAt(identity)
  if (opened && change.movedTo) opened.hasMoved = true
  reviseCopies(store, copies, change)
  noteForUnreadViews(store, change, { ...jsonFieldsOf(update.sent), ...answer })
  if (change.movedTo) store.pending.follow(identity, change.movedTo)
}

function fieldChangesOf(store: Store, update: Update, copies: Copy[]): RowChange['fields'] {
  const { identity, answer } = update
  const sent = jsonFieldsOf(update.sent)
  const opened = openedAmong(copies, identity)
  const changes: RowChange['fields'] = new Map()

  // An answer may leave out a field that is now empty. Copies that have it take what was sent.
  for (const [field, to] of Object.entries({ ...sent, ...answer })) {
    if (isHrefField(answer, field)) continue
    const old = Object.hasOwn(sent, field) ? replacedValue(update, copies, field) : undefined
    if (old && !isUnchanged(old, to)) {
      const isAsSent = to === sent[field]
      changes.set(field, { source: 'written', to, old, isAsSent })
    } else if (!store.listFields.includes(field)) {
      const known = opened ? oldValueOf([opened], identity, field) : UNKNOWN
      changes.set(field, { source: 'answered', to, old: known })
    }
  }
  return changes
}

/** A read may have brought the new value already, so what the row had at the start counts too. */
function replacedValue({ identity, write }: Update, copies: Copy[], field: string): OldValue {
  const atStart = write?.intent.type === 'update' ? write.intent.oldValues.get(field) : undefined
  const old = orValues(oldValueOf(copies, identity, field), atStart?.values)
  // A value that is written in miles may not be the value in other views.
  const isTailored = hasQuery(identity) && copies.some((copy) => copy.identity !== identity)
  return isTailored ? { ...old, isDisputed: true } : old
}

function isUnchanged({ values, isCertain }: OldValue, to: unknown): boolean {
  return isCertain && values.every((value) => areEqual(value, to))
}

function mayDiffer(copies: Copy[], field: string, { source, old, to }: FieldChange): boolean {
  const held = copies.map((copy) => fieldOf(copy.row, field)).filter((value) => value !== undefined)
  const known = old.values.length > 0 ? old.values : held
  if (known.length === 0) return true
  const isSame = (value: unknown) => agree(value, to)
  return source === 'written' ? !known.every(isSame) : !known.some(isSame)
}

/** An answer with another href has moved the row, unless it was known by that href before. */
function newHrefOf(store: Store, { identity, answer }: Update): string | undefined {
  if (identityOf(answer) === identity) return undefined
  const isAlias = store.index.aliases.namesOf(identity).includes(identityOf(answer) as string)
  return isAlias ? undefined : hrefOf(answer)
}

/** A hook may show a row from the entry that it was given, which is in no query. */
function noteForUnreadViews(store: Store, { names, at }: RowChange, row: Row): void {
  for (const name of names) {
    const view = store.views.openedAt(name)
    if (!view || view.data !== undefined) continue
    view.written = { row: { ...view.written?.row, ...row }, at }
  }
}
