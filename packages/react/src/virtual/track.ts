import { Virtualizer } from '@tanstack/react-virtual'
import { areEqual } from '../cache/values.ts'
import { clamp } from './numbers.ts'
import type { RowRange } from './types.ts'

/** How many rows are laid out at their true heights. */
const STRETCH = 1000
/** The stretch moves by this many rows at a time. */
const STEP = 250
/** The most pixels for all other rows. Browsers stop near 17 or 33 million, less when zoomed in. */
const MAX_SPARE = 6_000_000

/** A row, and where it is: the point `along` its height (0 to 1) lies `y` pixels down the view. */
export interface Anchor {
  index: number
  along: number
  y: number
}

export interface Dimensions {
  count: number
  estimateSize: number
  viewHeight: number
  /** The height of what follows the last row. */
  footer: number
}

/** Where everything is, in pixels. */
export interface Layout {
  visible: RowRange
  /** The height of all that scrolls. */
  height: number
  /** The scroll position that puts the thumb where it belongs. */
  scrollTop: number
  /** How far down the view a row starts. */
  yOf(index: number): number
}

export interface Track {
  place(anchor: Anchor, dimensions: Dimensions): Layout
  measure(index: number, height: number): void
  /** The row that a scroll position stands for, or `undefined` if all rows are at true scale. */
  indexAt(scrollTop: number): number | undefined
}

/**
 * The geometry of a list of any length. TanStack Virtual lays out a stretch of rows around the
 * view; the rows above and below it share the spare height, squeezed if need be. So work and memory
 * do not grow with the list, and a pixel scrolled is a pixel moved at any scale.
 */
export function createTrack(): Track {
  // It is attached to no element: its offsets are within the stretch, not the scrolling box.
  const unattached = {
    getScrollElement: () => null,
    observeElementRect() {},
    observeElementOffset() {},
    scrollToFn() {},
    overscan: 0,
  }
  const virtualizer = new Virtualizer({ ...unattached, count: 0, estimateSize: () => 0 })
  virtualizer.shouldAdjustScrollPositionOnItemSizeChange = () => false
  /** `others` counts the rows outside it. */
  let stretch = { first: 0, length: 0, others: 0, estimateSize: 0 }
  /** The height that those rows share. */
  let spare = 0

  function moveStretch(index: number, { count, estimateSize }: Dimensions): void {
    const length = Math.min(count, STRETCH)
    const others = count - length
    const first = clamp(Math.round((index - STRETCH / 2) / STEP) * STEP, 0, others)
    const next = { first, length, others, estimateSize }
    if (areEqual(next, stretch)) return
    stretch = next
    virtualizer.setOptions({
      ...unattached,
      count: length,
      estimateSize: () => estimateSize,
      // Keys are reused, which bounds the heights remembered. An old one serves as an estimate.
      getItemKey: (position) => (first + position) % STRETCH,
    })
  }

  /** The spare absorbs what is measured: a change of height makes a dragged thumb fall behind. */
  function spareBeside(stretchHeight: number): number {
    const { length, others, estimateSize } = stretch
    if (others === 0) return 0
    const estimated = Math.min(others * estimateSize, MAX_SPARE)
    return Math.max(estimated + length * estimateSize - stretchHeight, estimated / 2)
  }

  /** Where in the stretch a row lies. One outside it counts as the nearest inside. */
  function rowAt(index: number): { start: number; size: number } {
    const position = clamp(index - stretch.first, 0, stretch.length - 1)
    return virtualizer.measurementsCache[position] ?? { start: 0, size: 0 }
  }

  function indexAtOffset(offset: number): number {
    if (stretch.length === 0) return stretch.first
    return stretch.first + (virtualizer.getVirtualItemForOffset(offset)?.index ?? 0)
  }

  return {
    place(anchor, dimensions) {
      moveStretch(anchor.index, dimensions)
      const { count, viewHeight, footer } = dimensions
      const stretchHeight = virtualizer.getTotalSize() + footer
      spare = spareBeside(stretchHeight)
      const spareAbove = stretch.others === 0 ? 0 : (spare * stretch.first) / stretch.others

      const row = rowAt(anchor.index)
      const isPastEnd = anchor.index >= count
      const wantedTop = isPastEnd ? stretchHeight : row.start + row.size * anchor.along - anchor.y
      const viewTop = clamp(wantedTop, 0, stretchHeight - viewHeight)
      return {
        // A sliver of under a pixel, left by rounding, is not in view.
        visible: {
          first: indexAtOffset(viewTop + 1),
          last: indexAtOffset(viewTop + viewHeight - 1),
        },
        height: Math.round(spare + stretchHeight),
        scrollTop: spareAbove + viewTop,
        yOf: (index) => rowAt(index).start - viewTop,
      }
    },
    measure(index, height) {
      const position = index - stretch.first
      if (position >= 0 && position < stretch.length) virtualizer.resizeItem(position, height)
    },
    indexAt(scrollTop) {
      if (stretch.others === 0) return undefined
      // Half a stretch at each end of the list is never squeezed.
      const size = virtualizer.getTotalSize()
      const squeezed = clamp(scrollTop - size / 2, 0, spare)
      return (squeezed / spare) * stretch.others + ((scrollTop - squeezed) / size) * STRETCH
    },
  }
}
