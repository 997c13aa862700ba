// When a copy disagrees with the row at its own href, the server is asked which kind of field it is.
import type { Row } from '@api-bee/core'
import type { Landing } from './arrival.ts'
import { patchCopies } from './patch.ts'
import { doubt } from './revise.ts'
import { isHrefField } from './rows.ts'
import { DOUBT } from './scheduler.ts'
import type { Store } from './store.ts'
import { agree } from './values.ts'
import { type Copy, fieldKindOf, rememberFieldKind, type View } from './view.ts'

/** Has a view read again if it is older than an opened row, and disagrees with it. */
export function compareWithOpenedRows(store: Store, landing: Landing): void {
  for (const copy of landing.fresh()) {
    const names = store.index.aliases.namesOf(copy.identity)
    if (copy.standing !== 'opened') compareLateCopy(store, landing, copy, names)
    else if (!landing.replaced(copy)) {
      for (const other of store.index.copiesOf(names)) compare(store, other, copy.view)
    }
  }
}

/** After that read, a field that still differs is the view's own, and one that agrees is shared. */
export function settleDoubts(store: Store, view: View): void {
  for (const [identity, rowValues] of view.doubts) {
    const copies = store.index.copiesOf([identity]).filter((copy) => copy.view === view)
    for (const [field, value] of Object.entries(rowValues)) {
      const holding = copies.filter((copy) => Object.hasOwn(copy.row, field))
      const kind = holding.every((copy) => agree(copy.row[field], value)) ? 'shared' : 'own'
      for (const copy of holding) rememberFieldKind(copy, field, kind)
    }
  }
  view.doubts.clear()
}

function compareLateCopy(store: Store, { origin }: Landing, copy: Copy, names: string[]): void {
  const opened = names.map((name) => store.views.openedAt(name)).find((view) => view?.data)
  if (!opened || opened.group.isTailored || origin === 'embedded') return
  const differing = compare(store, copy, opened)
  // What the user has seen from the server does not give way to what was stored before it.
  if (differing && origin === 'restored' && opened.isFirstHand && copy.standing === 'home') {
    patchCopies(store, copy.view, [copy], (_, row) => ({ ...row, ...differing }))
  }
}

/** Doubts a copy, and returns the row's values of the fields in which it differs. */
function compare(store: Store, copy: Copy, opened: View): Row | undefined {
  if (copy.view.askedAt >= opened.askedAt) return undefined
  // Data that came together, as from one render on a server, differs for reasons of its own.
  if (!opened.isFirstHand && !copy.view.isFirstHand) return undefined
  const row = opened.data as Row
  const differing = Object.entries(row).filter(([field, value]) => {
    if (isHrefField(row, field) || !Object.hasOwn(copy.row, field)) return false
    if (store.listFields.includes(field) || fieldKindOf(copy, field) === 'own') return false
    return !agree(copy.row[field], value)
  })
  if (differing.length === 0) return undefined
  for (const [field, value] of differing) doubt(copy, field, value)
  store.scheduler.refresh([copy.view], DOUBT)
  return Object.fromEntries(differing)
}
