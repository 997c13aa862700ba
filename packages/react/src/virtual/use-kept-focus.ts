'use client'

import { type RefObject, useRef } from 'react'
import { focusOn, isFocusLost } from '../hooks/focus.ts'
import { useBeforePaint } from '../hooks/use-before-paint.ts'

/**
 * Passes the focus on when the row that has it goes: to its neighbour if it was removed, and to the
 * box if it has scrolled away.
 */
export function useKeptFocus(
  list: RefObject<HTMLElement | null>,
  box: RefObject<HTMLElement | null>,
  rows: { index: number }[],
  count: number,
): void {
  const lastIndexes = useRef<number[]>([])
  const elements = [...(list.current?.children ?? [])]
  const focusedAt = elements.findIndex((row) => row.contains(document.activeElement))

  useBeforePaint(() => {
    const focusedIndex = lastIndexes.current[focusedAt]
    const indexes = rows.map(({ index }) => index)
    lastIndexes.current = indexes
    if (focusedIndex === undefined || !isFocusLost()) return
    const heirIndex = Math.min(focusedIndex, count - 1)
    const heir = list.current?.children[indexes.indexOf(heirIndex)] ?? box.current
    if (heir) focusOn(heir)
  })
}
