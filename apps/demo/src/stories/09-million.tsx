import { VirtualList, type VirtualListHandle } from '@api-bee/react/virtual'
import { useRef } from 'react'
import { OrderLine } from '../shop/order.tsx'
import { Failure, Skeleton } from '../shop/results.tsx'
import type { Order } from '../shop/types.ts'

export default function Orders({ perPage = 50 }) {
  const list = useRef<VirtualListHandle>(null)
  return (
    <>
      <div className="toolbar">
        <span className="muted">Jump to</span>
        {[1, 900_000, 1_000_000].map((number) => (
          <button
            type="button"
            key={number}
            className="small"
            onClick={() => list.current?.scrollToIndex(number - 1)}
          >
            {number.toLocaleString('en')}
          </button>
        ))}
      </div>
      <VirtualList<Order>
        ref={list}
        source="/orders"
        perPage={perPage}
        estimateSize={60}
        className="scroller"
        aria-label="Orders"
        loading={<Skeleton look="rows" count={7} />}
        placeholder={() => <div className="line blank" />}
        error={(error, retry) => <Failure error={error} retry={retry} announce={false} />}
      >
        {(order) => <OrderLine order={order} />}
      </VirtualList>
    </>
  )
}

export const story: Story<typeof Orders> = {
  title: 'A million rows',
  group: 'Long lists',
  guide: 'virtual-lists.md',
  notice:
    'The scrollbar spans every order. Drag it anywhere: only the pages where it comes to rest are fetched, and only the rows in view are rendered.',
  controls: { perPage: [50, 20, 100] },
}
