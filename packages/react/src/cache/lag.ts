// Lists may come from an index or a replica that learns of a write a moment after its answer.
import type { Row } from '@api-bee/core'
import type { Landing } from './arrival.ts'
import type { Change, Creation, RowChange } from './changes.ts'
import { lacksNewRow } from './create.ts'
import { hadOldValue } from './field-rules.ts'
import { topicOfList } from './hrefs.ts'
import { outdatedViews } from './outdated.ts'
import { mustList } from './request-rules.ts'
import { heldField, withField } from './revise.ts'
import type { Store } from './store.ts'
import { agree, areEqual, fieldOf } from './values.ts'
import type { Copy, View } from './view.ts'
import type { ListData } from './view-data.ts'

/** For how long after a write a list that contradicts it is not believed. */
export const LAG_MS = 3000
/** A timer may fire a little early by the clock. */
const MARGIN_MS = 50

/** A copy in a new answer, and what its view showed in its place. */
interface Answered {
  copy: Copy
  row: Row
  shown: Row | undefined
}

/** Has the view, and the other lists that the change affects, read once more when the time is up. */
export function reportLag(store: Store, view: View, change: Change): void {
  const views = new Set([view, ...outdatedViews(store, change)])
  store.scheduler.refreshAt(views, change.at + LAG_MS + MARGIN_MS)
}

/** A copy that still has values that recent updates replaced, with those updates made. */
export function coverLag(store: Store, answered: Answered, changes: RowChange[]): Row {
  const { copy, row } = answered
  const updates = changes.filter((change) => change.type === 'update')
  const last = updates.at(-1)
  if (!last) return row
  const suspected = updates.reduce((each, update) => redo(store, answered, each, update), row)
  if (areEqual(suspected, row)) return row
  reportLag(store, copy.view, last)
  return isSurelyBehind(answered, updates) ? suspected : row
}

/** The recently created rows that a list should have, and that neither it nor its total has. */
export function missingCreations(store: Store, landing: Landing, recent: Creation[]): Creation[] {
  const { view } = landing
  const missing = recent.filter(
    (creation) => mustList(view.group, creation) && lacksNewRow(store, view, creation),
  )
  const { totalEntries, hasNextPage, hasPreviousPage } = view.data as ListData
  const isAllHere = !hasNextPage && !hasPreviousPage
  if (missing.length === 0 || isAllHere || totalEntries === null) return missing
  const shortfall = leastTotalOf(store, landing) - totalEntries
  return shortfall > 0 ? missing.slice(-shortfall) : []
}

function redo(store: Store, { copy }: Answered, row: Row, update: RowChange): Row {
  let redone = row
  for (const [field, change] of update.fields) {
    const value = fieldOf(row, field)
    const isOwn = heldField(store, copy, row, field, update.identity).kind === 'own'
    if (isOwn || value === undefined || agree(value, change.to)) continue
    if (hadOldValue(value, change)) redone = withField(copy.view, redone, field, change)
  }
  return redone
}

function isSurelyBehind({ copy, shown }: Answered, updates: RowChange[]): boolean {
  if (copy.standing === 'home') return true
  // Under params or in another row, the old value may be the copy's own, in a language or a unit.
  if (copy.standing === 'tailored' && !shown) return false
  return updates.every(hasCertainOldValues)
}

function hasCertainOldValues({ fields }: RowChange): boolean {
  return [...fields.values()].every(({ source, old }) => source !== 'written' || old.isCertain)
}

/** The view's last total, with the creates that it cannot have counted, less every removal since. */
function leastTotalOf(store: Store, { view, askedAt }: Landing): number {
  const { count, group } = view
  if (!count) return 0
  const changes = store.log.since(count.askedAt)
  const isUncounted = (change: Change) =>
    change.type === 'create' &&
    change.madeAt > count.landedAt &&
    change.at <= askedAt &&
    mustList(group, change)
  const pending = [...store.pending.ofTopic(topicOfList(group.path))]
  const leaving = pending.filter(({ intent }) => intent.type === 'remove')
  const removals = changes.filter(({ type }) => type === 'remove').length + leaving.length
  return count.total + changes.filter(isUncounted).length - removals
}
