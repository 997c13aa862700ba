import { type UseCollectionResult, useCollection, useUpdate } from '@api-bee/react'
import { Row } from '../shop/product.tsx'
import { Rows } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

export default function Editing({ optimistic = true }) {
  const newest = useCollection<Summary>('/products', { perPage: 5, prefetch: false })
  const favourites = useCollection<Summary>('/products', {
    where: { rating: { $gte: 4.6 } },
    perPage: 5,
    prefetch: false,
  })
  // No cache code: the href is enough to find every copy of a row.
  const update = useUpdate<Summary>({ optimistic })
  const setPrice = (href: string, price: number) => update.mutate({ href, patch: { price } })

  return (
    <>
      <div className="columns">
        <List title="New in" products={newest} setPrice={setPrice} />
        <List title="Best rated" products={favourites} setPrice={setPrice} />
      </div>
      <p className="note" role="alert">
        {update.error && `Not saved. ${update.error.message}`}
      </p>
    </>
  )
}

function List({
  title,
  products,
  setPrice,
}: {
  title: string
  products: UseCollectionResult<Summary>
  setPrice(href: string, price: number): void
}) {
  return (
    <section className="stack" aria-label={title}>
      <h2>{title}</h2>
      <Rows of={products} size={5}>
        {products.entries.map((product) => (
          <Row key={product.href} product={product}>
            <button
              type="button"
              className="small"
              onClick={() => setPrice(product.href, product.price + 5)}
            >
              +$5
            </button>
            <button type="button" className="small" onClick={() => setPrice(product.href, 0)}>
              Free
            </button>
          </Row>
        ))}
      </Rows>
    </section>
  )
}

export const story: Story<typeof Editing> = {
  title: 'Optimistic editing',
  group: 'Writes',
  guide: 'writes.md',
  notice:
    'Raise a price, and it changes in both lists at once with no further read. The server refuses “Free”, so that change shows and then undoes itself.',
  controls: { optimistic: [true, false] },
  server: { latency: 1000 },
}
