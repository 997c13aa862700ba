import type { Change } from './changes.ts'
import { pathOf, topicOfList, topicOfRow } from './hrefs.ts'
import { type Holding, outdates } from './request-rules.ts'
import type { Store } from './store.ts'
import { type Copy, type Group, isNested, type View } from './view.ts'
import { viewsOf } from './views.ts'

/** The views whose request could have another answer after a change. */
export function outdatedViews(store: Store, change: Change): View[] {
  const copies = store.index.copiesOf(change.names)
  const holdings = holdingsOf(copies)
  const topics = change.names.map(topicOfRow)
  if (change.type === 'create') topics.push(topicOfList(change.collection))
  const candidates = new Set([
    ...holdings.keys(),
    ...topics.flatMap((topic) => [...store.views.listsOf(topic)]),
    ...store.views.groupsAt(pathOf(change.identity)),
  ])
  const groups = [...candidates].filter((group) =>
    outdates(change, group, holdings.get(group) ?? 'none'),
  )
  return viewsOf(groups).filter((view) => !closesGapItself(view, change))
}

/** Whether one view is among `outdatedViews`. */
export function isOutdated(store: Store, view: View, change: Change): boolean {
  if (closesGapItself(view, change)) return false
  const holding = holdingsOf(store.index.copiesOf(change.names)).get(view.group) ?? 'none'
  if (change.type === 'invalidate' && holding !== 'none') return true
  return outdates(change, view.group, holding)
}

/** A feed has no page to fill. Its next load finds its place by the rows that it holds. */
function closesGapItself(view: View, change: Change): boolean {
  return change.type === 'remove' && view.kind === 'infinite' && !view.group.isMetaShown
}

function holdingsOf(copies: Copy[]): Map<Group, Holding> {
  const holdings = new Map<Group, Holding>()
  for (const copy of copies) {
    const { group } = copy.view
    if (!isNested(copy)) holdings.set(group, 'top')
    else if (!holdings.has(group)) holdings.set(group, 'nested')
  }
  return holdings
}
