/** `signal.throwIfAborted()`, which React Native's signals lack. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw reasonOf(signal)
}

/** Settles as `work` does, or rejects as soon as `signal` aborts. The work itself goes on. */
export function unlessAborted<T>(signal: AbortSignal | undefined, work: Promise<T>): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signal, reject)
    work.finally(stopListening).then(resolve, reject)
  })
}

/** Calls `listener` when `signal` aborts, or at once if it has. Returns how to stop listening. */
export function onAbort(
  signal: AbortSignal | undefined,
  listener: (reason: unknown) => void,
): () => void {
  if (!signal) return () => {}
  const notify = () => listener(reasonOf(signal))
  if (signal.aborted) notify()
  else signal.addEventListener('abort', notify)
  return () => signal.removeEventListener('abort', notify)
}

function reasonOf(signal: AbortSignal): unknown {
  if (signal.reason !== undefined) return signal.reason
  return Object.assign(new Error('The operation was aborted.'), { name: 'AbortError' })
}
