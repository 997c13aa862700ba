import type { Change } from './changes.ts'

/** Longer than any read takes, so a change is still there when an older answer arrives. */
export const LOG_MS = 600_000

/** The recent confirmed changes, in the order in which they happened. */
export class ChangeLog {
  #changes: Change[] = []
  /** The latest write to each row. */
  readonly #lastWrites = new Map<string, Change>()

  add(change: Change): void {
    this.#forgetBefore(change.at - LOG_MS)
    // News dates from when its read began, which may be before changes that are here already.
    this.#changes.splice(this.#firstAfter(change.at), 0, change)
    if (change.type === 'news' || change.type === 'invalidate') return
    for (const name of change.names) this.#lastWrites.set(name, change)
  }

  since(time: number): Change[] {
    return this.#changes.slice(this.#firstAfter(time))
  }

  /** Whether the latest write to a row removed it. */
  isRemoved(identity: string): boolean {
    return this.#lastWrites.get(identity)?.type === 'remove'
  }

  clear(): void {
    this.#changes = []
    this.#lastWrites.clear()
  }

  #firstAfter(time: number): number {
    return this.#changes.findLastIndex((change) => change.at <= time) + 1
  }

  #forgetBefore(time: number): void {
    while (this.#changes[0] && this.#changes[0].at < time) {
      const expired = this.#changes.shift() as Change
      for (const name of expired.names) {
        if (this.#lastWrites.get(name) === expired) this.#lastWrites.delete(name)
      }
    }
  }
}
