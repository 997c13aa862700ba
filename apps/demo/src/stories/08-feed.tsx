import { InfiniteList } from '@api-bee/react'
import { Line } from '../shop/product.tsx'
import { Failure, Skeleton } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

export default function Feed({ maxPrice = 400, manual = false }) {
  return (
    <InfiniteList<Summary>
      source="/products"
      where={{ price: { $lte: maxPrice } }}
      perPage={12}
      manual={manual}
      className="scroller"
      aria-label="Products"
      tabIndex={0}
      loading={<Skeleton look="rows" count={7} />}
      error={(error, retry) => <Failure error={error} retry={retry} announce={false} />}
      empty={<p className="message">Nothing costs so little.</p>}
      end={<p className="message">That is everything.</p>}
    >
      {(product) => <Line product={product} />}
    </InfiniteList>
  )
}

export const story: Story<typeof Feed> = {
  title: 'Infinite feed',
  group: 'Long lists',
  guide: 'long-lists.md',
  notice:
    'Scroll, and the next page loads just before you reach it. Raise the failure rate: a failed page keeps the rows above it and retries alone.',
  controls: { maxPrice: [400, 14, 5], manual: [false, true] },
}
