import { useApiBee, useCollection } from '@api-bee/react'
import { Row } from '../shop/product.tsx'
import { Rows } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

export default function Prices() {
  const products = useCollection<Summary>('/products', { perPage: 5, prefetch: false })
  const { invalidate, reset } = useApiBee()

  return (
    <>
      <div className="toolbar">
        <button type="button" className="primary" onClick={() => invalidate('/products')}>
          Refresh
        </button>
        <button type="button" onClick={() => reset()}>
          Sign out and in
        </button>
        <span className="muted" role="status">
          {products.isFetching && 'Reading…'}
        </span>
      </div>
      <Rows of={products} size={5}>
        {products.entries.map((product) => (
          <Row key={product.href} product={product} />
        ))}
      </Rows>
    </>
  )
}

export const story: Story<typeof Prices> = {
  title: 'Refresh and reset',
  group: 'Rows',
  guide: 'writes.md#invalidate-and-reset',
  notice:
    'These prices rise on the server every second, and nobody tells the page. A refresh keeps the old rows on screen while it reads. A sign-out forgets them at once.',
  server: { latency: 800 },
}
