import { type Entry, identityOf, type Row } from '@api-bee/core'
import type { Creation } from './changes.ts'
import { pathOf } from './hrefs.ts'
import { outdatedViews } from './outdated.ts'
import { patch } from './patch.ts'
import type { PendingCreate } from './pending.ts'
import { hrefOf, isHrefField } from './rows.ts'
import type { Cause } from './scheduler.ts'
import type { Store } from './store.ts'
import { areEqual, asAnswered } from './values.ts'
import { type Copy, isListed, isWholeList, type View } from './view.ts'
import { type ListData, withNewRows } from './view-data.ts'
import { viewsOf } from './views.ts'

/** A create that the server has confirmed or pushed. */
export interface Created {
  collection: string
  row: Entry
  cause: Cause
  /** The pending write that it was, if a hook made it. */
  write: PendingCreate | undefined
}

/** Puts the server's row where the pending one was, and refreshes the lists that may have it. */
export function applyCreation(store: Store, { collection, row, cause, write }: Created): void {
  const at = store.now()
  const identity = identityOf(row) ?? ''
  const change: Creation = {
    type: 'create',
    at,
    identity,
    names: [identity],
    cause,
    collection,
    row,
    madeAt: write?.madeAt ?? at,
    placement: write?.isShown ? write.intent.placement : undefined,
  }

  store.log.add(change)
  const holders = store.index.copiesOf([collection]).map((copy) => copy.view)
  const opened = viewsOf(store.views.groupsAt(pathOf(identity)))
  store.scheduler.refresh([...outdatedViews(store, change), ...holders, ...opened], cause)

  const lacking = viewsOf(store.views.groupsAt(collection)).filter((view) =>
    lacksNewRow(store, view, change),
  )
  for (const view of lacking) placeNewRow(store, view, change)
  if (write) handOver(store, write, row)
}

export function lacksNewRow(store: Store, view: View, { identity }: Creation): boolean {
  return view.data !== undefined && !store.index.isInListOf(view, identity)
}

/** Shows a created row where it showed as a pending one, if it did so in this view. */
export function placeNewRow(
  store: Store,
  view: View,
  { collection, row, placement }: Creation,
): void {
  if (!placement || !isWholeList(view.group, collection)) return
  store.editedRows.add(row)
  patch(store, view, withNewRows(view.data as ListData, [row], placement))
}

/** A read can bring a new row before the answer to its create says which row that is. */
export function findTwins(store: Store, view: View, added: Copy[]): void {
  const creates = [...store.pending.createsIn(view.group.path)]
  if (creates.length === 0) return
  const isNew = (copy: Copy) => isListed(copy) && store.index.copiesAt(copy.identity).size === 1
  for (const { row, identity } of added.filter(isNew)) {
    if (store.pending.touches(identity)) continue
    const create = creates.find(({ twin, intent }) => !twin && resembles(row, intent.row))
    if (create) store.pending.setTwin(create, identity)
  }
}

function resembles(row: Row, sent: Row): boolean {
  const shared = Object.keys(sent).filter(
    (field) => !isHrefField(sent, field) && Object.hasOwn(row, field),
  )
  const isAsSent = (field: string) => areEqual(row[field], asAnswered(sent[field], row[field]))
  return shared.length > 0 && shared.every(isAsSent)
}

/** From here on the temporary href stands for the real row. */
export function handOver(store: Store, write: PendingCreate, row: Entry): void {
  const temporary = write.href
  const identity = identityOf(row)
  if (identity === undefined) return
  const href = hrefOf(row)
  store.createdHrefs.set(temporary, href)
  store.index.setKey(identity, temporary)
  store.pending.setTwin(write, identity)
  store.pending.follow(temporary, href)
}
