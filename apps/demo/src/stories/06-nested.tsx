import { Paginator, PaginatorNext, PaginatorPrevious, useCollection } from '@api-bee/react'
import { Card } from '../shop/product.tsx'
import { Cards, Failure, Skeleton } from '../shop/results.tsx'
import type { Maker, Summary } from '../shop/types.ts'

export default function Makers({ prefetch = false }) {
  const makers = useCollection<Maker>('/makers', { perPage: 2, prefetch })
  return (
    <>
      {makers.isPending && <Skeleton count={8} />}
      {makers.error && <Failure error={makers.error} retry={makers.refetch} />}
      {makers.entries.map((maker) => (
        <Shelf key={maker.href} maker={maker} prefetch={prefetch} />
      ))}
      <div className="toolbar footer">
        <span className="muted">More makers</span>
        <Paginator collection={makers} aria-label="Makers" />
      </div>
    </>
  )
}

function Shelf({ maker, prefetch }: { maker: Maker; prefetch: boolean }) {
  // An embedded collection is its own first page. Later pages come through its href.
  const products = useCollection<Summary>(maker.products, { prefetch })
  return (
    <div className="stack">
      <div className="toolbar">
        <hgroup>
          <h2>{maker.name}</h2>
          <p className="muted">
            {maker.town} · {products.totalEntries} products
          </p>
        </hgroup>
        <Paginator collection={products} aria-label={maker.name}>
          <PaginatorPrevious />
          <PaginatorNext />
        </Paginator>
      </div>
      <Cards of={products} size={4}>
        {products.entries.map((product) => (
          <Card key={product.href} product={product} />
        ))}
      </Cards>
    </div>
  )
}

export const story: Story<typeof Makers> = {
  title: 'Nested collections',
  group: 'Rows',
  guide: 'hooks.md#usecollection',
  notice:
    'One request fills both shelves, because each maker embeds the first page of its products. Each shelf then pages by itself.',
  controls: { prefetch: [false, true] },
}
