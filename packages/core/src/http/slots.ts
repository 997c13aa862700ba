import { onAbort, throwIfAborted } from '../errors/abort.ts'

/** Waits for a free slot, first come first served, and gives the function that frees it. */
export type TakeSlot = (signal: AbortSignal | undefined) => Promise<() => void>

export function createSlots(size: number): TakeSlot {
  const waiting = new Set<() => void>()
  let taken = 0

  function free(): void {
    const [next] = waiting
    if (next) next()
    else taken--
  }

  return async (signal) => {
    throwIfAborted(signal)
    if (taken < size) {
      taken++
      return free
    }
    return new Promise((resolve, reject) => {
      const admit = () => {
        waiting.delete(admit)
        stopListening()
        resolve(free)
      }
      const stopListening = onAbort(signal, (reason) => {
        waiting.delete(admit)
        reject(reason)
      })
      waiting.add(admit)
    })
  }
}
