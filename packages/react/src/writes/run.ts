import type { ApiBeeError, BulkProgress } from '@api-bee/core'
import { type Mutation, onlineManager } from '@tanstack/react-query'
import type { PendingWrite } from '../cache/pending.ts'
import type { Binding } from '../provider/context.ts'
import { type Command, isBulk, withCreatedHrefs, writesTo } from './command.ts'
import type { Letter, Outbox } from './outbox.ts'
import type { Plan, Planning } from './plan.ts'
import { BulkPlan } from './plan-bulk.ts'
import { planSingle } from './plan-single.ts'
import { newId, savedWriteOf, setSavedWrite, toSavedWrite } from './saved-write.ts'
import { forbid, sendOnce } from './send-once.ts'

interface RunOptions {
  /** The id of a restored write. */
  id?: string
  isShown: boolean
  /** Throws if the write cannot be made. */
  command(): Command
}

/** One mutation, from `mutate` or `hydrate` until it settles. */
export class Run implements Letter {
  onProgress: ((progress: BulkProgress) => void) | undefined
  isOver = false
  readonly #binding: Binding
  readonly #mutation: Mutation
  readonly #options: RunOptions
  readonly #aborter = new AbortController()
  readonly #writes: PendingWrite[] = []
  #begun: { command: Command; plan: Plan } | undefined
  /** It has an id from the time that it may be in storage, where other tabs can find it. */
  #id: string | undefined
  #outbox: Outbox | undefined
  #hasLeft = false

  constructor(binding: Binding, mutation: Mutation, options: RunOptions) {
    this.#binding = binding
    this.#mutation = mutation
    this.#options = options
    this.#id = options.id
  }

  get isWaiting(): boolean {
    return this.#mutation.state.isPaused
  }

  get hasFailed(): boolean {
    return this.#mutation.state.status === 'error'
  }

  get isOffline(): boolean {
    return this.isWaiting && !onlineManager.isOnline()
  }

  enter(outbox: Outbox): void {
    this.#outbox = outbox
    outbox.add(this)
  }

  /** Lays its changes over the cache, if they are not there yet. */
  begin(): Plan {
    this.#aborter.signal.throwIfAborted()
    if (this.#begun) return this.#begun.plan
    const command = this.#options.command()
    const planning = this.#planning()
    const plan = isBulk(command) ? new BulkPlan(planning, command) : planSingle(planning, command)
    this.#begun = { command, plan }
    if (this.isWaiting) this.save()
    return plan
  }

  beginQuietly(): void {
    try {
      this.begin()
    } catch {
      // `send` throws the same, and so the mutation reports it.
    }
  }

  async send(): Promise<unknown> {
    if (this.#outbox) await this.#awaitTurn(this.#outbox)
    const plan = this.begin()
    const needsClaim = !this.#hasLeft
    const send = () => {
      this.#hasLeft = true
      return plan.send()
    }
    const data = await (this.#id ? sendOnce(this.#id, plan, { needsClaim, send }) : send())
    const { store } = this.#binding
    // The client's event has ended a write as a rule, unless no provider is listening.
    store.inbox.run(() => {
      for (const write of this.#writes) store.pending.end(write)
      this.#finish()
    })
    return data
  }

  fail(error: unknown): void {
    if (this.isOver) return
    const { pending } = this.#binding.store
    for (const write of this.#writes) pending.fail(write, error)
    this.#finish()
  }

  /** Sends nothing more. If it is waiting, it leaves the cache, and no other tab may send it. */
  abort(reason: ApiBeeError): void {
    this.#aborter.abort(reason)
    if (this.#id && !this.#hasLeft) forbid(this.#id)
    if (!this.isWaiting) return
    this.#binding.store.queryClient.getMutationCache().remove(this.#mutation)
    runToFailure(this.#mutation)
  }

  /** Takes back a write whose mutation has left the cache while it was waiting. */
  discard(reason: ApiBeeError): void {
    this.#aborter.abort(reason)
    this.fail(this.#aborter.signal.reason)
  }

  /** Puts the write in the mutation's state, which is what React Query persists, and gives its id. */
  save(): string {
    this.#id ??= newId(this.#binding.store)
    if (!savedWriteOf(this.#mutation)) this.#store(this.#id)
    return this.#id
  }

  /** The create may leave storage before this write does, and take the temporary href with it. */
  onCreated(pendingHref: string): void {
    if (this.#id && this.#begun && writesTo(this.#begun.command, pendingHref)) this.#store(this.#id)
  }

  #store(id: string): void {
    if (!this.#begun) return
    const { client, store } = this.#binding
    const command = withCreatedHrefs(this.#begun.command, store.createdHrefs)
    const about = { id, client: client.name, madeAt: store.now() }
    const saved = toSavedWrite({ ...about, optimistic: this.#options.isShown }, command)
    setSavedWrite(this.#mutation, saved)
    this.#setPaused(this.isWaiting)
  }

  /** It counts as paused while it waits, so that a reload in the meantime does not lose it. */
  async #awaitTurn(outbox: Outbox): Promise<void> {
    this.#setPaused(true)
    await outbox.turnOf(this)
    this.#setPaused(false)
  }

  #setPaused(isPaused: boolean): void {
    const mutation = this.#mutation
    const action = { type: isPaused ? 'pause' : 'continue' } as const
    mutation.state = { ...mutation.state, isPaused }
    this.#binding.store.queryClient.getMutationCache().notify({ type: 'updated', mutation, action })
  }

  #finish(): void {
    const command = this.#begun?.command
    this.isOver = true
    this.#outbox?.delete(this, command?.type === 'create' ? command.pendingHref : undefined)
  }

  #planning(): Planning {
    const { store } = this.#binding
    const { isShown } = this.#options
    return {
      ...this.#binding,
      signal: this.#aborter.signal,
      onProgress: (progress) => this.onProgress?.(progress),
      lay: (planned) => {
        const write = { ...planned, madeAt: store.now(), isShown, isSent: false }
        this.#writes.push(write)
        store.pending.add(write)
        return write
      },
    }
  }
}

/** The cache will not wake a mutation that it has dropped, whose caller waits to hear of it. */
function runToFailure(mutation: Mutation): void {
  const wake = () => void mutation.continue().then(stop, stop)
  const stop = onlineManager.subscribe(wake)
  wake()
}
