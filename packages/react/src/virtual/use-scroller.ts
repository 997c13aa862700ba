'use client'

import { type Entry, identityOf } from '@api-bee/core'
import {
  type Ref,
  type RefObject,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import { useBeforePaint } from '../hooks/use-before-paint.ts'
import { useHandler } from '../hooks/use-handler.ts'
import { clamp, toIndex } from './numbers.ts'
import { createScroller } from './scroller.ts'
import type { UseVirtualCollectionResult, VirtualListHandle, VirtualListView } from './types.ts'
import { useKeptFocus } from './use-kept-focus.ts'

interface ScrollerOptions extends Pick<VirtualListView, 'initialIndex' | 'onRangeChange'> {
  estimateSize: number
  overscan: number
  handle: Ref<VirtualListHandle>
}

interface Scrolled {
  /** The rows to render. */
  rows: { index: number; row: Entry | undefined }[]
  refs: Record<'box' | 'sizer' | 'footer', RefObject<HTMLDivElement | null>> & {
    list: RefObject<HTMLUListElement | null>
  }
}

/** Joins a collection to a scrolling box: the box says which rows it needs, and gets them. */
export function useScroller(
  { count, hasNextPage, listKey, getRow, setRange }: UseVirtualCollectionResult,
  { estimateSize, overscan, initialIndex, onRangeChange, handle }: ScrollerOptions,
): Scrolled {
  const [scroller] = useState(() => createScroller(toIndex(initialIndex), estimateSize))
  const view = useSyncExternalStore(scroller.subscribe, scroller.getView, scroller.getView)
  const box = useRef<HTMLDivElement>(null)
  const sizer = useRef<HTMLDivElement>(null)
  const list = useRef<HTMLUListElement>(null)
  const footer = useRef<HTMLDivElement>(null)

  const first = clamp(view.first - Math.ceil(overscan), 0, count)
  const last = Math.min(view.last + Math.ceil(overscan), count - 1)
  const rows = Array.from({ length: last - first + 1 }, (_, step) => ({
    index: first + step,
    row: getRow(first + step),
  }))

  useKeptFocus(list, box, rows, count)
  useBeforePaint(() => {
    if (!box.current || !sizer.current || !list.current) return
    scroller.commit({
      listKey,
      count,
      mayGrow: count === 0 || hasNextPage,
      estimateSize,
      rows: rows.map(({ index, row }) => ({
        index,
        id: identityOf(row),
        isLoaded: row !== undefined,
      })),
      box: box.current,
      sizer: sizer.current,
      list: list.current,
      footer: footer.current,
    })
    const isSettled = scroller.getView() === view
    if (count > 0 && isSettled) setRange({ first, last, isMoving: view.isMoving })
  })
  useBeforePaint(
    () => scroller.watch(box.current as HTMLElement, list.current as HTMLElement),
    [scroller],
  )
  useImperativeHandle(handle, () => ({ scrollToIndex: scroller.scrollToIndex }), [scroller])

  const report = useHandler(() => onRangeChange?.({ first: view.first, last: view.last }))
  const hasRows = count > 0
  // biome-ignore lint/correctness/useExhaustiveDependencies: it reports each new range
  useEffect(() => {
    if (hasRows) report()
  }, [report, hasRows, view.first, view.last])

  return { rows, refs: { box, sizer, list, footer } }
}
