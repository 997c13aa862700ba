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
  const id = idOf(row, tree.idField)
  if (holder && 'table' in holder) {
    if (id !== undefined && Object.hasOwn(changes, tree.idField)) {
      if (String(idOf(changes, tree.idField)) !== String(id)) {
        failAt(href, 'invalid_argument', `cannot change its ${tree.idField}. Create a new row.`)
      }
      delete changes[tree.idField]
    }
    holder.table.pinKey(row)
  }
  // A form may send the whole row back, with the href that was only made for it.
  if (hrefIn(changes) === place.path && !hrefIn(row)) delete changes.href
  if (replace) {
    for (const key of Object.keys(row)) {
      if (key !== 'href' && key !== tree.idField) delete row[key]
    }
  }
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

function existing(href: string, place: Place | undefined): Place {
  return place?.value == null ? failAt(href, 'not_found', 'is not in the data.') : place
}

function copyRow(name: string, value: unknown): Row {
  const copy = copyIn(value)
  return isRow(copy) ? copy : rejectArgument(name, 'an object', value)
}
