import { ApiBeeError, type BulkProgress, type Row } from '@api-bee/core'
import { oldValueOf } from '../cache/old-value.ts'
import { type Intent, identityOfTarget, type PendingWrite } from '../cache/pending.ts'
import { viewsThatCount } from '../cache/remove.ts'
import type { Store } from '../cache/store.ts'
import { jsonFieldsOf } from '../cache/values.ts'
import type { Binding } from '../provider/context.ts'
import type { Target } from './target.ts'

/** How to carry out a command, whose changes lie over the cache already. */
export interface Plan<Data = unknown> {
  send(): Promise<Data>
  /** What other tabs need to know of the answer. */
  receiptOf(data: Data): Receipt
  /** Takes the place of `send` for a write that another tab has sent. */
  takeReceipt(receipt: Receipt): Data
}

/** Hrefs and no values, since it outlasts a sign-out. */
export interface Receipt {
  done: string[]
  failed: string[]
}

/** What a plan is made with. */
export interface Planning extends Binding {
  signal: AbortSignal
  /** Lays a write over the cache. It goes again at the latest when the command ends. */
  lay(write: Omit<PendingWrite, 'madeAt' | 'isShown' | 'isSent'>): PendingWrite
  onProgress?: ((progress: BulkProgress) => void) | undefined
}

export function updateIntent({ index }: Store, { names }: Target, body: Row): Intent {
  const fields = jsonFieldsOf(body)
  const [identity = ''] = names
  const copies = index.copiesOf(names)
  const oldValues = new Map(
    Object.keys(fields).map((field) => [field, oldValueOf(copies, identity, field)]),
  )
  return { type: 'update', fields, oldValues }
}

export function removeIntent(store: Store, { names }: Target): Intent {
  return { type: 'remove', countedBy: viewsThatCount(store, names, store.now()) }
}

/** Waits for earlier writes to the same row, which a slow `onMutate` or a retry may hold up. */
export function turnOf({ pending }: Store, write: PendingWrite): Promise<void> {
  return new Promise((resolve) => {
    write.onTurn = () => {
      if (!pending.has(write) || pending.firstFor(identityOfTarget(write)) === write) resolve()
    }
    write.onTurn()
  })
}

export function notSentError(reason: string): ApiBeeError {
  return new ApiBeeError('conflict', `The write was not sent: ${reason}.`)
}

export function failedElsewhereError(href?: string): ApiBeeError {
  return new ApiBeeError('conflict', 'The write failed in another tab.', href ? { href } : {})
}
