// A socket reports our own writes too, and may do so after a later write has been confirmed.
import type { ClientEvent, Row } from '@api-bee/core'
import { agree } from './values.ts'

export type WriteEvent = Extract<ClientEvent, { type: 'create' | 'update' | 'remove' }>

/** `outdated` is the echo of a write that a later one of ours has replaced. */
export type Hearing = 'news' | 'echo' | 'outdated'

/** How long after a write its echo is expected. */
const ECHO_MS = 10_000

interface Expected {
  event: WriteEvent
  at: number
}

/** Our recent writes whose echoes have not come, by row. */
export class Echoes {
  /** The row that was written longest ago is first. */
  readonly #expected = new Map<string, Expected[]>()

  expect(identity: string, event: WriteEvent, at: number): void {
    const earlier = this.#expected.get(identity) ?? []
    this.#expected.delete(identity)
    this.#forgetBefore(at - ECHO_MS)
    while (earlier[0] && earlier[0].at < at - ECHO_MS) earlier.shift()
    earlier.push({ event, at })
    this.#expected.set(identity, earlier)
  }

  /** Says what a pushed change is. Echoes come in order, so earlier ones are expected no more. */
  hear(identity: string, pushed: WriteEvent, now: number): Hearing {
    const expected = this.#expected.get(identity) ?? []
    const index = expected.findIndex(
      ({ event, at }) => now - at < ECHO_MS && repeats(pushed, event),
    )
    const later = index < 0 ? [] : expected.slice(index + 1)
    if (later.length > 0) this.#expected.set(identity, later)
    else this.#expected.delete(identity)
    if (index < 0) return 'news'
    return later.length > 0 ? 'outdated' : 'echo'
  }

  isAwaited(identity: string): boolean {
    return this.#expected.has(identity)
  }

  clear(): void {
    this.#expected.clear()
  }

  #forgetBefore(time: number): void {
    for (const [identity, expected] of this.#expected) {
      if ((expected.at(-1) as Expected).at >= time) return
      this.#expected.delete(identity)
    }
  }
}

function repeats(pushed: WriteEvent, own: WriteEvent): boolean {
  if (pushed.type !== own.type) return false
  if (pushed.type === 'update' && own.type === 'update') return isPartOf(pushed.fields, own.row)
  // A row is created or removed only once.
  return true
}

function isPartOf(fields: Row, row: Row): boolean {
  return Object.entries(fields).every(([field, value]) => agree(value, row[field]))
}
