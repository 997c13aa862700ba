import { type Delivery, supervised, supervisorOf } from '../adapter/supervisor.ts'
import type { WriteRequest } from '../adapter/types.ts'
import { failAt } from '../errors/errors.ts'
import { withoutQuery } from '../identity/href.ts'
import { hrefOf, identityOf } from '../identity/identity.ts'
import { checkIsAddress } from '../identity/kinds.ts'
import { isRow } from '../query/json.ts'
import { type Answer, type Change, reportsFailure } from './answer.ts'
import { type Context, call } from './context.ts'

/** One write on its way to an adapter. */
export interface Outgoing {
  change: Change
  /** The session in which it was asked for. */
  session: Context['session']
  signal: AbortSignal | undefined
  deliver(request: WriteRequest): unknown
  /** Whether an answer that may be a GET's, from `landing`, shows that the write was made. */
  isProvenBy(answer: Answer, landing: string): boolean
}

/** Hands a write to the adapter. Resolves only if the answer says that it was taken. */
export async function send(context: Context, outgoing: Outgoing): Promise<Answer> {
  const { change, session } = outgoing
  const { href } = change
  checkIsAddress(href)
  let delivery: Delivery | undefined
  const supervisor = {
    beforeWrite: () => checkSession(context, session, href),
    onWritten(latest: Delivery) {
      delivery = latest
    },
  }
  const result = await supervised(outgoing.signal, supervisor, (signal) =>
    call(href, signal, () => {
      // Not every adapter has a transport that does this.
      supervisorOf(signal).beforeWrite?.()
      const etag = context.etags.get(identityOf(href))?.etag || undefined
      return outgoing.deliver({ signal, etag, row: change.known })
    }),
  )
  context.reads.delete(identityOf(href))

  const body = isRow(result.json) ? result.json : {}
  const answer: Answer = {
    ...result,
    body,
    statedHref: statedHrefOf(context, body),
    isDeferred: delivery?.status === 202,
    divertedTo: delivery?.divertedTo,
  }
  checkTaken(outgoing, answer, delivery?.status)
  return answer
}

/** A write that was asked for before `reset` would leave with the next user's credentials. */
export function checkSession(context: Context, session: Context['session'], href: string): void {
  if (session !== context.session)
    failAt(href, 'conflict', 'was not written: the client was reset.')
}

function checkTaken(outgoing: Outgoing, answer: Answer, status: number | undefined): void {
  const { change } = outgoing
  const { divertedTo, body } = answer
  if (divertedTo !== undefined && !outgoing.isProvenBy(answer, divertedTo)) {
    const text = `was redirected to ${withoutQuery(divertedTo)}, which may have turned the write into a GET. Write to the URL that the server expects.`
    failAt(change.href, 'bad_response', text, { status, body: answer.json })
  }
  if (reportsFailure(change, answer)) {
    failAt(change.href, 'validation', 'was not written: the answer reports a failure.', {
      status,
      body,
    })
  }
}

function statedHrefOf(context: Context, body: Answer['body']): string | undefined {
  const stated = hrefOf(context.field(body, 'href'))
  return stated && context.resolve(stated)
}
