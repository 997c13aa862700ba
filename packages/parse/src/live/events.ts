import { matchesFilter, type PushedChange, type Row, type Where } from '@api-bee/core'
import { decodeRow } from '../rows/decode.ts'
import { hrefOf, rowHref } from '../rows/paths.ts'

/** What LiveQuery says of one row. `original` is the row before, if the user could read it. */
export interface LiveEvent {
  op: 'create' | 'enter' | 'update' | 'leave' | 'delete'
  object: Row
  original?: Row | undefined
}

/** A change for `api.receive`, or an href for `api.invalidate`. */
export type Effect = PushedChange | { type: 'invalidate'; href: string }

/** What an event means for a class under a filter, of which the server knows only a part. */
export function effectsOf(event: LiveEvent, className: string, where: Where): Effect[] {
  const after = toRow(className, event.object)
  const before = event.original && toRow(className, event.original)
  const isMember = (row: Row | undefined) => row !== undefined && matchesFilter(row, where)
  const href = rowHref(after)
  const classHref = hrefOf(className)

  // Without `original`, a row that no longer matches may have done so until now.
  const mayHaveLeft = before === undefined && (event.op === 'update' || event.op === 'leave')
  if (!mayHaveLeft && !isMember(before) && !isMember(after)) return []
  if (event.op === 'delete') return [{ type: 'remove', href }]
  if (mayHaveLeft) return [href, classHref].map((stale) => ({ type: 'invalidate', href: stale }))
  // A row that the ACL has just opened is as new to this user as one that was created.
  if (before === undefined) return [{ type: 'create', href: classHref, row: after }]

  const changed = changedFields(before, after)
  // Parse does not show what became of a row that its ACL now hides, and repeats the old one.
  if (event.op === 'leave' && Object.keys(changed).length === 0) return [{ type: 'remove', href }]
  const update: Effect = { type: 'update', href, row: { ...changed, ...identityIn(after) } }
  // No list can tell from its own filter that an ACL has moved a row in or out.
  const mayBeByAcl = event.op !== 'update' && 'ACL' in changed
  return mayBeByAcl ? [update, { type: 'invalidate', href: classHref }] : [update]
}

function toRow(className: string, { __type, className: _own, ...fields }: Row) {
  return decodeRow(className, fields)
}

/** Only these are passed on, so that an included row or a list's order is not disturbed for nothing. */
function changedFields(before: Row, after: Row): Row {
  const names = Object.keys({ ...before, ...after })
  const changed = names.filter(
    (name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]),
  )
  return Object.fromEntries(changed.map((name) => [name, after[name] ?? null]))
}

function identityIn(row: Row): Row {
  return '$href' in row ? { $href: row.$href, href: row.href } : { href: row.href }
}
