import { useVirtualCollection } from '@api-bee/react/virtual'
import { useVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useRef } from 'react'
import { Scroller } from '../feeds/scroller.tsx'
import { money } from '../shop/product.tsx'
import { Failure } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

const ROW = 48

export default function VirtualTable() {
  const products = useVirtualCollection<Summary>('/products', { perPage: 40 })
  const { count, getRow, setRange } = products
  const box = useRef<HTMLElement>(null)
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => box.current,
    estimateSize: () => ROW,
    scrollMargin: ROW,
  })
  const items = virtualizer.getVirtualItems()
  const first = items[0]?.index ?? 0
  const last = items.at(-1)?.index ?? -1
  const isMoving = virtualizer.isScrolling
  useEffect(() => setRange({ first, last, isMoving }), [setRange, first, last, isMoving])
  return (
    <>
      <Scroller ref={box} className="shapes virtual" aria-label="Products">
        <table aria-rowcount={count + 1}>
          <thead>
            <tr aria-rowindex={1}>
              <th>Product</th>
              <th>Row</th>
              <th>Price</th>
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: first * ROW }} />
            {items.map(({ index }) => {
              const product = getRow(index)
              return (
                <tr key={index} aria-rowindex={index + 2}>
                  <td>{product?.title ?? '…'}</td>
                  <td>{(index + 1).toLocaleString('en')}</td>
                  <td>{product && money(product.price)}</td>
                </tr>
              )
            })}
            <tr aria-hidden style={{ height: (count - last - 1) * ROW }} />
          </tbody>
        </table>
      </Scroller>
      {products.error && <Failure error={products.error} retry={products.retry} />}
    </>
  )
}

export const story: Story<typeof VirtualTable> = {
  title: 'Virtual table',
  group: 'Long lists',
  guide: 'virtual-lists.md#a-table-a-grid-or-the-window',
  notice:
    'A real table with a sticky header. Drag the scrollbar: only the pages where it comes to rest are fetched.',
}
