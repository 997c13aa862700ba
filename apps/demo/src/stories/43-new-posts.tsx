import { InfiniteList, useCollection, useInfiniteCollection } from '@api-bee/react'
import { useRef } from 'react'
import { Scroller } from '../feeds/scroller.tsx'
import { Line } from '../shop/product.tsx'
import type { Summary } from '../shop/types.ts'

const row = (product: Summary) => <Line product={product} />

export default function NewArrivals() {
  const feed = useInfiniteCollection<Summary>('/products', { orderBy: '-id', perPage: 12 })
  const newest = feed.entries[0]?.id
  const newer = useCollection<Summary>(newest === undefined ? null : '/products', {
    where: { id: { $gt: newest } },
    perPage: 1,
    prefetch: false,
    queryOptions: { refetchInterval: 3000 },
  })
  const count = newer.isPlaceholderData ? 0 : (newer.totalEntries ?? 0)
  const box = useRef<HTMLElement>(null)

  function showNew() {
    box.current?.scrollTo({ top: 0 })
    feed.reset()
  }
  return (
    <>
      <div className="toolbar">
        <button type="button" className={count ? 'primary' : undefined} onClick={showNew}>
          {count ? `Show ${count} new` : 'Nothing new yet'}
        </button>
      </div>
      <Scroller ref={box} aria-label="New arrivals">
        <InfiniteList collection={feed}>{row}</InfiniteList>
      </Scroller>
    </>
  )
}

export const story: Story<typeof NewArrivals> = {
  title: 'Offering new posts',
  group: 'Long lists',
  guide: 'long-lists.md#offering-new-posts',
  notice:
    'Products keep arriving. A one-row query counts them, and the feed changes only when you ask.',
}
