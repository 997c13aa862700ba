import { Paginator, useCollection, usePageParam, useResource } from '@api-bee/react'
import { useState } from 'react'
import { Dialog } from '../shop/dialog.tsx'
import { Card, Sheet } from '../shop/product.tsx'
import { Cards, Failure } from '../shop/results.tsx'
import type { Product, Summary } from '../shop/types.ts'

export default function Catalogue({ perPage = 8, prefetch = true }) {
  const [page, onPageChange] = usePageParam()
  const products = useCollection<Summary>('/products', { page, onPageChange, perPage, prefetch })
  const [opened, open] = useState<string | null>(null)

  return (
    <>
      <Cards of={products} size={perPage}>
        {products.entries.map((product) => (
          <Card key={product.href} product={product} onOpen={() => open(product.href)} />
        ))}
      </Cards>
      <Paginator collection={products} />
      {opened && <Details href={opened} onClose={() => open(null)} />}
    </>
  )
}

function Details({ href, onClose }: { href: string; onClose(): void }) {
  const { data, isFetching, error, refetch } = useResource<Product>(href)
  return (
    <Dialog onClose={onClose}>
      <Sheet product={data} isLoading={isFetching} />
      {error && <Failure error={error} retry={refetch} />}
    </Dialog>
  )
}

export const story: Story<typeof Catalogue> = {
  title: 'Paged catalogue',
  group: 'Pages',
  guide: 'hooks.md#usecollection',
  notice:
    'Next is instant, because the next page is already here. Going back costs no request, and the page is in the URL. Click a product to open it.',
  controls: { perPage: [8, 12, 24], prefetch: [true, false] },
}
