'use client'

import { type RefObject, useEffect, useRef } from 'react'
import { focusOn, isFocusLost } from '../../hooks/focus.ts'
import { findRows } from './find-rows.ts'

/** How things stood when a button asked for a page. */
interface Press {
  button: Element
  /** The row next to the edge. */
  row: Element | undefined
  isEdgeFirst: boolean
}

/** After a page that a button asked for, the keyboard goes on from the first new row. */
export function useFocusAfterLoad(
  edge: RefObject<HTMLElement | null>,
  isLoading: boolean,
  entries: readonly unknown[],
): () => void {
  const pressed = useRef<Press>(undefined)
  useEffect(() => {
    const press = pressed.current
    if (isLoading || !press) return
    pressed.current = undefined
    if (document.activeElement !== press.button && !isFocusLost()) return
    const target = newRowAfter(press, edge.current, entries.length)
    if (target) focusOn(target)
    else if (isFocusLost()) focusOn(edge.current ?? press.row ?? press.button)
  }, [edge, isLoading, entries])

  return () => {
    const button = document.activeElement
    if (!button || isFocusLost()) return
    const { rows = [], isEdgeFirst = false } = findRows(edge.current, entries.length) ?? {}
    pressed.current = { button, row: rows.at(isEdgeFirst ? 0 : -1), isEdgeFirst }
  }
}

function newRowAfter(
  { row, isEdgeFirst }: Press,
  edge: Element | null,
  count: number,
): Element | null | undefined {
  if (!row) return undefined
  // The start edge goes once it has no more to load.
  if (!edge) return isEdgeFirst ? row.previousElementSibling : row.nextElementSibling
  const rows = findRows(edge, count)?.rows ?? []
  const index = rows.indexOf(row)
  return index < 0 ? undefined : rows[isEdgeFirst ? index - 1 : index + 1]
}
