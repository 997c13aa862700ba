import { type ClientEvent, identityOf } from '@api-bee/core'
import type { Invalidation } from './changes.ts'
import { applyCreation } from './create.ts'
import { pathOf, topicOfList, topicOfRow } from './hrefs.ts'
import { outdatedViews } from './outdated.ts'
import { isCreate, type PendingWrite } from './pending.ts'
import { applyRemoval } from './remove.ts'
import { reset } from './reset.ts'
import { type Cause, DOUBT } from './scheduler.ts'
import type { Store } from './store.ts'
import { applyUpdate } from './update.ts'

type WriteEvent = Extract<ClientEvent, { type: 'create' | 'update' | 'remove' }>

/** Brings the cache in line with what a client reports. */
export function onClientEvent(store: Store, event: ClientEvent): void {
  if (event.type === 'reset') reset(store)
  else if (event.type === 'invalidate') store.inbox.run(() => invalidate(store, event.href))
  else store.inbox.run(() => confirm(store, event))
}

/** Applies a write and ends its pending form in one step, so that nothing flickers. */
function confirm(store: Store, event: WriteEvent): void {
  const identity = identityOf(event.href) as string
  const write = pendingWriteOf(store, event, identity)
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
  if (write) store.pending.end(write)
  store.notify()
}

function pendingWriteOf(
  store: Store,
  event: WriteEvent,
  identity: string,
): PendingWrite | undefined {
  if (event.type !== 'remove') return store.pending.withBody(event.fields)
  const first = store.pending.firstFor(identity)
  return first?.intent.type === 'remove' ? first : undefined
}

/** Refreshes a collection's lists, or a row's copies and the filtered lists that it may join. */
function invalidate(store: Store, href: string): void {
  const identity = identityOf(href) as string
  const names = [...new Set([...store.index.aliases.namesOf(identity), pathOf(identity)])]
  const at = store.now()
  const change: Invalidation = { type: 'invalidate', at, identity, names, cause: DOUBT }
  const holders = store.index.copiesOf(names).map((copy) => copy.view)
  store.log.add(change)
  store.scheduler.refresh([...holders, ...outdatedViews(store, change)], DOUBT)
  store.notify()
}
