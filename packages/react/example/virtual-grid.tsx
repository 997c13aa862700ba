import { useVirtualCollection } from '@api-bee/react/virtual'
import { useVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useRef } from 'react'

const HEADER = 40
const LINE = 120

/** A grid virtualises its lines, and turns them into row indexes. */
export function VirtualGrid({ columns = 3 }) {
  const { count, getRow, setRange } = useVirtualCollection<{ title: string }>('/posts')
  const box = useRef<HTMLElement>(null)
  const virtualizer = useVirtualizer({
    count: Math.ceil(count / columns),
    getScrollElement: () => box.current,
    estimateSize: () => LINE,
    scrollMargin: HEADER,
  })
  const lines = virtualizer.getVirtualItems()
  const first = (lines[0]?.index ?? 0) * columns
  const last = Math.min(first + lines.length * columns, count) - 1
  const isMoving = virtualizer.isScrolling
  useEffect(() => setRange({ first, last, isMoving }), [setRange, first, last, isMoving])
  const indexes = Array.from({ length: last - first + 1 }, (_, step) => first + step)
  return (
    <section
      ref={box}
      aria-label="Posts"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
      tabIndex={0}
      style={{ height: 400, overflow: 'auto', overflowAnchor: 'none' }}
    >
      <header style={{ position: 'sticky', top: 0, height: HEADER, background: 'Canvas' }}>
        {count} posts
      </header>
      <ul
        style={{
          display: 'grid',
          grid: `auto-flow ${LINE}px / repeat(${columns}, 1fr)`,
          boxSizing: 'border-box',
          height: virtualizer.getTotalSize(),
          margin: 0,
          padding: `${(first / columns) * LINE}px 0 0`,
          listStyle: 'none',
        }}
      >
        {indexes.map((index) => (
          <li key={index} aria-posinset={index + 1} aria-setsize={count}>
            {getRow(index)?.title ?? '…'}
          </li>
        ))}
      </ul>
    </section>
  )
}
