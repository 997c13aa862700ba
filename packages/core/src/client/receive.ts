import { withHref } from '../context/address.ts'
import type { Context } from '../context/context.ts'
import { keepCarriedEtags } from '../context/etags.ts'
import { toRow } from '../context/read-row.ts'
import { rejectArgument } from '../errors/errors.ts'
import type { ClientEvent, PushedChange } from '../handles/client.ts'
import { hrefOf, identityFieldOf, identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { kindOf } from '../query/kind.ts'

/** Tells subscribers of a change that was made elsewhere, as if it were a write of ours. */
export function receive(context: Context, change: PushedChange): void {
  if (kindOf(change) !== 'Object') {
    rejectArgument('A received change', 'an object such as { type, row } (is it parsed?)', change)
  }
  const event = eventOf(context, change)
  // A read in flight began before the change, so nobody else may join it.
  context.reads.delete(identityOf(event.href))
  if ('row' in event) keepCarriedEtags(context, [event.row])
  context.emit(event)
}

function eventOf(context: Context, change: PushedChange): ClientEvent & { href: string } {
  const { type } = change
  switch (type) {
    case 'create': {
      const href = resolved(context, change.href, "A received create's href", "its collection's")
      const row = context.row(checkedRow(change.row), href)
      if (!hrefOf(row)) rejectArgument('A received row', 'one with an href or an id', change.row)
      return { type, href, row, fields: fieldsOf(row) }
    }
    case 'update': {
      const pushed = checkedRow(change.row)
      const stated = change.href ?? hrefOf(pushed) ?? context.field(pushed, 'href')
      const href = resolved(context, stated, "A received update's href", 'in the row or beside it')
      const read = toRow(context, pushed, href)
      const row = hrefOf(read) ? read : withHref(read, href)
      return { type, href, row, fields: fieldsOf(row) }
    }
    case 'remove':
      return {
        type,
        href: resolved(context, change.href, "A received removal's href", "the row's"),
      }
    default:
      return rejectArgument("A received change's type", "'create', 'update' or 'remove'", type)
  }
}

function resolved(context: Context, href: unknown, name: string, expected: string): string {
  return typeof href === 'string' && href
    ? context.resolve(href)
    : rejectArgument(name, expected, href)
}

function checkedRow(row: unknown): Row {
  return kindOf(row) === 'Object'
    ? (row as Row)
    : rejectArgument('A received row', 'an object', row)
}

/** All but the row's identity. */
function fieldsOf(row: Entry): Row {
  const { [identityFieldOf(row)]: _identity, ...fields } = row
  return fields
}
