import { InfiniteList } from '@api-bee/react'
import { OrderLine } from '../shop/order.tsx'
import type { Order } from '../shop/types.ts'

export default function Middle({ page = 40 }) {
  return (
    <InfiniteList<Order>
      key={page}
      source="/orders"
      perPage={10}
      initialPage={page}
      maxPages={5}
      className="scroller"
      aria-label="Orders"
      tabIndex={0}
      end="That is the last order."
    >
      {(order) => <OrderLine order={order} />}
    </InfiniteList>
  )
}

export const story: Story<typeof Middle> = {
  title: 'Opening in the middle',
  group: 'Long lists',
  guide: 'long-lists.md#opening-in-the-middle',
  notice:
    'The first request is for page 40. Scroll either way: pages come and go, and the rows in view stay still.',
  controls: { page: [40, 2, 100_000] },
}
