import {
  Paginator,
  PaginatorNext,
  PaginatorPrevious,
  PaginatorRange,
  useCollection,
  useResource,
} from '@api-bee/react'
import { useState } from 'react'
import { Row, Sheet } from '../shop/product.tsx'
import { Failure, Rows } from '../shop/results.tsx'
import type { Product, Summary } from '../shop/types.ts'

export default function MasterDetail({ require }: { require: keyof Product }) {
  const products = useCollection<Summary>('/products', { perPage: 6 })
  const [chosen, choose] = useState<string>()
  const href = chosen ?? products.entries[0]?.href ?? null
  // The list's copy shows at once. The row is fetched only if it lacks the required field.
  const details = useResource<Product>(href, { require: [require] })

  return (
    <div className="columns">
      <div className="stack">
        <Rows of={products} size={6}>
          {products.entries.map((product) => (
            <Row
              key={product.href}
              product={product}
              isOpen={product.href === href}
              onOpen={() => choose(product.href)}
            />
          ))}
        </Rows>
        <Paginator collection={products}>
          <PaginatorRange />
          <PaginatorPrevious />
          <PaginatorNext />
        </Paginator>
      </div>
      {details.error ? (
        <Failure error={details.error} retry={details.refetch} />
      ) : (
        <Sheet product={details.data} isLoading={details.isFetching} />
      )}
    </div>
  )
}

export const story: Story<typeof MasterDetail> = {
  title: 'Lazy fields',
  group: 'Rows',
  guide: 'hooks.md#useresource',
  notice:
    'The list carries titles and prices, so they show at once and the description follows. Require only the price, and choosing a row sends nothing.',
  controls: { require: ['description', 'price'] },
  server: { latency: 800 },
}
