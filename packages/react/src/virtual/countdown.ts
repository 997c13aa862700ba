/** A timer that starts over each time that it is set. */
export class Countdown {
  readonly #ms: number
  readonly #onEnd: () => void
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(ms: number, onEnd: () => void) {
    this.#ms = ms
    this.#onEnd = onEnd
  }

  get isRunning(): boolean {
    return this.#timer !== undefined
  }

  restart(): void {
    this.stop()
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      this.#onEnd()
    }, this.#ms)
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}
