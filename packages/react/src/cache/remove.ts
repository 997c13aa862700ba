import type { Removal } from './changes.ts'
import { collectionOf, topicOfRow } from './hrefs.ts'
import { outdatedViews } from './outdated.ts'
import { markRemoved, patch } from './patch.ts'
import { byView } from './revise.ts'
import { rowIdentity, withoutNested } from './rows.ts'
import type { Cause } from './scheduler.ts'
import type { Store } from './store.ts'
import { type Copy, isListed, isNested, isWholeList, type View } from './view.ts'
import { type ListData, mapSomeRoots, recount } from './view-data.ts'
import { viewsOf } from './views.ts'

/** Takes a row out of every view and total. `sentAt` is when the server can first have lost it. */
export function applyRemoval(store: Store, identity: string, sentAt: number, cause: Cause): void {
  const names = store.index.aliases.namesOf(identity)
  const change: Removal = { type: 'remove', at: store.now(), identity, names, cause }
  const copies = store.index.copiesOf(names)
  const holders = byView(copies)
  // A socket may report a removal that the cache has counted already.
  const counting = store.log.isRemoved(identity) ? [] : viewsThatCount(store, names, sentAt)
  const embedding = store.index.copiesOf([collectionOf(identity)]).filter(isNested)

  store.log.add(change)
  store.scheduler.refresh(outdatedViews(store, change), cause)
  store.scheduler.refresh(
    embedding.map((copy) => copy.view),
    cause,
  )
  for (const view of viewsOf(store.views.listsOf(topicOfRow(identity)))) view.hasLostRows = true

  for (const [view, held] of holders.entries()) removeCopies(store, view, [...held], cause)
  for (const view of counting) {
    view.leaving.delete(identity)
    const hasRecounted = [...holders.get(view)].some(isListed)
    if (!hasRecounted) patch(store, view, recount(view.data as ListData, -1))
  }
  for (const name of names) {
    const opened = store.views.openedAt(name)
    if (opened) markRemoved(store, opened)
  }
}

/** Takes copies out of one view. A row that had one inside it is read again, and may keep it. */
export function removeCopies(store: Store, view: View, copies: Copy[], cause: Cause): void {
  if (!view.group.isList && !copies.every(isNested)) {
    markRemoved(store, view)
    return
  }
  const identities = new Set(copies.map((copy) => copy.identity))
  const roots = new Set(copies.map((copy) => copy.root))
  let lostRows = 0
  const data = mapSomeRoots(view.kind, view.data, roots, (root) => {
    if (!identities.has(rowIdentity(root) as string)) {
      const edited = withoutNested(root, (identity) => identities.has(identity))
      if (edited !== root) store.editedRows.add(edited)
      return edited
    }
    lostRows++
    return undefined
  })
  if (lostRows > 0) view.hasLostRows = true
  if (copies.some(isNested)) store.scheduler.refresh([view], cause)
  patch(store, view, recount(data as ListData, -lostRows))
}

/**
 * The views whose total includes a row, though they may not hold it. A total that came after the
 * row's removal was sent may be one less already.
 */
export function viewsThatCount(store: Store, names: string[], sentAt: number): View[] {
  const groups = new Set(
    store.index
      .copiesOf(names)
      .filter(isListed)
      .map((copy) => copy.view.group),
  )
  for (const collection of names.map(collectionOf)) {
    for (const group of store.views.groupsAt(collection)) {
      if (isWholeList(group, collection)) groups.add(group)
    }
  }
  return viewsOf(groups).filter((view) => view.data !== undefined && view.landedAt < sentAt)
}
