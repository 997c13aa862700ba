import { supervisorOf } from '../adapter/supervisor.ts'
import type { Outgoing } from './outgoing.ts'
import type { Renewal } from './renewal.ts'
import { wait } from './retry.ts'
import { createSlots } from './slots.ts'

/** Holds attempts back before their clock starts, so that waiting here is never a timeout. */
export interface Gate {
  /** Resolves when the attempt may leave, to the function to call when it has ended. */
  enter(outgoing: Outgoing, renewal: Renewal): Promise<() => void>
  /** Holds back every request for this many milliseconds. */
  pause(ms: number): void
}

export function createGate(writeConcurrency: number): Gate {
  const takeSlot = createSlots(writeConcurrency)
  let pausedUntil = 0
  const isPaused = () => pausedUntil > Date.now()

  async function enter(outgoing: Outgoing, renewal: Renewal): Promise<() => void> {
    const { signal } = outgoing
    while (isPaused()) await wait(signal, pausedUntil - Date.now())
    if (!needsSlot(outgoing)) return () => {}
    const free = await takeSlot(signal)
    if (!isPaused() && !renewal.isAwaited()) return free

    // It would only be turned away, and `onUnauthorized` may need the slot.
    free()
    if (renewal.isAwaited()) await renewal.settled(signal)
    return enter(outgoing, renewal)
  }

  return {
    enter,
    pause(ms) {
      pausedUntil = Math.max(pausedUntil, Date.now() + ms)
    },
  }
}

function needsSlot({ safe, signal }: Outgoing): boolean {
  return !safe && !supervisorOf(signal).boundsWrites
}
