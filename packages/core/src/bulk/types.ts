import type { ApiBeeError } from '../errors/errors.ts'
import type { Collection } from '../handles/collection.ts'
import type { Row } from '../identity/row.ts'

/** The rows of a bulk write: hrefs, entries, or every row of a Collection. */
export type BulkRows<T = Row> =
  (Iterable<string | (T & { href: string })> & object) | Collection<T, unknown>

/** Options of `updateMany` and `removeMany`. */
export interface BulkOptions {
  /**
   * The most requests in flight, or `'auto'` for as many as the server takes well, up to 48.
   * It wins over the adapter's `writeConcurrency`.
   */
  concurrency?: number | 'auto' | undefined
  /** Rejects at once and sends nothing more. Writes in flight finish, and are still reported. */
  signal?: AbortSignal | undefined
  /** Called before the first write, with the canonical href of every row that will be tried. */
  onStart?: ((hrefs: readonly string[]) => void) | undefined
  /** Called as each row is written, or with its error as it is refused. */
  onRow?: ((href: string, error: ApiBeeError | undefined) => void) | undefined
  /** Called after each row. */
  onProgress?: ((progress: BulkProgress) => void) | undefined
}

/** How many rows of a bulk write have been settled. */
export interface BulkProgress {
  /** How many rows have been written. */
  done: number
  /** How many could not be written. */
  failed: number
  /** How many rows will be tried in all. */
  total: number
}

/** How a bulk write went. Each row is in one of the lists, in the order given. */
export interface BulkResult {
  /** The hrefs of the rows that were written. */
  done: string[]
  /** The rows that could not be written, each with its error. */
  failed: { href: string; error: ApiBeeError }[]
}
