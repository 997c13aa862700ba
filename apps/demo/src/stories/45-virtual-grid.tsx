import { useVirtualCollection } from '@api-bee/react/virtual'
import { useVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useRef } from 'react'
import { Scroller } from '../feeds/scroller.tsx'
import { Card } from '../shop/product.tsx'
import { Failure } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

const HEADER = 40
const CARD = 180
const GAP = 14

export default function VirtualGrid({ columns = 3 }) {
  const products = useVirtualCollection<Summary>('/products', { perPage: 24 })
  const { count, getRow, setRange } = products
  const box = useRef<HTMLElement>(null)
  const virtualizer = useVirtualizer({
    count: Math.ceil(count / columns),
    getScrollElement: () => box.current,
    estimateSize: () => CARD + GAP,
    scrollMargin: HEADER,
  })
  const lines = virtualizer.getVirtualItems()
  const first = (lines[0]?.index ?? 0) * columns
  const last = Math.min(first + lines.length * columns, count) - 1
  const isMoving = virtualizer.isScrolling
  useEffect(() => setRange({ first, last, isMoving }), [setRange, first, last, isMoving])
  const indexes = Array.from({ length: last - first + 1 }, (_, step) => first + step)
  const layout = {
    grid: `auto-flow ${CARD}px / repeat(${columns}, minmax(0, 1fr))`,
    gap: GAP,
    height: virtualizer.getTotalSize(),
    paddingTop: (first / columns) * (CARD + GAP),
  }
  return (
    <>
      <Scroller ref={box} className="shapes virtual" aria-label="Products">
        <header className="sticky" style={{ height: HEADER }}>
          {products.isPending ? 'Loading…' : `${count.toLocaleString('en')} products`}
        </header>
        <ul className="cards" style={layout}>
          {indexes.map((index) => {
            const product = getRow(index)
            if (!product) return <li key={index} className="blank" aria-hidden />
            return <Card key={index} product={product} />
          })}
        </ul>
      </Scroller>
      {products.error && <Failure error={products.error} retry={products.retry} />}
    </>
  )
}

export const story: Story<typeof VirtualGrid> = {
  title: 'Virtual grid',
  group: 'Long lists',
  guide: 'virtual-lists.md#a-table-a-grid-or-the-window',
  notice: 'The virtualiser counts lines of cards, and the hook is told which products they hold.',
  controls: { columns: [3, 2, 4] },
}
