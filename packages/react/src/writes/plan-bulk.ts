import {
  ApiBeeError,
  type BulkOptions,
  type BulkResult,
  identityOf,
  removeMany,
  updateMany,
} from '@api-bee/core'
import type { PendingWrite } from '../cache/pending.ts'
import { isPendingRow } from '../cache/rows.ts'
import type { BulkCommand } from './command.ts'
import {
  failedElsewhereError,
  type Plan,
  type Planning,
  type Receipt,
  removeIntent,
  turnOf,
  updateIntent,
} from './plan.ts'
import { knownRowAt, neverCreated, orphanTarget, targetOf } from './target.ts'

const POLL_MS = 25

/** A write to many rows. Each is a pending write of its own, so a refused one comes back alone. */
export class BulkPlan implements Plan<BulkResult> {
  readonly #planning: Planning
  readonly #command: BulkCommand
  /** Each row's write, in the order given. */
  readonly #writes: PendingWrite[] = []
  /** The rows that are settled, with the error of each that failed. */
  readonly #outcomes = new Map<PendingWrite, ApiBeeError | undefined>()
  #failures = 0

  constructor(planning: Planning, command: BulkCommand) {
    this.#planning = planning
    this.#command = command
    if (Array.isArray(command.rows)) this.#lay(command.rows)
  }

  async send(): Promise<BulkResult> {
    const { store, signal } = this.#planning
    for (const write of this.#writes) await turnOf(store, write)
    signal.throwIfAborted()
    for (const write of this.#writes.filter(({ href }) => isPendingRow(href))) {
      this.#settle(write, (write.refusal as ApiBeeError) ?? neverCreated(write.href))
    }
    try {
      await this.#writeRows()
    } catch (error) {
      if (!signal.aborted || this.#writes.length === 0) throw error
      await this.#giveUp()
    }
    return this.#result()
  }

  receiptOf({ done, failed }: BulkResult): Receipt {
    return { done, failed: failed.map(({ href }) => href) }
  }

  takeReceipt({ done, failed }: Receipt): BulkResult {
    for (const href of done) this.#planning.client.invalidate(href)
    return { done, failed: failed.map((href) => ({ href, error: failedElsewhereError(href) })) }
  }

  #lay(hrefs: readonly string[]): void {
    const { store, lay } = this.#planning
    const command = this.#command
    const targets = hrefs.map((href) => orphanTarget(store, href) ?? targetOf(this.#planning, href))
    for (const target of new Map(targets.map((each) => [each.names[0], each])).values()) {
      const intent =
        command.type === 'updateMany'
          ? updateIntent(store, target, command.fields)
          : removeIntent(store, target)
      this.#writes.push(lay({ ...target, intent }))
    }
    this.#report()
  }

  #writeRows(): Promise<unknown> {
    const { client, signal } = this.#planning
    const command = this.#command
    const sent = new Map<unknown, PendingWrite[]>()
    const options: BulkOptions = {
      signal,
      concurrency: command.concurrency,
      onStart: (hrefs) => {
        if (!Array.isArray(command.rows)) this.#lay(hrefs)
        for (const write of this.#unsettled()) {
          const identity = identityOf(write.href)
          write.isSent = true
          sent.set(identity, [...(sent.get(identity) ?? []), write])
        }
      },
      onRow: (href, error) => {
        for (const write of sent.get(identityOf(href)) ?? []) this.#settle(write, error)
      },
    }
    const rows = Array.isArray(command.rows)
      ? this.#unsettled().map(({ href }) => knownRowAt(this.#planning, href))
      : command.rows
    if (command.type === 'removeMany') return removeMany(client, rows, options)
    return updateMany(client, rows, command.fields, options)
  }

  /** Rows that were not sent come back. Those in flight may be written, and are awaited. */
  async #giveUp(): Promise<void> {
    while (this.#unsettled().length > 0) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS))
      const inFlight = this.#planning.client.writesInFlight()
      const unsent = this.#unsettled().filter(({ href }) => !inFlight.has(identityOf(href) ?? ''))
      for (const write of unsent) this.#settle(write, this.#abortError(write))
    }
  }

  #abortError({ href }: PendingWrite): ApiBeeError {
    const { code, message } = this.#planning.signal.reason as ApiBeeError
    return new ApiBeeError(code, message, { href })
  }

  #settle(write: PendingWrite, error: ApiBeeError | undefined): void {
    const { store } = this.#planning
    if (this.#outcomes.has(write)) return
    this.#outcomes.set(write, error)
    if (error) this.#failures++
    store.inbox.run(() => store.pending.end(write))
    this.#report()
  }

  #report(): void {
    const failed = this.#failures
    const done = this.#outcomes.size - failed
    this.#planning.onProgress?.({ done, failed, total: this.#writes.length })
  }

  #unsettled(): PendingWrite[] {
    return this.#writes.filter((write) => !this.#outcomes.has(write))
  }

  #result(): BulkResult {
    const result: BulkResult = { done: [], failed: [] }
    for (const write of this.#writes) {
      const error = this.#outcomes.get(write)
      if (error) result.failed.push({ href: write.href, error })
      else result.done.push(write.href)
    }
    return result
  }
}
