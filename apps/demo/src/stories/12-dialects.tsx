import { createClient, httpAdapter } from '@api-bee/core'
import { cursor, linkHeader } from '@api-bee/core/dialects'
import { ApiBeeProvider, Paginator, useCollection } from '@api-bee/react'
import { Card } from '../shop/product.tsx'
import { Cards } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

const adapters = {
  'Page numbers': httpAdapter({ baseUrl: '/api' }),
  'Link header': httpAdapter({ baseUrl: '/link-api', dialect: linkHeader() }),
  Cursors: httpAdapter({ baseUrl: '/cursor-api', dialect: cursor({ sizeParam: 'per_page' }) }),
}
const clients = Object.entries(adapters).map(([name, adapter]) => ({
  name,
  client: createClient({ name, adapter }),
}))

export default function Dialects({ prefetch = true }) {
  return clients.map(({ name, client }) => (
    <ApiBeeProvider key={name} client={client}>
      <Products title={name} prefetch={prefetch} />
    </ApiBeeProvider>
  ))
}

// This component does not know how its API pages.
function Products({ title, prefetch }: { title: string; prefetch: boolean }) {
  const products = useCollection<Summary>('/products', { perPage: 4, prefetch })
  return (
    <section className="stack" aria-label={title}>
      <div className="toolbar">
        <h2>{title}</h2>
        <Paginator collection={products} aria-label={title} />
      </div>
      <Cards of={products} size={4}>
        {products.entries.map((product) => (
          <Card key={product.href} product={product} />
        ))}
      </Cards>
    </section>
  )
}

export const story: Story<typeof Dialects> = {
  title: 'Three dialects',
  group: 'Any API',
  guide: 'dialects.md',
  notice:
    'One component over three APIs that page in different ways. Compare their requests. The cursor API has no total, so its paginator shows what is known.',
  controls: { prefetch: [false, true] },
}
