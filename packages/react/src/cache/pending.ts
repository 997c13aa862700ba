import { identityOf, type Row } from '@api-bee/core'
import type { OldValue } from './changes.ts'
import { MultiMap } from './multi-map.ts'
import type { View } from './view.ts'
import type { Placement } from './view-data.ts'

/** What a write will do, if the server takes it. */
export type Intent =
  | { type: 'update'; fields: Row; oldValues: Map<string, OldValue> }
  | { type: 'remove'; countedBy: View[] }
  | { type: 'create'; collection: string; row: Row; placement: Placement }
  | { type: 'action' }

/** A write that is not yet confirmed. */
export interface PendingWrite<Of extends Intent = Intent> {
  intent: Of
  /** The row that it goes to, which is temporary for a create. It follows a row that moves. */
  href: string
  /** The identity of `href`, then the row's other names. */
  names: string[]
  /** The kind of row that it writes. */
  topic: string
  madeAt: number
  /** Whether it shows before it is confirmed. */
  isShown: boolean
  /** Whether the client has it, so that an event may be its confirmation. */
  isSent: boolean
  /** The fields as the client gets them. Its event has the same object. */
  body?: unknown
  /** For a create: a row that a read has brought meanwhile, and that looks like the new one. */
  twin?: string | undefined
  /** Why it can never be sent. */
  refusal?: unknown
  /** Called when it is first in its row's line, or has been dropped. */
  onTurn?: () => void
}

export type PendingCreate = PendingWrite<Extract<Intent, { type: 'create' }>>

/** The pending writes, in the order in which they were made. No step costs more as they add up. */
export class PendingWrites {
  /** Another after each change. */
  version = 0
  readonly #all = new Set<PendingWrite>()
  readonly #byRow = new MultiMap<string, PendingWrite>()
  readonly #byTopic = new MultiMap<string, PendingWrite>()
  readonly #byBody = new Map<unknown, PendingWrite>()
  readonly #creates = new MultiMap<string, PendingCreate>()
  readonly #byTwin = new Map<string, PendingCreate>()
  readonly #onChange: () => void

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  get size(): number {
    return this.#all.size
  }

  has(write: PendingWrite): boolean {
    return this.#all.has(write)
  }

  hasTopic(topic: string): boolean {
    return this.#byTopic.has(topic)
  }

  ofTopic(topic: string): ReadonlySet<PendingWrite> {
    return this.#byTopic.get(topic)
  }

  withBody(body: unknown): PendingWrite | undefined {
    return this.#byBody.get(body)
  }

  createsIn(collection: string): ReadonlySet<PendingCreate> {
    return this.#creates.get(collection)
  }

  /** The write to a row that goes next. */
  firstFor(identity: string): PendingWrite | undefined {
    return this.#byRow.get(identity).values().next().value
  }

  /** The create that a row is taken for. */
  createOfTwin(identity: string): PendingCreate | undefined {
    return this.#byTwin.get(identity)
  }

  touches(identity: string): boolean {
    return this.#byRow.has(identity) || this.#byTwin.has(identity)
  }

  /** The writes to a row, with those to a pending row that it is taken for. */
  forRow(identity: string): PendingWrite[] {
    const create = this.#byTwin.get(identity)
    const inherited = create ? this.#byRow.get(create.href) : []
    return [...inherited, ...this.#byRow.get(identity)]
  }

  add(write: PendingWrite): void {
    this.#all.add(write)
    this.#byTopic.add(write.topic, write)
    for (const name of write.names) this.#byRow.add(name, write)
    if (write.body) this.#byBody.set(write.body, write)
    if (isCreate(write)) this.#creates.add(write.intent.collection, write)
    for (const view of viewsCounting(write)) view.leaving.add(identityOfTarget(write))
    this.#changed()
  }

  end(write: PendingWrite): void {
    if (!this.#all.delete(write)) return
    this.#byTopic.delete(write.topic, write)
    this.#byBody.delete(write.body)
    for (const view of viewsCounting(write)) view.leaving.delete(identityOfTarget(write))
    if (isCreate(write)) {
      this.#creates.delete(write.intent.collection, write)
      this.setTwin(write, undefined)
    }
    this.#leaveLines(write)
    for (const name of write.names) this.firstFor(name)?.onTurn?.()
    write.onTurn?.()
    this.#changed()
  }

  /** Ends a write that failed. The writes to a row that was never created fail with it. */
  fail(write: PendingWrite, error: unknown): void {
    const followers = isCreate(write) ? [...this.#byRow.get(write.href)] : []
    for (const follower of followers) follower.refusal = error
    for (const each of [write, ...followers]) this.end(each)
  }

  /** Sends the writes that wait for a row to its new href. */
  follow(oldIdentity: string, href: string): void {
    const identity = identityOf(href) as string
    const moved = [...this.#byRow.get(oldIdentity)]
    const waiting = [...this.#byRow.get(identity)].filter((write) => !moved.includes(write))
    for (const write of [...moved, ...waiting]) this.#leaveLines(write)
    for (const write of moved) Object.assign(write, { href, names: [identity] })
    for (const write of [...moved, ...waiting].sort((a, b) => a.madeAt - b.madeAt)) {
      for (const name of write.names) this.#byRow.add(name, write)
    }
    this.firstFor(identity)?.onTurn?.()
    this.#changed()
  }

  /** Takes a row for a create's, until the answer says. A create that had that row gets the old. */
  setTwin(create: PendingCreate, twin: string | undefined): void {
    const rival = twin === undefined ? undefined : this.#byTwin.get(twin)
    const released = create.twin
    if (released !== undefined) this.#byTwin.delete(released)
    if (rival) this.#assignTwin(rival, released)
    this.#assignTwin(create, twin)
    this.#changed()
  }

  clear(): void {
    for (const write of [...this.#all].reverse()) this.end(write)
  }

  #assignTwin(create: PendingCreate, twin: string | undefined): void {
    create.twin = twin
    if (twin !== undefined) this.#byTwin.set(twin, create)
  }

  #leaveLines(write: PendingWrite): void {
    for (const name of write.names) this.#byRow.delete(name, write)
  }

  #changed(): void {
    this.version++
    this.#onChange()
  }
}

export function isCreate(write: PendingWrite | undefined): write is PendingCreate {
  return write?.intent.type === 'create'
}

export function identityOfTarget(write: PendingWrite): string {
  return write.names[0] as string
}

function viewsCounting({ intent, isShown }: PendingWrite): View[] {
  return intent.type === 'remove' && isShown ? intent.countedBy : []
}
