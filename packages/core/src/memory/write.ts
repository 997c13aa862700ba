import { checkWhole, failAt, rejectArgument } from '../errors/errors.ts'
import type { Row } from '../identity/row.ts'
import { copyIn, hrefIn, isRow, own, put } from '../query/json.ts'
import { presentRow } from './present.ts'
import { idOf, naturalKey } from './table.ts'
import type { Place, Tree } from './tree.ts'

export function create(tree: Tree, href: string, attributes: Row, at: number | undefined): Row {
  checkWhole('at', at, 0)
  const place = existing(href, tree.find(href))
  const table = tree.tableAt(place)
  if (!table) failAt(href, 'unsupported', 'is not a collection, so no row can be created in it.')
  let row = copyRow('The attributes', attributes)
  const id = own(row, tree.idField)
  if (id != null && idOf(row, tree.idField) === undefined) {
    failAt(href, 'invalid_argument', `needs text or a number as ${tree.idField}.`)
  }
  const key = naturalKey(row, tree.idField)
  if (key === undefined) {
    row = { [tree.idField]: null, ...row }
    put(row, tree.idField, table.nextId())
  } else if (table.find(String(key))) {
    failAt(href, 'conflict', `already has a row whose ${tree.idField} is ${JSON.stringify(key)}.`)
  }
  table.insert(row, Math.min(at ?? Number.POSITIVE_INFINITY, table.rows.length))
  tree.changed()
  return presentRow(tree, tree.rowAt(place, table, row))
}

export function update(tree: Tree, href: string, patch: Row, replace: boolean | undefined): Row {
  const place = existing(href, tree.find(href))
  const { value: row, holder } = place
  if (!isRow(row) || tree.tableAt(place)) {
    failAt(href, 'unsupported', 'is not a single resource, so it cannot be updated.')
  }
  const changes = copyRow('The patch', patch)
  if (holder && 'table' in holder) {
    dropUnchangedId(href, row, changes, tree.idField)
    holder.table.pinKey(row)
  }
  // A form may send the whole row back, with the href that was only made for it.
  if (hrefIn(changes) === place.path && !hrefIn(row)) delete changes.href
  if (replace) clearAllButIdentity(row, tree.idField)
  for (const [key, value] of Object.entries(changes)) put(row, key, value)
  tree.changed()
  return presentRow(tree, place)
}

export function remove(tree: Tree, href: string): void {
  const place = existing(href, tree.locate(href))
  const { value, holder } = place
  if (holder && 'table' in holder) holder.table.delete(value as Row)
  else if (holder && isRow(value) && !tree.tableAt(place)) delete holder.row[holder.key]
  else failAt(href, 'unsupported', 'is not a single resource, so it cannot be removed.')
  tree.changed()
}

/** A patch may repeat a listed row's id, as text or as a number. It throws for any other id. */
function dropUnchangedId(href: string, row: Row, changes: Row, idField: string): void {
  const id = idOf(row, idField)
  if (id === undefined || !Object.hasOwn(changes, idField)) return
  if (String(idOf(changes, idField)) !== String(id)) {
    failAt(href, 'invalid_argument', `cannot change its ${idField}. Create a new row.`)
  }
  delete changes[idField]
}

function clearAllButIdentity(row: Row, idField: string): void {
  for (const key of Object.keys(row)) {
    if (key !== 'href' && key !== idField) delete row[key]
  }
}

function existing(href: string, place: Place | undefined): Place {
  return place?.value == null ? failAt(href, 'not_found', 'is not in the data.') : place
}

function copyRow(name: string, value: unknown): Row {
  const copy = copyIn(value)
  return isRow(copy) ? copy : rejectArgument(name, 'an object', value)
}
