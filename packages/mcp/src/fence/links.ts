// The rows that a write would link to, and those that it would unlink.
import type { Row } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import type { Call } from '../tools/tool.ts'
import { clientOf, isOpen } from './access.ts'
import { type Fence, isScoped, type Link } from './declare.ts'
import { holds, hrefIn } from './href.ts'
import { hrefOf, isEnvelope, isObject } from './json.ts'
import { findRow, inTurns } from './rows.ts'

/** Reads each row that a link is to point at, through its own fence, and returns them. */
export async function readLinked(
  call: Call,
  field: string,
  to: Fence,
  value: unknown,
): Promise<unknown> {
  const references = [value].flat()
  const { maxPerPage } = call.settings
  if (references.length > maxPerPage) refuse('limit', `Link at most ${maxPerPage} rows at once.`)
  if (!isOpen(call, to)) refuse('unsupported', `${field} needs a caller with a tenant.`)

  const rows = await inTurns(call, references, async (reference) => {
    if (reference === null) return null
    const row = await linkedRow(call, to, reference)
    if (row) return row
    return refuse('invalid_argument', `${field} must be the {"href"} or id of a row of ${to.name}.`)
  })
  return Array.isArray(value) ? rows : rows[0]
}

/** A caller sees only part of a list that crosses a scope, so writing it back would drop the rest. */
export async function checkReplaced(
  call: Call,
  field: string,
  { to, kind }: Link,
  held: unknown,
): Promise<void> {
  if (!isScoped(to)) return
  const reject = () =>
    refuse('unsupported', `${field} cannot be replaced: it may hold rows that you cannot see.`)
  let items = held
  if (isObject(held)) {
    const href = hrefOf(held)
    if (href && holds(clientOf(call), to, href)) return
    if (!isEnvelope(held) && kind.endsWith('one')) return
    items = held.entries ?? []
    if (Number(held.total_entries) !== (items as unknown[]).length) reject()
  }
  if (!Array.isArray(items)) return
  await inTurns(call, items, async (item) => {
    const reference = isObject(item) ? (hrefOf(item) ?? item.id) : item
    if (item !== null && !(await linkedRow(call, to, reference))) reject()
  })
}

async function linkedRow(call: Call, to: Fence, reference: unknown): Promise<Row | undefined> {
  const href = targetOf(to, reference)
  if (!href || !holds(clientOf(call), to, href)) return undefined
  return (await findRow(call, [to], href))?.row
}

function targetOf(fence: Fence, reference: unknown): string | undefined {
  if (typeof reference === 'string' || typeof reference === 'number') {
    return hrefIn(fence, reference)
  }
  if (!isObject(reference) || Object.keys(reference).length !== 1) return undefined
  return typeof reference.href === 'string' ? reference.href : undefined
}
