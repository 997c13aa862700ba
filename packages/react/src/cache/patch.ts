// The one way in which the cache changes a query's data.
import { ApiBeeError, type Row } from '@api-bee/core'
import type { Query, QueryFunctionContext } from '@tanstack/react-query'
import { pathOf } from './hrefs.ts'
import { mapNodes } from './rows.ts'
import type { Store } from './store.ts'
import type { Copy, View } from './view.ts'
import { mapSomeRoots } from './view-data.ts'
import { isCached } from './views.ts'

/** Gives the new form of a copy. `row` has the changes to the rows inside it already. */
export type CopyEdit = (copy: Copy, row: Row) => Row

/** Replaces a view's data, and leaves its age and invalidation as they are. */
export function patch(store: Store, view: View, data: unknown): void {
  if (data === view.data || !isCached(view)) return
  patchQuietly(store, view, data)
  announceSoon(store, view)
}

/** As `patch`, for data that is equal to what other tabs and persisters have. */
export function patchQuietly(store: Store, view: View, data: unknown): void {
  store.index.update(view, data)
  if (view.query.state.data !== data) view.query.setState({ data })
  store.notify()
}

/** Edits some copies of one view, and visits no other row. */
export function patchCopies(
  store: Store,
  view: View,
  copies: Iterable<Copy>,
  edit: CopyEdit,
): void {
  const byRow = new Map([...copies].map((copy) => [copy.row, copy]))
  function editNode(node: Row, original: Row): Row {
    const copy = byRow.get(original)
    const edited = copy ? edit(copy, node) : node
    if (edited !== original) store.editedRows.add(edited)
    return edited
  }

  const editedRoots = new Map<Row, Row>()
  for (const root of new Set([...byRow.values()].map((copy) => copy.root))) {
    const edited = mapNodes(root, editNode)
    if (edited !== root) editedRoots.set(root, edited)
  }
  if (editedRoots.size === 0) return
  const data = mapSomeRoots(view.kind, view.data, new Set(editedRoots.keys()), (root) =>
    editedRoots.get(root),
  )
  patch(store, view, data)
}

/**
 * Makes an opened row `not_found`. Under Suspense an error with no data would be thrown before the
 * app could leave the screen, so there the data stays until the last such hook has gone.
 */
export function markRemoved(store: Store, view: View): void {
  const { query } = view
  // The persister stores the state a moment later, and only for a query that has data now.
  persist(store, query)
  if (!isSuspenseWatching(query)) patchQuietly(store, view, undefined)
  query.setState({ status: 'error', error: removedError(view.identity) })
  announceSoon(store, view)
}

export function isMarkedRemoved({ query }: View): boolean {
  const { error } = query.state
  return error instanceof ApiBeeError && error.message === removedError(error.href ?? '').message
}

/** What an opened row reports from the moment that it is removed. */
export function removedError(href: string): ApiBeeError {
  return new ApiBeeError('not_found', `${pathOf(href)} was removed.`, { href })
}

function isSuspenseWatching(query: Query): boolean {
  return query.observers.some((observer) => observer.options.suspense)
}

/** Tells other tabs and the persister of a view, once for all the changes of this moment. */
export function announceSoon(store: Store, view: View): void {
  if (store.unannounced.size === 0) queueMicrotask(() => announce(store))
  store.unannounced.add(view)
}

/**
 * `broadcastQueryClient` listens for a `success`. `setQueryData` would send one, but would also
 * clear the query's error and invalidation.
 */
function announce(store: Store): void {
  const views = [...store.unannounced].filter(isCached)
  store.unannounced.clear()
  for (const { query } of views) {
    const { data, dataUpdatedAt } = query.state
    const action = { type: 'success', manual: true, data, dataUpdatedAt } as const
    store.queryClient.getQueryCache().notify({ type: 'updated', query, action })
    persist(store, query)
  }
}

/** A per-query persister stores a query after each read, so it is given one that reads nothing. */
function persist({ queryClient }: Store, query: Query): void {
  const { persister } = query.options
  const { data } = query.state
  if (!persister || data === undefined) return
  const { queryKey, meta } = query
  const context = { client: queryClient, queryKey, meta, signal: new AbortController().signal }
  const stored = persister(() => data, context as QueryFunctionContext<never>, query)
  Promise.resolve(stored).catch(console.error)
}
