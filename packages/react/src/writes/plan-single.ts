import { type Entry, identityOf, type Row } from '@api-bee/core'
import { handOver } from '../cache/create.ts'
import { pathOf, topicOfList } from '../cache/hrefs.ts'
import { isCreate, type PendingWrite } from '../cache/pending.ts'
import { hrefOf } from '../cache/rows.ts'
import { jsonFieldsOf } from '../cache/values.ts'
import type { SingleCommand } from './command.ts'
import { type Plan, type Planning, removeIntent, turnOf, updateIntent } from './plan.ts'
import { resourceAt, targetOf } from './target.ts'

/** A pending write, and how to send it to the href that its row then has. */
interface Laid {
  write: PendingWrite
  deliver(href: string): Promise<unknown>
}

/** Plans a write to one row. */
export function planSingle(planning: Planning, command: SingleCommand): Plan {
  const { client, store, signal } = planning
  const { write, deliver } = lay(planning, command)
  return {
    async send() {
      await turnOf(store, write)
      signal.throwIfAborted()
      if (write.refusal) throw write.refusal
      write.isSent = true
      return deliver(write.href)
    },
    receiptOf(data) {
      const href = command.type === 'create' ? hrefOfCreated(data as Entry) : write.href
      return { done: href ? [href] : [], failed: [] }
    },
    takeReceipt({ done: [href] }) {
      if (isCreate(write) && href) handOver(store, write, { href })
      client.invalidate(command.type === 'create' ? command.href : write.href)
      return 'fields' in command ? rowOf(command.fields, href) : undefined
    },
  }
}

function lay(planning: Planning, command: SingleCommand): Laid {
  if (command.type === 'create') return layCreate(planning, command)
  const { store } = planning
  const target = targetOf(planning, command.href)
  switch (command.type) {
    case 'update': {
      const body = command.fields
      return {
        write: planning.lay({ ...target, intent: updateIntent(store, target, body), body }),
        deliver: (href) => resourceAt(planning, href).update(body),
      }
    }
    case 'remove':
      return {
        write: planning.lay({ ...target, intent: removeIntent(store, target) }),
        deliver: (href) => resourceAt(planning, href).remove(),
      }
    case 'action':
      return {
        write: planning.lay({ ...target, intent: { type: 'action' } }),
        deliver: (href) => resourceAt(planning, href).action(command.name, command.body),
      }
  }
}

function layCreate(planning: Planning, command: SingleCommand & { type: 'create' }): Laid {
  const { fields, pendingHref, at: placement } = command
  const handle = planning.client.collection(command.href)
  const collection = pathOf(identityOf(handle.href) ?? '')
  const write = planning.lay({
    href: pendingHref,
    names: [pendingHref],
    topic: topicOfList(collection),
    intent: { type: 'create', collection, row: rowOf(fields, pendingHref), placement },
    body: fields,
  })
  return { write, deliver: () => handle.create(fields) }
}

/** Beside a field named `href`, a row's identity goes in `$href`. */
function rowOf(sent: Row, href: string | undefined): Row {
  const fields = jsonFieldsOf(sent)
  return href ? { ...fields, ['href' in fields ? '$href' : 'href']: href } : fields
}

function hrefOfCreated(row: Entry): string | undefined {
  return identityOf(row) === undefined ? undefined : hrefOf(row)
}
