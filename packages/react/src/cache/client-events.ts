import { type ClientEvent, identityOf } from '@api-bee/core'
import type { Invalidation } from './changes.ts'
import { applyCreation } from './create.ts'
import type { WriteEvent } from './echoes.ts'
import { pathOf, topicOfList, topicOfRow } from './hrefs.ts'
import { LAG_MS } from './lag.ts'
import { outdatedViews } from './outdated.ts'
import { isCreate, type PendingWrite } from './pending.ts'
import { withoutKnownText, writtenFieldsOf } from './pushed.ts'
import { applyRemoval } from './remove.ts'
import { reset } from './reset.ts'
import { type Cause, DOUBT } from './scheduler.ts'
import type { Store } from './store.ts'
import { applyUpdate } from './update.ts'
import { areEqual, jsonFieldsOf } from './values.ts'

/** Brings the cache in line with what a client reports. */
export function onClientEvent(store: Store, event: ClientEvent): void {
  if (event.type === 'reset') {
    reset(store)
    return
  }
  const identity = identityOf(event.href) as string
  // The client reports a write before it counts it as answered.
  const isInFlight = store.client?.writesInFlight().has(identity) === true
  store.inbox.run(() => {
    if (event.type === 'invalidate') {
      invalidate(store, identity, causeOfInvalidation(store, identity, isInFlight))
    } else {
      take(store, event, identity, isInFlight)
    }
  })
}

/** Applies a write and ends its pending form in one step, so that nothing flickers. */
function take(store: Store, event: WriteEvent, identity: string, isInFlight: boolean): void {
  const write = pendingWriteOf(store, event, identity)
  const row = event.type === 'create' ? (identityOf(event.row) ?? '') : identity
  const isThroughClient = isInFlight && !isHookSending(store, event, identity)

  if (write || isThroughClient) {
    store.echoes.expect(row, event, store.now())
    apply(store, event, identity, write)
    if (write) store.pending.end(write)
  } else {
    takePushed(store, event, identity, row)
  }
  store.notify()
}

function takePushed(store: Store, event: WriteEvent, identity: string, row: string): void {
  const hearing = store.echoes.hear(row, event, store.now())
  if (hearing === 'outdated') doubtUnlessEchoed(store, row)
  if (hearing !== 'news') return
  if (event.type !== 'update') {
    apply(store, event, identity, undefined)
    return
  }
  const copies = store.index.copiesOf(store.index.aliases.namesOf(identity))
  const fields = writtenFieldsOf(event.fields, copies)
  apply(store, { ...event, fields, row: withoutKnownText(event.row, copies) }, identity, undefined)
}

/** If our later write is not echoed too, someone else may have put the earlier value back. */
function doubtUnlessEchoed(store: Store, identity: string): void {
  setTimeout(() => {
    if (store.echoes.isAwaited(identity)) store.inbox.run(() => invalidate(store, identity, DOUBT))
  }, LAG_MS)
}

function apply(
  store: Store,
  event: WriteEvent,
  identity: string,
  write: PendingWrite | undefined,
): void {
  const topic = event.type === 'create' ? topicOfList(identity) : topicOfRow(identity)
  const cause: Cause = write
    ? { type: 'own-write', topic: write.topic }
    : { type: 'other-write', topic }

  if (event.type === 'remove') {
    applyRemoval(store, identity, write?.madeAt ?? store.now(), cause)
  } else if (event.type === 'update') {
    applyUpdate(store, { identity, sent: event.fields, answer: event.row, cause, write })
  } else {
    const create = isCreate(write) ? write : undefined
    applyCreation(store, { collection: pathOf(identity), row: event.row, cause, write: create })
  }
}

function pendingWriteOf(
  store: Store,
  event: WriteEvent,
  identity: string,
): PendingWrite | undefined {
  const exact = event.type === 'remove' ? undefined : store.pending.withBody(event.fields)
  if (exact) return exact
  const first = store.pending.firstFor(identity)
  return first?.isSent && isConfirmedBy(first, event) ? first : undefined
}

/** A removal has no body to be known by, and neither has a row of a bulk update. */
function isConfirmedBy({ intent, body }: PendingWrite, event: WriteEvent): boolean {
  if (event.type === 'remove') return intent.type === 'remove'
  if (intent.type !== 'update' || body !== undefined) return false
  return areEqual(intent.fields, jsonFieldsOf(event.fields))
}

/** Whether what is in flight is a hook's write, whose own event would have been recognised. */
function isHookSending({ pending }: Store, event: WriteEvent, identity: string): boolean {
  if (event.type === 'create') return pending.createsIn(pathOf(identity)).size > 0
  const first = pending.firstFor(identity)
  return first?.isSent === true && first.intent.type !== 'action'
}

/** An action invalidates its row, and so does a write that another tab sent. Both come in bursts. */
function causeOfInvalidation(store: Store, identity: string, isInFlight: boolean): Cause {
  const [create] = store.pending.createsIn(identity)
  const write = store.pending.firstFor(identity) ?? create
  if (write) return { type: 'own-write', topic: write.topic }
  return isInFlight ? { type: 'other-write', topic: topicOfRow(identity) } : DOUBT
}

/** Refreshes a collection's lists, or a row's copies and the filtered lists that it may join. */
function invalidate(store: Store, identity: string, cause: Cause): void {
  const names = [...new Set([...store.index.aliases.namesOf(identity), pathOf(identity)])]
  const at = store.now()
  const change: Invalidation = { type: 'invalidate', at, identity, names, cause }
  const holders = store.index.copiesOf(names).map((copy) => copy.view)
  store.log.add(change)
  store.scheduler.refresh([...holders, ...outdatedViews(store, change)], cause)
  store.notify()
}
