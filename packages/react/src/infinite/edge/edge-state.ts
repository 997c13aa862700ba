import type { ApiBeeError } from '@api-bee/core'
import type { UseInfiniteCollectionResult } from '../types.ts'

/** What one edge of a list has to show. */
export type EdgeState =
  | { type: 'loading' }
  /** A page is there to load. */
  | { type: 'more' }
  /** The last row is held, or the list has no rows at all. */
  | { type: 'end' | 'empty' }
  /** There is nothing to load or to say. */
  | { type: 'idle' }
  /** `read` is what failed: one more page, or the first load or a refresh. */
  | { type: 'failed'; error: ApiBeeError; read: 'page' | 'list' }

type List = UseInfiniteCollectionResult<unknown, unknown>

/**
 * The edge after the last row. It also speaks for the list as a whole. A field is read only when
 * it decides, since reading one has the component render whenever it changes.
 */
export function endStateOf(list: List): EdgeState {
  const { error } = list
  if (error && list.isFetchNextPageError) return { type: 'failed', error, read: 'page' }
  if (list.isFetchingNextPage || isOpening(list)) return { type: 'loading' }
  if (error && !list.isFetchPreviousPageError) return { type: 'failed', error, read: 'list' }
  if (list.hasNextPage) return { type: list.isPaused ? 'loading' : 'more' }
  if (!list.data) return { type: 'idle' }
  const hasRows = list.entries.length > 0 || list.offset > 0
  return { type: hasRows ? 'end' : 'empty' }
}

/** The edge before the first row. */
export function startStateOf(list: List): EdgeState {
  const { error } = list
  if (error && list.isFetchPreviousPageError) return { type: 'failed', error, read: 'page' }
  if (list.isFetchingPreviousPage || list.isPaused) return { type: 'loading' }
  return { type: list.hasPreviousPage ? 'more' : 'idle' }
}

function isOpening(list: List): boolean {
  return (list.isPending || list.isPlaceholderData) && list.fetchStatus !== 'idle'
}
