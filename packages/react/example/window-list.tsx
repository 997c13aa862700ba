import { useVirtualCollection } from '@api-bee/react/virtual'
import { useWindowVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useState } from 'react'

/** A virtual list that the window scrolls, with rows of any height. */
export function WindowList() {
  const { count, getRow, setRange } = useVirtualCollection<{ title: string }>('/posts')
  const [list, setList] = useState<HTMLElement | null>(null)
  const scrollMargin = list?.offsetTop ?? 0
  const virtualizer = useWindowVirtualizer({ count, estimateSize: () => 40, scrollMargin })
  const items = virtualizer.getVirtualItems()
  const first = items[0]?.index ?? 0
  const last = items.at(-1)?.index ?? 0
  const isMoving = virtualizer.isScrolling
  useEffect(() => setRange({ first, last, isMoving }), [setRange, first, last, isMoving])
  return (
    <ul
      ref={setList}
      style={{ position: 'relative', height: virtualizer.getTotalSize(), padding: 0 }}
    >
      {items.map(({ index, start }) => (
        <li
          key={index}
          data-index={index}
          ref={virtualizer.measureElement}
          aria-posinset={index + 1}
          aria-setsize={count}
          style={{
            position: 'absolute',
            top: start - scrollMargin,
            width: '100%',
            minHeight: 40,
            listStyle: 'none',
          }}
        >
          {getRow(index)?.title ?? '…'}
        </li>
      ))}
    </ul>
  )
}
