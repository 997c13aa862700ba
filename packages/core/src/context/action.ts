import { failAt, rejectArgument } from '../errors/errors.ts'
import { childHref, identityOf } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'
import { type Change, isAnswerTheRow } from './answer.ts'
import type { Context } from './context.ts'
import { keepEtag } from './etags.ts'
import { inOrder } from './queue.ts'
import { toRow } from './read-row.ts'
import { send } from './send.ts'
import type { WriteOptions } from './write.ts'

/** What an action was answered with. `row` is there if that is the row itself. */
export interface ActionResult {
  json: unknown
  row: Entry | undefined
}

/** Runs an action in its turn among the row's writes, then tells subscribers. */
export async function runAction(
  context: Context,
  href: string,
  name: string,
  body: unknown,
  { signal, known = {}, onMove }: WriteOptions,
): Promise<ActionResult> {
  const { adapter, session, queues, etags } = context
  checkName(name)
  if (!adapter.action)
    failAt(href, 'unsupported', 'has no actions: its adapter has no action method.')

  return inOrder(queues, identityOf(href), async (line) => {
    const change: Change = { href: line.movedTo ?? href, fields: {}, known }
    if (line.movedTo) onMove?.(line.movedTo)
    const answer = await send(context, {
      change,
      session,
      signal,
      deliver: (request) => adapter.action?.(change.href, name, body, request),
      isProvenBy: (answer) => isAnswerTheRow(change, answer),
    })
    const row = isAnswerTheRow(change, answer)
      ? toRow(context, answer.body, change.href)
      : undefined
    if (row) keepEtag(etags, row, answer.etag)
    else keepEtag(etags, { href: change.href }, undefined)
    if (session === context.session) {
      if (row) context.emit({ type: 'update', href: change.href, row, fields: {} })
      // What an action changes is not known, so any list may have gained or lost the row.
      context.client.invalidate(change.href)
    }
    return { json: answer.json, row }
  })
}

function checkName(name: unknown): void {
  const isPath = typeof name === 'string' && name.split('/').every((part) => childHref('/', part))
  if (!isPath) rejectArgument('An action', "a name such as 'cancel'", name)
}
