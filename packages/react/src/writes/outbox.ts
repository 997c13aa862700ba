import { onlineManager } from '@tanstack/react-query'

/** A write in the outbox. */
export interface Letter {
  /** Hears that the create of a pending row has settled. */
  onCreated(pendingHref: string): void
}

/** The writes that were made offline. They leave one at a time, in the order in which they came. */
export class Outbox {
  /** Each letter, and how to wake it once it has asked for its turn. */
  readonly #letters = new Map<Letter, (() => void) | undefined>()
  #stopWatching: (() => void) | undefined

  add(letter: Letter): void {
    this.#letters.set(letter, undefined)
  }

  /** Resolves when the letter is first and the network is there, or when it has been deleted. */
  turnOf(letter: Letter): Promise<void> {
    if (!this.#letters.has(letter)) return Promise.resolve()
    this.#stopWatching ??= onlineManager.subscribe(() => this.#wakeFirst())
    return new Promise((resolve) => {
      this.#letters.set(letter, resolve)
      this.#wakeFirst()
    })
  }

  delete(letter: Letter, pendingHref: string | undefined): void {
    this.#letters.get(letter)?.()
    this.#letters.delete(letter)
    if (pendingHref) for (const later of this.#letters.keys()) later.onCreated(pendingHref)
    this.#wakeFirst()
    if (this.#letters.size > 0) return
    this.#stopWatching?.()
    this.#stopWatching = undefined
  }

  #wakeFirst(): void {
    if (onlineManager.isOnline()) this.#letters.values().next().value?.()
  }
}
