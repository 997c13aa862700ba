import { type NetworkMode, onlineManager } from '@tanstack/react-query'

interface Waiting {
  networkMode: NetworkMode | undefined
  signal: AbortSignal
  onPause(isPaused: boolean): void
}

/** Reads as React Query would under a `networkMode`: while offline it waits, and does not fail. */
export async function whenOnline<T>(read: () => Promise<T>, waiting: Waiting): Promise<T> {
  const { networkMode = 'online', signal } = waiting
  if (networkMode === 'always') return read()
  if (networkMode === 'online' && !onlineManager.isOnline()) await pause(waiting)
  while (true) {
    try {
      return await read()
    } catch (error) {
      if (onlineManager.isOnline() || signal.aborted) throw error
      await pause(waiting)
    }
  }
}

/** Calls back each time that the network returns, until the function returned is called. */
export function onReconnect(listener: () => void): () => void {
  return onlineManager.subscribe((isOnline) => {
    if (isOnline) listener()
  })
}

function pause({ signal, onPause }: Waiting): Promise<void> {
  signal.throwIfAborted()
  onPause(true)
  return new Promise((resolve) => {
    const stopListening = onReconnect(resume)
    signal.addEventListener('abort', resume)
    function resume(): void {
      stopListening()
      signal.removeEventListener('abort', resume)
      onPause(false)
      resolve()
    }
  })
}
