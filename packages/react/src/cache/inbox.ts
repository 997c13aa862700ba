import { notifyManager } from '@tanstack/react-query'

/** How long changes may keep the thread before the browser gets a turn. */
const SLICE_MS = 8

/** Runs tasks in order: at once as a rule, and over several turns when they come in a flood. */
export class Inbox {
  #waiting: (() => void)[] = []
  #spentMs = 0
  #isRunning = false
  #hasNextTurn = false

  run(task: () => void): void {
    this.#waiting.push(task)
    this.#work()
  }

  clear(): void {
    this.#waiting = []
  }

  #work(): void {
    if (this.#isRunning) return
    this.#isRunning = true
    try {
      notifyManager.batch(() => this.#workForSlice())
    } finally {
      this.#isRunning = false
      this.#awaitNextTurn()
    }
  }

  #workForSlice(): void {
    while (this.#spentMs < SLICE_MS) {
      const task = this.#waiting.shift()
      if (!task) return
      const start = performance.now()
      task()
      this.#spentMs += performance.now() - start
    }
  }

  #awaitNextTurn(): void {
    if (this.#hasNextTurn) return
    this.#hasNextTurn = true
    setTimeout(() => {
      this.#hasNextTurn = false
      this.#spentMs = 0
      if (this.#waiting.length > 0) this.#work()
    })
  }
}
