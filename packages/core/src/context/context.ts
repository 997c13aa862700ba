import { type Meta, openAnswer } from '../adapter/meta.ts'
import type { Adapter } from '../adapter/types.ts'
import { throwIfAborted } from '../errors/abort.ts'
import { failAt, isApiBeeError } from '../errors/errors.ts'
import type { Client, ClientEvent } from '../handles/client.ts'
import type { Entry } from '../identity/row.ts'
import type { PagingMemory } from '../paging/memory.ts'
import type { Queues } from './queue.ts'
import type { Reader } from './reader.ts'

/** What the handles of one client share. `reset` replaces the maps, whose keys are identities. */
export interface Context extends Reader {
  client: Client
  adapter: Adapter
  perPage: number | undefined
  resolve(href: string): string
  emit(event: ClientEvent): void
  /** Stands for the time between two resets. */
  session: symbol
  /** Each row's ETag, and the one that our last write to it replaced. */
  etags: Map<unknown, { etag: Meta['etag']; replaced?: Meta['etag'] }>
  paging: Map<unknown, PagingMemory>
  /** What answers have shown of each collection's filter by ids. */
  idFilters: Map<unknown, 'works' | 'ignored'>
  /** The warnings given so far. */
  warnings: Map<unknown, true>
  /** Reads in flight. */
  reads: Map<unknown, Promise<Entry>>
  /** Writes that wait for one another. */
  queues: Queues
}

/**
 * Calls an adapter. Whatever it throws comes out as an `ApiBeeError` or the signal's reason, and
 * for a read no answer means `not_found`.
 */
export async function call(
  href: string,
  signal: AbortSignal | undefined,
  send: () => unknown,
  isRead?: boolean,
): Promise<Meta & { json: unknown }> {
  try {
    // A caller that gives up at once, as React does in StrictMode, then sends nothing.
    await undefined
    throwIfAborted(signal)
    const answer = openAnswer(await send())
    if (!isRead) return answer
    throwIfAborted(signal)
    if (answer.json == null) failAt(href, 'not_found', 'was not found.')
    return answer
  } catch (cause) {
    throwIfAborted(signal)
    if (isApiBeeError(cause)) throw cause
    return failAt(href, 'network', `failed: ${cause}`, { cause })
  }
}

export function nullIfNotFound(error: unknown): null {
  if (isApiBeeError(error, 'not_found')) return null
  throw error
}
