// Mends new data that lacks a confirmed change: it was asked for before it, or its list lags.
import type { Row } from '@api-bee/core'
import type { Landing } from './arrival.ts'
import { type Change, type Creation, isRowChange, type RowChange } from './changes.ts'
import { lacksNewRow, placeNewRow } from './create.ts'
import { coverLag, LAG_MS, missingCreations, reportLag } from './lag.ts'
import { MultiMap } from './multi-map.ts'
import { isOutdated } from './outdated.ts'
import { patchCopies } from './patch.ts'
import { removeCopies } from './remove.ts'
import { revise } from './revise.ts'
import type { Store } from './store.ts'
import { type Copy, isListed } from './view.ts'
import type { ListData } from './view-data.ts'

export function catchUp(store: Store, landing: Landing): void {
  const { view, askedAt } = landing
  const mayLag = view.group.isList && landing.origin !== 'app' && landing.origin !== 'other-tab'
  const changes = store.log.since(mayLag ? askedAt - LAG_MS : askedAt)
  const late = changes.filter((change) => change.at > askedAt)

  redoRemovals(store, landing, changes)
  redoCreations(store, landing, changes)
  redoRowChanges(store, landing, changes)
  if (landing.origin === 'next-page') return
  const outdating = late.findLast((change) => isOutdated(store, view, change))
  if (outdating) store.scheduler.refresh([view], outdating.cause)
}

function redoRemovals(store: Store, landing: Landing, changes: Change[]): void {
  const { view, askedAt } = landing
  const removals = changes.filter(
    (change) => change.type === 'remove' && store.log.isRemoved(change.identity),
  )
  const last = removals.at(-1)
  if (!last) return
  if (last.at > askedAt) view.hasLostRows = true
  const removalsOf = indexByRow(store, removals)
  const removed: Copy[] = []
  for (const copy of landing.fresh()) {
    const removal = removalsOf(copy).at(-1)
    if (!removal) continue
    const isLate = removal.at > askedAt
    // A row may go on holding a removed one, as a recipe does a food.
    if (isLate || isListed(copy)) removed.push(copy)
    if (!isLate && isListed(copy)) reportLag(store, view, removal)
  }
  if (removed.length > 0) removeCopies(store, view, removed, last.cause)
}

function redoCreations(store: Store, landing: Landing, changes: Change[]): void {
  const { view, askedAt, origin } = landing
  if (!view.group.isList || view.data === undefined || origin === 'next-page') return
  const creations = changes.filter(
    (change): change is Creation =>
      change.type === 'create' && !store.log.isRemoved(change.identity),
  )
  const earlier = creations.filter((creation) => creation.at <= askedAt)
  for (const creation of missingCreations(store, landing, earlier)) {
    placeNewRow(store, view, creation)
    reportLag(store, view, creation)
  }
  const total = (view.data as ListData).totalEntries
  view.count = total === null ? undefined : { total, askedAt, landedAt: store.now() }

  // An embedded page is of unknown age, and may count the rows already.
  if (origin === 'embedded') return
  for (const creation of creations) {
    const isLate = creation.at > askedAt
    if (isLate && lacksNewRow(store, view, creation)) placeNewRow(store, view, creation)
  }
}

function redoRowChanges(store: Store, landing: Landing, changes: Change[]): void {
  const rowChanges = changes.filter(isRowChange)
  if (rowChanges.length === 0) return
  const changesOf = indexByRow(store, rowChanges)

  function redo(copy: Copy, row: Row): Row {
    const shown = landing.replaced(copy)
    const [earlier, late] = splitAt(changesOf(copy), landing.askedAt)
    const covered = coverLag(store, { copy, row, shown }, earlier)
    return late.reduce((revised, change) => revise(store, copy, revised, change, shown), covered)
  }
  const changed = landing.fresh().filter((copy) => changesOf(copy).length > 0)
  patchCopies(store, landing.view, changed, redo)
}

function splitAt(changes: RowChange[], time: number): [RowChange[], RowChange[]] {
  return [changes.filter(({ at }) => at <= time), changes.filter(({ at }) => at > time)]
}

/** Gives the changes to a copy's row, oldest first, under whichever name they were made. */
function indexByRow<Of extends Change>(store: Store, changes: Of[]): (copy: Copy) => Of[] {
  const byName = new MultiMap<string, Of>()
  for (const change of changes) for (const name of change.names) byName.add(name, change)
  return ({ identity }) => {
    const underAlias = store.index.aliases
      .namesOf(identity)
      .flatMap((name) => [...byName.get(name)].filter((change) => change.identity === name))
    return [...new Set([...byName.get(identity), ...underAlias])].sort((a, b) => a.at - b.at)
  }
}
