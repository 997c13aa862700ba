import type { Capabilities } from '../adapter/types.ts'
import { rejectArgument } from '../errors/errors.ts'
import type { Entry } from '../identity/row.ts'
import type { Batch, Position } from '../paging/batch.ts'
import type { CollectionRequest } from '../query/request.ts'
import type { Context } from './context.ts'

/** One collection under one query, as pages and walks read it. */
export interface Source {
  context: Context
  request: CollectionRequest
  href: string
  /** How many rows `skip` leaves out. `read` knows nothing of it. */
  skip: number
  /** The client's default page size. */
  perPage: number | undefined
  /** The first page, if the collection came embedded and is not refined. */
  embedded: Batch | undefined
  /** Rejects with `unsupported` if the adapter cannot express the query. */
  capabilities(signal?: AbortSignal, perPage?: number): Promise<Capabilities>
  /** One request. Rejects with `not_found`, which past the first page may only mean the end. */
  read(position: Position, signal?: AbortSignal): Promise<Batch>
  /** Runs the collection's schema, if it has one, on rows that are about to be handed out. */
  check(rows: Entry[]): Entry[] | Promise<Entry[]>
}

/** The key under which a handle keeps its source. */
export const SOURCE = Symbol.for('api-bee')

/** What lies under a handle, for core's functions that take one. */
export function sourceOf(collection: unknown): Source {
  const source = (collection as { [SOURCE]?: Source } | undefined)?.[SOURCE]
  return source ?? rejectArgument('The collection', 'one from api.collection(href)', collection)
}
