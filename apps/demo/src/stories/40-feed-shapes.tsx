import { LoadMore, useInfiniteCollection } from '@api-bee/react'
import { useState } from 'react'
import { Scroller } from '../feeds/scroller.tsx'
import { Card, money } from '../shop/product.tsx'
import type { Summary } from '../shop/types.ts'

export default function Shapes({ shape = 'table' }) {
  const [search, setSearch] = useState('')
  const products = useInfiniteCollection<Summary>('/products', {
    search,
    perPage: 12,
    keepPrevious: true,
  })
  const View = shape === 'table' ? Table : Grid
  return (
    <>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search products"
          placeholder="Search, such as lamp"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </div>
      <Scroller className="shapes" aria-label="Products">
        <div className="results" aria-busy={products.isPlaceholderData}>
          <View products={products.entries} />
        </div>
        <LoadMore collection={products} empty="No product matches." end="That is everything." />
      </Scroller>
    </>
  )
}

function Table({ products }: { products: Summary[] }) {
  return (
    <table>
      <thead>
        <tr>
          <th>Product</th>
          <th>Colour</th>
          <th>Price</th>
        </tr>
      </thead>
      <tbody>
        {products.map((product) => (
          <tr key={product.href}>
            <td>{product.title}</td>
            <td>{product.colour}</td>
            <td>{money(product.price)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function Grid({ products }: { products: Summary[] }) {
  return (
    <ul className="cards">
      {products.map((product) => (
        <Card key={product.href} product={product} />
      ))}
    </ul>
  )
}

export const story: Story<typeof Shapes> = {
  title: 'Infinite table and grid',
  group: 'Long lists',
  guide: 'long-lists.md#a-table-or-a-grid',
  notice:
    'The markup is yours, and LoadMore goes after it. Type a search: the old rows stay until the new ones arrive.',
  controls: { shape: ['table', 'grid'] },
}
