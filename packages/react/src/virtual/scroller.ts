import { ASSUMED_HEIGHT, type Content, heightOfView, isJumpKey, rowHeightsOf } from './content.ts'
import { Countdown } from './countdown.ts'
import { toIndex } from './numbers.ts'
import { type Anchor, createTrack, type Layout } from './track.ts'
import type { RowRange, ScrollAlign, VirtualListHandle } from './types.ts'
import { createViewStore, type View } from './view-store.ts'

/** Scrolling has come to rest after this many milliseconds. */
const REST_MS = 150
/** A move of more than this many views at once is the thumb, not a wheel, key or finger. */
const JUMP_VIEWS = 4
/** The point of a row, and of the view, at which the two are lined up. */
const ALONG = { start: 0, center: 0.5, end: 1 }

export interface Scroller extends VirtualListHandle {
  getView(): View
  subscribe(listener: () => void): () => void
  /** Call it after each render, before the browser paints. */
  commit(content: Content): void
  /** Follows the box until the function returned is called. */
  watch(box: HTMLElement, list: HTMLElement): () => void
}

/** An anchor that knows its row, once that has arrived, and so can follow it to another index. */
interface RowAnchor extends Anchor {
  id?: string | undefined
}

/**
 * Keeps one row, the anchor, at its place in the view. Scrolling moves the anchor; rows that are
 * measured, added or removed do not. The scroll position is only brought in line afterwards.
 */
export function createScroller(initialIndex: number, estimateSize: number): Scroller {
  const track = createTrack()
  const lastIndex = initialIndex + Math.ceil(ASSUMED_HEIGHT / estimateSize) - 1
  const view = createViewStore({ first: initialIndex, last: lastIndex, isMoving: false }, update)
  const scrolling = new Countdown(REST_MS, update)
  /** Scrolling by more than a view at a time. */
  const leaping = new Countdown(REST_MS, update)
  let anchor: RowAnchor = { index: initialIndex, along: 0, y: 0 }
  /** The anchor was asked for, and holds until the user scrolls. */
  let isPinned = true
  let content: Content | undefined
  let lastScrollTop = 0
  let wasHidden = false

  function update(): void {
    if (!content) return
    followUser(content)
    layOut(content)
  }

  /** Takes in how far the user has scrolled since the last look. */
  function followUser(current: Content): void {
    const { clientHeight, scrollTop } = current.box
    const distance = scrollTop - lastScrollTop
    // A box that is hidden reads 0, and may or may not get its position back when shown.
    const isUnseen = wasHidden || clientHeight === 0
    wasHidden = clientHeight === 0
    if (distance === 0 || isUnseen) return
    lastScrollTop = scrollTop
    moveAnchor(current, distance)
    scrolling.restart()
    if (Math.abs(distance) > clientHeight) leaping.restart()
  }

  function moveAnchor({ box, count }: Content, distance: number): void {
    const { clientHeight, scrollHeight, scrollTop } = box
    const isThumb = Math.abs(distance) > JUMP_VIEWS * clientHeight
    const indexAtThumb = isThumb ? track.indexAt(scrollTop) : undefined
    isPinned = false
    if (scrollTop <= 0) pin(0, ALONG.start)
    else if (scrollTop >= scrollHeight - clientHeight - 1) pin(count, ALONG.end)
    else if (indexAtThumb === undefined) anchor.y -= distance
    else anchor = { index: Math.floor(indexAtThumb), along: 0, y: 0 }
  }

  function pin(index: number, along: number): void {
    anchor = { index, along, y: along * heightOfView(content) }
    isPinned = true
  }

  /** Measures the rows, puts them where the anchor says, and tells React which to render. */
  function layOut(current: Content): void {
    const { rows, count } = current
    const viewHeight = heightOfView(current)
    const footer = current.footer?.offsetHeight ?? 0
    // A row that will never come stands for today's end, or the view would follow new rows.
    if (anchor.index > count && !current.mayGrow) pin(count, ALONG.end)
    const dimensions = { count, estimateSize: current.estimateSize, viewHeight, footer }
    // The track takes heights only near the anchor, so it goes there first.
    track.place(anchor, dimensions)
    for (const [index, height] of rowHeightsOf(current)) track.measure(index, height)
    const layout = track.place(anchor, dimensions)
    draw(current, layout, viewHeight)

    if (!isPinned) anchor = anchorInView(rows, layout)
    // A reader at the very top sees new rows, and so follows none.
    else if (anchor.index > 0) anchor.id ??= rows.find(({ index }) => index === anchor.index)?.id
    if (count > 0) view.set({ ...layout.visible, isMoving: leaping.isRunning })
  }

  function draw({ box, sizer, list, rows }: Content, layout: Layout, viewHeight: number): void {
    const { height, scrollTop, yOf } = layout
    Object.assign(sizer.style, { height: `${height}px`, overflowY: 'clip' })
    // Setting the position ends a fling, so it waits for rest unless an end would be met too soon.
    const distanceToEnd = Math.min(scrollTop, height - viewHeight - scrollTop)
    const slack = scrolling.isRunning ? Math.max(1, distanceToEnd / 4) : 1
    if (Math.abs(box.scrollTop - scrollTop) >= slack) box.scrollTop = scrollTop
    lastScrollTop = box.scrollTop
    // As a margin, which unlike a transform is exact at millions of pixels.
    list.style.marginTop = `${lastScrollTop + yOf(rows[0]?.index ?? 0)}px`
  }

  function jumpTo(index: number, along: number): void {
    pin(index, along)
    comeToRest()
    if (content) layOut(content)
  }

  function comeToRest(): void {
    scrolling.stop()
    leaping.stop()
  }

  /** Browsers animate these keys, and over a great distance stop short when the height changes. */
  function onKeyDown(event: KeyboardEvent): void {
    if (!content || !isJumpKey(event, content)) return
    event.preventDefault()
    followUser(content)
    if (event.key === 'Home') jumpTo(0, ALONG.start)
    else jumpTo(content.count, ALONG.end)
  }

  function startAtTop(): void {
    const { first, last } = view.get()
    comeToRest()
    pin(0, ALONG.start)
    view.set({ first: 0, last: last - first, isMoving: false })
  }

  return {
    getView: view.get,
    subscribe: view.subscribe,
    scrollToIndex(given, options) {
      if (content) followUser(content)
      const index = toIndex(given)
      const along = alongFor(index, options?.align ?? 'start', view.get())
      if (along !== undefined) jumpTo(index, along)
    },
    commit(next) {
      const lastKey = content?.listKey
      content = next
      followUser(next)
      if (lastKey && lastKey !== next.listKey) startAtTop()
      anchor.index = indexOfAnchor(anchor, next.rows)
      layOut(next)
    },
    watch(box, list) {
      let frame = 0
      // In the next frame, since rendering rows from within the observer would set it off again.
      const onResize = () => {
        cancelAnimationFrame(frame)
        frame = requestAnimationFrame(update)
      }
      const observer = typeof ResizeObserver === 'undefined' ? null : new ResizeObserver(onResize)
      observer?.observe(box)
      observer?.observe(list)
      box.addEventListener('scroll', update, { passive: true })
      // On the window, so that a row's own handler comes first.
      window.addEventListener('keydown', onKeyDown)
      return () => {
        comeToRest()
        cancelAnimationFrame(frame)
        observer?.disconnect()
        box.removeEventListener('scroll', update)
        window.removeEventListener('keydown', onKeyDown)
      }
    },
  }
}

/** A row that has arrived is preferred: it keeps its height, which a placeholder above it will not. */
function anchorInView(rows: Content['rows'], { visible, yOf }: Layout): RowAnchor {
  const inView = rows.filter(({ index }) => index >= visible.first && index <= visible.last)
  const row = inView.find(({ isLoaded }) => isLoaded) ?? inView[0]
  const index = row?.index ?? visible.first
  return { index, id: row?.id, along: 0, y: yOf(index) }
}

/** Where the anchor's row is, since rows may have come or gone above it. */
function indexOfAnchor({ id, index }: RowAnchor, rows: Content['rows']): number {
  if (!id) return index
  // A row that has moved may be on two pages.
  const indexes = rows.filter((row) => row.id === id).map((row) => row.index)
  return indexes.includes(index) ? index : (indexes[0] ?? index)
}

/** Gives nothing if the row need not move. */
function alongFor(index: number, align: ScrollAlign, visible: RowRange): number | undefined {
  if (align !== 'auto') return ALONG[align] ?? ALONG.start
  if (index <= visible.first) return ALONG.start
  return index >= visible.last ? ALONG.end : undefined
}
