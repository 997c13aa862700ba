// Whether a request could have another answer after a change. Nothing here touches the cache.
import { matchesFilter, type Row } from '@api-bee/core'
import type { Change, Creation, RowChange } from './changes.ts'
import {
  collectionOf,
  isHomeOf,
  lastSegmentOf,
  parentOf,
  pathOf,
  spells,
  topicOfList,
  topicOfRow,
} from './hrefs.ts'
import { rowIdentity } from './rows.ts'
import { isContainer } from './values.ts'
import type { Group } from './view.ts'

/** How a group's views have the row: at their top level, only inside other rows, or not at all. */
export type Holding = 'top' | 'nested' | 'none'

const FOREIGN_KEY = /(_id|Id|ID)s?$/

/** Whether a change calls for reading all of a group's views again. */
export function outdates(change: Change, group: Group, holding: Holding): boolean {
  switch (change.type) {
    case 'update':
      return updateOutdates(change, group, holding)
    case 'create':
      return group.topics.has(topicOfList(change.collection)) || mayList(group, change.identity)
    case 'remove':
      return mayList(group, change.identity)
    case 'invalidate':
      if (group.path === pathOf(change.identity)) return true
      if (!mayList(group, change.identity)) return false
      return group.isMetaShown || choosesRows(group, change.identity)
    case 'news':
      return false
  }
}

/** Whether a list must have a new row, on one of its pages. */
export function mustList(group: Group, { collection, row }: Creation): boolean {
  const { query, skip } = group.request
  if (!group.isList || group.isTailored || skip || group.path !== collection) return false
  try {
    return matchesFilter(row, query?.where ?? {})
  } catch {
    // The filter has an operator that only the server knows.
    return false
  }
}

/** Whether a copy includes a related row, such as `queue`, whose key, `queue_id`, has changed. */
export function includesOldRelation(row: Row, { changed, fields }: RowChange): boolean {
  return changed.some((field) => {
    const name = field.replace(FOREIGN_KEY, '')
    if (name === field) return false
    return [name, `${name}s`].some((each) => Object.hasOwn(row, each) && !fields.has(each))
  })
}

function mayList(group: Group, identity: string): boolean {
  return group.topics.has(topicOfRow(identity))
}

function choosesRows(group: Group, identity: string): boolean {
  const { where, orderBy } = group.request.query ?? {}
  return group.isTailored || Boolean(where ?? orderBy) || !isHomeOf(group.path, identity)
}

function updateOutdates(change: RowChange, group: Group, holding: Holding): boolean {
  if (change.changed.length === 0) return false
  if (!group.isList) return outdatesOpened(change, group, holding)
  const mayHaveRow = change.names.some((name) => mayList(group, name))
  if (!mayHaveRow && holding === 'none') return false
  if (mayHaveRow && group.isMetaShown) return true
  if (group.isTailored || namesChangedField(group, change)) return true
  if (holding !== 'none' && mayIncludeOtherRow(group, change)) return true
  return mayHaveRow && pathMayChoose(change, group, holding)
}

function outdatesOpened(change: RowChange, group: Group, holding: Holding): boolean {
  if (!group.isTailored || group.id === change.identity) return false
  return holding !== 'none' || group.path === change.identity
}

function namesChangedField(group: Group, { changed }: RowChange): boolean {
  const { where, orderBy, include } = group.request.query ?? {}
  if (!where && !orderBy && !include) return false
  // Values are among these words too, which at worst costs a read.
  const words = JSON.stringify([where, orderBy, include]).split(/"-?|\./)
  return changed.some((field) => words.includes(field))
}

function mayIncludeOtherRow(group: Group, { changed }: RowChange): boolean {
  if (!group.request.query?.include) return false
  return changed.some((field) => FOREIGN_KEY.test(field))
}

/** A path can be a filter, as `/columns/3/cards` and `/favorites` are. */
function pathMayChoose(change: RowChange, group: Group, holding: Holding): boolean {
  if (pathSpellsChange(group.path, change)) return true
  if (change.names.some((name) => isHomeOf(group.path, name))) return false
  // A comment under one post does not turn up under another, unless the change names that post.
  const livesUnderParent = parentOf(collectionOf(change.identity)) !== ''
  return holding === 'top' || !livesUnderParent
}

function pathSpellsChange(path: string, { changed, fields }: RowChange): boolean {
  const segments = parentOf(path).split('/').slice(1)
  return changed.some((field) => {
    const { to, old } = fields.get(field) ?? {}
    const keys = [to, ...(old?.values ?? [])].flat().map(keyOf)
    return segments.some((segment) => keys.some((key) => spells(segment, key)))
  })
}

/** The id in a value that may be an id, an href or a related row. */
function keyOf(value: unknown): unknown {
  if (isContainer(value)) return value.id ?? keyOf(rowIdentity(value))
  return typeof value === 'string' ? lastSegmentOf(value) : value
}
