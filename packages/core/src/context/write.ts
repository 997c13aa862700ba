import type { WriteRequest } from '../adapter/types.ts'
import { failAt, rejectArgument } from '../errors/errors.ts'
import type { ClientEvent } from '../handles/client.ts'
import type { RequestOptions } from '../handles/options.ts'
import { identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { kindOf } from '../query/kind.ts'
import { type Answer, type Change, provesCreate, provesUpdate } from './answer.ts'
import type { Context } from './context.ts'
import { outcomeOfCreate, outcomeOfRemove, outcomeOfUpdate } from './outcome.ts'
import { inOrder, moveLine } from './queue.ts'
import { send } from './send.ts'

export type WriteType = 'create' | 'update' | 'remove'

/** What core's own callers may add to a write. */
export interface WriteOptions extends RequestOptions {
  /** What is known of the row, which helps to tell it from other things in the answer. */
  known?: Row | undefined
  /** Hears the row's new href if this write, or one that it waited for, moved it. */
  onMove?: ((href: string) => void) | undefined
  /** Takes the place of the adapter's method, for a write that goes in a batch. */
  deliver?: ((href: string, request: WriteRequest) => unknown) | undefined
}

const OUTCOMES = { create: outcomeOfCreate, update: outcomeOfUpdate, remove: outcomeOfRemove }
const PROOFS = { create: provesCreate, update: provesUpdate, remove: () => false }

/** Sends a write after all earlier ones to its href, then tells subscribers. */
export async function write(
  context: Context,
  type: WriteType,
  href: string,
  fields: Row,
  { signal, known = {}, onMove, deliver }: WriteOptions = {},
): Promise<Entry> {
  checkWritable(context, type, href)
  checkFields(fields)
  const { session, queues, etags } = context

  return inOrder(queues, identityOf(href), async (line) => {
    const change: Change = { href: line.movedTo ?? href, fields, known }
    if (line.movedTo) onMove?.(line.movedTo)
    const answer = await send(context, {
      change,
      session,
      signal,
      deliver: (request) =>
        deliver ? deliver(change.href, request) : deliverAlone(context, type, change, request),
      isProvenBy: (answer: Answer, landing) => PROOFS[type](change, answer, landing),
    })
    const { row, movedTo } = await OUTCOMES[type](context, { change, answer, etags, signal })
    if (movedTo) {
      moveLine(queues, line, identityOf(movedTo), movedTo)
      onMove?.(movedTo)
    }
    if (session === context.session) context.emit(eventOf(type, change, row))
    return row
  })
}

export function checkWritable({ adapter }: Context, type: WriteType, href: string): void {
  if (!adapter[type]) {
    failAt(href, 'unsupported', `is read-only: its adapter has no ${type} method.`)
  }
}

export function checkFields(fields: unknown): void {
  if (kindOf(fields) !== 'Object') rejectArgument('The fields', 'an object', fields)
}

function deliverAlone(
  { adapter }: Context,
  type: WriteType,
  { href, fields }: Change,
  request: WriteRequest,
): unknown {
  if (type === 'remove') return adapter.remove?.(href, request)
  return adapter[type]?.(href, fields, request)
}

function eventOf(type: WriteType, { href, fields }: Change, row: Entry): ClientEvent {
  return type === 'remove' ? { type, href } : { type, href, row, fields }
}
