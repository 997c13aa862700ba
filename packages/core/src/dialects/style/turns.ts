import { supervisorOf } from '../../adapter/supervisor.ts'
import { wait } from '../../http/retry.ts'

/** Lets callers wait for work on a key that another has begun, whatever becomes of that work. */
export interface Turns {
  isTaken(key: string): boolean
  /** Returns what ends the turn. */
  take(key: string): () => void
  waitFor(key: string, signal: AbortSignal | undefined): Promise<void>
  /** Runs `work` once no other has the key, and holds the key until it has settled. */
  inTurn<T>(key: string, signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T>
}

export function createTurns(): Turns {
  const turns = new Map<string, Promise<void>>()

  function take(key: string): () => void {
    let end = () => {}
    const turn = new Promise<void>((resolve) => {
      end = resolve
    })
    turns.set(key, turn)
    return () => {
      if (turns.get(key) === turn) turns.delete(key)
      end()
    }
  }

  function waitFor(key: string, signal: AbortSignal | undefined): Promise<void> {
    const turn = turns.get(key) ?? Promise.resolve()
    return wait(signal, Infinity, supervisorOf(signal).whileWaiting?.(turn) ?? turn)
  }

  return {
    take,
    waitFor,
    isTaken: (key) => turns.has(key),
    async inTurn(key, signal, work) {
      while (turns.has(key)) await waitFor(key, signal)
      const endTurn = take(key)
      return work().finally(endTurn)
    },
  }
}
