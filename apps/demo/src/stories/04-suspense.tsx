import { Paginator, useSuspenseCollection } from '@api-bee/react'
import { Suspense } from 'react'
import { ErrorBoundary } from '../shop/boundary.tsx'
import { Card } from '../shop/product.tsx'
import { Skeleton } from '../shop/results.tsx'
import type { Kind, Summary } from '../shop/types.ts'

export default function Suspended({ kind }: { kind: Kind }) {
  return (
    <ErrorBoundary key={kind}>
      <Suspense fallback={<Skeleton count={8} />}>
        <Products kind={kind} />
      </Suspense>
    </ErrorBoundary>
  )
}

function Products({ kind }: { kind: Kind }) {
  const products = useSuspenseCollection<Summary>('/products', { where: { kind }, perPage: 8 })
  // From here on the rows exist: there is no loading or error state to handle.
  return (
    <>
      <ul className="cards" aria-busy={products.isPlaceholderData}>
        {products.entries.map((product) => (
          <Card key={product.href} product={product} />
        ))}
      </ul>
      <Paginator collection={products} />
    </>
  )
}

export const story: Story<typeof Suspended> = {
  title: 'Suspense',
  group: 'Pages',
  guide: 'hooks.md#suspense',
  notice:
    'The fallback shows once for each kind, and later pages load behind the rows on screen. Raise the failure rate to reach the error boundary.',
  controls: { kind: ['teapot', 'chair', 'planter'] },
  server: { latency: 800 },
}
