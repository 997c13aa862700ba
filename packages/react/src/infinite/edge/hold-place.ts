'use client'

import { Component } from 'react'
import { type FoundRows, findRows } from './find-rows.ts'
import { firstRowBelow, scrollAround, topOf, viewOf } from './viewport.ts'
import type { Watched } from './watched.ts'

type Places = Map<Element, number>

/** Enough that one of them is still there after any change that leaves the place meaningful. */
const WATCHED_ROWS = 20

/**
 * Keeps the rows in view where they are when rows come or go above them. Browsers that do this
 * themselves stop at scroll position 0. Only a class can measure just before React changes the DOM.
 */
export class HoldPlace extends Component<Watched> {
  override getSnapshotBeforeUpdate(before: Watched): Places | null {
    const isSame =
      before.entries === this.props.entries && before.edgeState === this.props.edgeState
    const found = isSame ? undefined : findRows(before.edge.current, before.entries.length)
    if (!found) return null
    const wantsNewRows = before.hasFirstRow && !before.reverse && distanceToTop(found.block) >= 0
    return wantsNewRows ? null : placesInView(found)
  }

  override componentDidUpdate(before: Watched, _: unknown, places: Places | null): void {
    const isAnother = before.listKey !== '' && before.listKey !== this.props.listKey
    if (isAnother) this.showTop()
    else if (places) restore(places)
  }

  override render(): null {
    return null
  }

  private showTop(): void {
    const { edge, entries, reverse } = this.props
    if (reverse || !edge.current) return
    // With no rows yet, the edge stands where they will.
    const block = findRows(edge.current, entries.length)?.block ?? edge.current
    scrollAround(block, Math.min(0, distanceToTop(block)))
  }
}

function distanceToTop(block: Element): number {
  return topOf(block) - viewOf(block).top
}

function placesInView({ rows }: FoundRows): Places {
  const parent = (rows[0] as Element).parentElement as Element
  const first = firstRowBelow(rows, viewOf(parent).top)
  return new Map(rows.slice(first, first + WATCHED_ROWS).map((row) => [row, topOf(row)]))
}

/** Goes by a row that is still beside another, since one that changed its place is not followed. */
function restore(places: Places): void {
  const rows = [...places.keys()].filter((row) => row.isConnected)
  const anchor = rows.find((row, index) => row.nextElementSibling === rows[index + 1]) ?? rows[0]
  if (!anchor) return
  scrollAround(anchor.parentElement as Element, topOf(anchor) - (places.get(anchor) as number))
}
