import type { Source } from '../context/source.ts'
import type { Batch, Position } from '../paging/batch.ts'
import { startOf } from './windows.ts'

/** Answers the first position, and has the others requested for the calls to come. */
type Read = (positions: Position[]) => Promise<Batch>

/** Keeps a walk's requests in flight, and serves later pages of a bare array from the first. */
export function openReader(source: Source, signal?: AbortSignal): [read: Read, abort: () => void] {
  const pending = new Map<string, [Promise<Batch>, AbortController]>()
  let whole = source.embedded?.whole && source.embedded

  function abort() {
    signal?.removeEventListener('abort', abort)
    for (const [, controller] of pending.values()) controller.abort(signal?.reason)
    pending.clear()
  }

  function request(position: Position): Promise<Batch> {
    const key = keyOf(position)
    const [running] = pending.get(key) ?? []
    if (running) return running
    const controller = new AbortController()
    const answer = source.read(position, controller.signal)
    // A failure is reported when its page is reached, if it ever is.
    answer.catch(() => {})
    pending.set(key, [answer, controller])
    return answer
  }

  async function read(positions: Position[]): Promise<Batch> {
    signal?.throwIfAborted()
    const [wanted] = positions as [Position]
    if (!whole) {
      const key = keyOf(wanted)
      if (!pending.has(key)) abort()
      signal?.addEventListener('abort', abort)
      const [answer] = positions.map(request)
      const batch = await (answer as Promise<Batch>).finally(() => pending.delete(key))
      if (!batch.whole) return batch
      whole = batch
    }
    const total = whole.rows.length
    const perPage = wanted.perPage ?? (total || 1)
    const start = startOf(wanted, perPage)
    const rows = whole.rows.slice(start, start + perPage)
    return { ...whole, rows, total, perPage, next: start + perPage < total ? undefined : null }
  }

  return [read, abort]
}

function keyOf({ page, offset, cursor, perPage }: Position): string {
  return `${page} ${offset} ${perPage} ${cursor}`
}
