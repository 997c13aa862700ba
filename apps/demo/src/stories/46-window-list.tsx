import { useVirtualCollection } from '@api-bee/react/virtual'
import { useWindowVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useState } from 'react'
import { Line } from '../shop/product.tsx'
import { Failure } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

export default function WindowList() {
  const products = useVirtualCollection<Summary>('/products', {
    where: { kind: 'lamp' },
    perPage: 25,
  })
  const { count, getRow, setRange } = products
  const [list, setList] = useState<HTMLElement | null>(null)
  const scrollMargin = list ? Math.round(list.getBoundingClientRect().top + scrollY) : 0
  const virtualizer = useWindowVirtualizer({ count, estimateSize: () => 60, scrollMargin })
  const items = virtualizer.getVirtualItems()
  const first = items[0]?.index ?? 0
  const last = items.at(-1)?.index ?? 0
  const isMoving = virtualizer.isScrolling
  useEffect(() => setRange({ first, last, isMoving }), [setRange, first, last, isMoving])
  return (
    <>
      {products.error && <Failure error={products.error} retry={products.retry} />}
      <ul ref={setList} className="window-list" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const product = getRow(index)
          return (
            <li
              key={index}
              ref={virtualizer.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={count}
              style={{ top: start - scrollMargin }}
            >
              {product ? <Line product={product} /> : <div className="line blank" />}
            </li>
          )
        })}
      </ul>
    </>
  )
}

export const story: Story<typeof WindowList> = {
  title: 'Scrolled by the window',
  group: 'Long lists',
  guide: 'virtual-lists.md#a-table-a-grid-or-the-window',
  notice:
    'The page itself scrolls through every lamp, and renders a screenful. Press End to reach the source below.',
}
