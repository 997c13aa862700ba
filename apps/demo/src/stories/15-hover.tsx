import { resourceOptions, useCollection, useSuspenseResource } from '@api-bee/react'
import { useQueryClient } from '@tanstack/react-query'
import { Suspense, useState } from 'react'
import { api } from '../shop/app.tsx'
import { ErrorBoundary } from '../shop/boundary.tsx'
import { Line, Sheet } from '../shop/product.tsx'
import { Rows } from '../shop/results.tsx'
import type { Product, Summary } from '../shop/types.ts'

export default function LoadAhead({ loadOnHover = true }) {
  const products = useCollection<Summary>('/products', { perPage: 6, prefetch: false })
  const [chosen, choose] = useState<string>()
  const href = chosen ?? products.entries[0]?.href
  const queryClient = useQueryClient()

  function loadAhead(product: Summary) {
    if (!loadOnHover) return
    // The same query that the hook reads. If it fails here, the hook asks again.
    queryClient.query({ ...resourceOptions(api, product), staleTime: 30_000 }).catch(() => {})
  }

  return (
    <div className="columns">
      <Rows of={products} size={6}>
        {products.entries.map((product) => (
          <li
            key={product.href}
            aria-current={product.href === href || undefined}
            onPointerEnter={() => loadAhead(product)}
            onFocus={() => loadAhead(product)}
          >
            <Line product={product} onOpen={() => choose(product.href)} />
          </li>
        ))}
      </Rows>
      <ErrorBoundary key={href}>
        <Suspense fallback={<Sheet product={undefined} isLoading />}>
          {href && <Details href={href} />}
        </Suspense>
      </ErrorBoundary>
    </div>
  )
}

function Details({ href }: { href: string }) {
  const { data } = useSuspenseResource<Product>(href)
  return <Sheet product={data} />
}

export const story: Story<typeof LoadAhead> = {
  title: 'Load on hover',
  group: 'Rows',
  guide: 'server-rendering.md',
  notice:
    'Rest the pointer or the keyboard’s focus on a row, and its request starts. By the time you choose it the whole row is here, and the fallback never shows.',
  controls: { loadOnHover: [true, false] },
}
