// Lays pending writes over confirmed data on its way out, so that the cache never holds them.
import type { Row } from '@api-bee/core'
import type { FieldChange } from './changes.ts'
import { outcomeOf } from './field-rules.ts'
import type { Key } from './keys.ts'
import { oldValueOf, orValues } from './old-value.ts'
import { removedError } from './patch.ts'
import type { PendingCreate } from './pending.ts'
import { exampleOf, follows, heldField, withField } from './revise.ts'
import { markKey } from './row-key.ts'
import { isHrefField, isReference, mapNodes, rowIdentity, withoutNested } from './rows.ts'
import { share } from './share.ts'
import type { Store } from './store.ts'
import { asAnswered } from './values.ts'
import { type Copy, findCopies, isWholeList, type View } from './view.ts'
import { type ListData, mapRoots, recount, withNewRows } from './view-data.ts'

/** Data as the pending writes would leave it. An opened row that is being removed is its error. */
export function withPending<Data>(store: Store, key: Key, data: Data): Data {
  const view = store.pending.size > 0 ? store.views.at(key) : undefined
  if (!view || !data) return data
  const { version } = store.pending
  const last = view.overlaid.get(data)
  if (last?.version === version) return last.shown as Data

  const shown = view.group.isList
    ? overList(store, view, data as never)
    : overRow(store, view, data)
  return remember(store, view, data, shown) as Data
}

/** Keeps a result, so that what shows the same is the same object and does not render again. */
function remember(store: Store, view: View, confirmed: object, fresh: unknown): unknown {
  const shown = share(view.overlaid.get(confirmed)?.shown, fresh)
  view.overlaid.set(confirmed, { version: store.pending.version, shown })
  return shown
}

function overRow(store: Store, view: View, row: Row): unknown {
  const identity = rowIdentity(row) ?? view.identity
  if (isLeaving(store, identity) || isLeaving(store, view.identity)) {
    return removedError(view.identity)
  }
  return overRoot(store, view, row)
}

function overList(store: Store, view: View, confirmed: ListData): ListData {
  let lostRows = view.leaving.size
  const shown = mapRoots(view.kind, withPendingRows(store, view, confirmed), (root) => {
    const copies = copiesIn(view, root)
    if (!copies.some((copy) => store.pending.touches(copy.identity))) return root
    const identity = rowIdentity(root) as string
    if (!isLeaving(store, identity)) return overListed(store, view, root, identity)
    if (!view.leaving.has(identity)) lostRows++
    return undefined
  })
  return recount(shown, -lostRows)
}

function overListed(store: Store, view: View, root: Row, identity: string): Row {
  const create = store.pending.createOfTwin(identity)
  const overlaid = overRoot(store, view, root)
  // A twin may prove to be another row, so its key goes on a copy.
  const shown = remember(store, view, root, create ? { ...overlaid } : overlaid) as Row
  if (shown !== root) markKey(shown, create?.href ?? store.index.keyOf(identity))
  return shown
}

function withPendingRows(store: Store, view: View, list: ListData): ListData {
  if (!isWholeList(view.group, view.group.path)) return list
  const creates = [...store.pending.createsIn(view.group.path)].filter((create) => {
    if (!create.isShown || isLeaving(store, create.href)) return false
    return create.twin === undefined || !store.index.isInListOf(view, create.twin)
  })
  const rowsAt = (placement: string) =>
    creates
      .filter(({ intent }) => intent.placement === placement)
      .map((create) => pendingRowIn(view, create))
  return withNewRows(withNewRows(list, rowsAt('start'), 'start'), rowsAt('end'), 'end')
}

/** A pending row, with its values in the form that the view's other rows have them. */
function pendingRowIn(view: View, create: PendingCreate): Row {
  const known = view.overlaid.get(create)?.shown
  if (known) return known as Row
  const fields = Object.entries(create.intent.row)
  const row = Object.fromEntries(
    fields.map(([field, value]) => [field, asAnswered(value, exampleOf(view, field))]),
  )
  view.overlaid.set(create, { version: 0, shown: row })
  return row
}

function overRoot(store: Store, view: View, root: Row): Row {
  const copies = new Map(copiesIn(view, root).map((copy) => [copy.row, copy]))
  const updated = mapNodes(root, (node, original) => {
    const copy = copies.get(original)
    return copy && store.pending.touches(copy.identity) ? overCopy(store, copy, node) : node
  })
  return withoutNested(updated, (identity) => isLeaving(store, identity))
}

function overCopy(store: Store, copy: Copy, row: Row): Row {
  if (isReference(row)) return row
  let shown = row
  for (const [field, { identity, change }] of pendingFields(store, copy.identity)) {
    // A whole row may be given as the patch, but only the server can change which row it is.
    if (isHrefField(row, field)) continue
    const outcome = outcomeOf(heldField(store, copy, row, field, identity), change)
    if (follows(outcome)) shown = withField(copy.view, shown, field, change)
  }
  return shown
}

type PendingFields = Map<string, { identity: string; change: FieldChange }>

/** The last pending value of each field. Every value that it has had on the way passes for old. */
function pendingFields(store: Store, identity: string): PendingFields {
  const copies = store.index.copiesOf(store.index.aliases.namesOf(identity))
  const fields: PendingFields = new Map()
  for (const { intent, isShown, names } of store.pending.forRow(identity)) {
    if (intent.type !== 'update' || !isShown) continue
    const [target = identity] = names
    for (const [field, to] of Object.entries(intent.fields)) {
      const earlier = fields.get(field)?.change
      const old =
        earlier?.old ??
        orValues(oldValueOf(copies, target, field), intent.oldValues.get(field)?.values)
      if (earlier && old.values.length > 0) old.values.push(earlier.to)
      fields.set(field, {
        identity: target,
        change: { source: 'written', isAsSent: true, to, old },
      })
    }
  }
  return fields
}

function isLeaving(store: Store, identity: string): boolean {
  if (!store.pending.touches(identity)) return false
  return store.pending
    .forRow(identity)
    .some(({ intent, isShown }) => isShown && intent.type === 'remove')
}

/** The data may be an embedded page or a pending row, which the index does not have. */
function copiesIn(view: View, root: Row): Copy[] {
  return view.copies.get(root) ?? findCopies(view, root)
}
