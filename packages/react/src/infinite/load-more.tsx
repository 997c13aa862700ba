'use client'

import { ApiBeeError } from '@api-bee/core'
import { type ReactElement, useCallback, useEffect, useRef } from 'react'
import { endStateOf, startStateOf } from './edge/edge-state.ts'
import { FollowBottom } from './edge/follow-bottom.ts'
import { HoldPlace } from './edge/hold-place.ts'
import { KeepFocus } from './edge/keep-focus.ts'
import { isReaderNear, rowsToKeep, WATCH_READER, type WatchReader } from './edge/reader-position.ts'
import { useFocusAfterLoad } from './edge/use-focus-after-load.ts'
import { useNear } from './edge/use-near.ts'
import type { Watched } from './edge/watched.ts'
import type { InfiniteListLabels, LoadMoreProps } from './types.ts'

const LABELS: Required<InfiniteListLabels> = {
  loadMore: 'Load more',
  loadPrevious: 'Load previous',
  retry: 'Try again',
  failed: 'Could not load the list.',
}

/**
 * The edge of an infinite list, beside any markup. It loads a page as it comes into view, shows
 * loading, failure and the end, and keeps the reader's place and focus among the rows.
 *
 * @example
 * <table>…</table>
 * <LoadMore collection={posts} />
 */
export function LoadMore({
  collection: list,
  edge = 'end',
  loading = 'Loading…',
  empty = 'Nothing to show.',
  error: renderError,
  end,
  labels,
  margin = 200,
  manual = false,
  reverse = false,
  style,
  ...rest
}: LoadMoreProps): ReactElement {
  checkProps(list, edge)
  const { entries } = list
  const text = { ...LABELS, ...labels }
  const states = { start: startStateOf(list), end: endStateOf(list) }
  const state = states[edge]
  const { hasMore, fetchPage, label } = sideOf(list, edge, text)

  const ref = useRef<HTMLDivElement>(null)
  const load = useCallback(
    () => void fetchPage({ keep: rowsToKeep(ref.current, entries.length, margin) }),
    [fetchPage, entries.length, margin],
  )
  // The view is filled from the end first: rows can only be held still in a box that scrolls.
  const yields = edge === 'start'
  const mayLoad = state.type === 'more' && !manual && !(yields && list.isFetchingNextPage)
  useNear(ref, { onNear: mayLoad ? load : undefined, margin, content: list.data, yields })

  const watchReader = (list as { [WATCH_READER]?: WatchReader })[WATCH_READER]
  useEffect(() => {
    if (edge === 'end') return watchReader?.(() => isReaderNear(ref.current, entries.length))
    return undefined
  }, [watchReader, edge, entries])

  const passFocusOn = useFocusAfterLoad(ref, state.type === 'loading', entries)
  function press(): void {
    if (state.type === 'failed' && state.read === 'list') return void list.refetch()
    if (list.isPlaceholderData) return
    passFocusOn()
    load()
  }

  const watched: Watched = {
    edge: ref,
    listKey: list.listKey,
    entries,
    edgeState: `${states.start.type} ${states.end.type}`,
    hasFirstRow: !list.hasPreviousPage,
    reverse,
  }
  const hasFailed = state.type === 'failed'
  const hasButton = hasFailed ? !renderError : hasMore
  const status = { loading, end, empty, more: null, idle: null, failed: null }[state.type]
  return (
    <>
      {(edge === 'end' || hasMore) && (
        <div
          data-infinite-list={edge}
          tabIndex={-1}
          {...rest}
          ref={ref}
          // A browser that anchored the scroll position here would follow the edge down for ever.
          style={{ overflowAnchor: 'none', ...style }}
        >
          {hasFailed && (
            <div role="alert">{renderError ? renderError(state.error, press) : text.failed}</div>
          )}
          {hasButton && (
            // Not `disabled`, which would drop the keyboard's focus.
            <button
              type="button"
              aria-disabled={state.type === 'loading' || undefined}
              onClick={press}
            >
              {hasFailed ? text.retry : label}
            </button>
          )}
          <div role="status">{status}</div>
        </div>
      )}
      <HoldPlace {...watched} />
      <KeepFocus {...watched} />
      {reverse && edge === 'end' && <FollowBottom {...watched} />}
    </>
  )
}

function sideOf(
  list: LoadMoreProps['collection'],
  edge: 'start' | 'end',
  text: Required<InfiniteListLabels>,
) {
  if (edge === 'end') {
    return { hasMore: list.hasNextPage, fetchPage: list.fetchNextPage, label: text.loadMore }
  }
  return {
    hasMore: list.hasPreviousPage,
    fetchPage: list.fetchPreviousPage,
    label: text.loadPrevious,
  }
}

function checkProps(list: LoadMoreProps['collection'] | undefined, edge: string): void {
  if (typeof list?.fetchNextPage !== 'function') {
    const text = '<LoadMore> needs collection, the result of useInfiniteCollection.'
    throw new ApiBeeError('invalid_argument', text)
  }
  if (edge !== 'start' && edge !== 'end') {
    const text = `edge must be "start" or "end", not ${JSON.stringify(edge)}.`
    throw new ApiBeeError('invalid_argument', text)
  }
}
