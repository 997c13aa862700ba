import { wait } from '../../http/retry.ts'

/** Lets callers wait for work on a key that another has begun, whatever becomes of that work. */
export interface Turns {
  isTaken(key: string): boolean
  /** Returns what ends the turn. */
  take(key: string): () => void
  waitFor(key: string, signal: AbortSignal | undefined): Promise<void>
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

  return {
    take,
    isTaken: (key) => turns.has(key),
    waitFor: (key, signal) => wait(signal, Infinity, turns.get(key) ?? Promise.resolve()),
  }
}
