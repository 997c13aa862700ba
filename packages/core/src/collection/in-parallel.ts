import { onAbort, throwIfAborted } from '../errors/abort.ts'

/** Runs a task for each item, a few at a time. The first failure aborts the others. */
export async function inParallel<T>(
  items: readonly T[],
  { concurrency, signal }: { concurrency: number; signal: AbortSignal | undefined },
  task: (item: T, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const controller = new AbortController()
  const stopFollowing = onAbort(signal, (reason) => controller.abort(reason))
  const waiting = items.values()

  async function work(): Promise<void> {
    for (const item of waiting) {
      throwIfAborted(controller.signal)
      await task(item, controller.signal)
    }
  }

  try {
    await Promise.all(items.slice(0, concurrency).map(work))
  } catch (error) {
    controller.abort(error)
    throw error
  } finally {
    stopFollowing()
  }
}
