import type { SortKey } from '@api-bee/core'
import {
  Paginator,
  PaginatorNext,
  PaginatorPages,
  PaginatorPrevious,
  PaginatorRange,
  useCollection,
} from '@api-bee/react'
import { useState } from 'react'
import { Picture } from '../shop/picture.tsx'
import { money } from '../shop/product.tsx'
import { Table } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

const columns = ['title', 'rating', 'stock', 'price'] as const

export default function ProductTable({ inStockOnly = false }) {
  const [search, setSearch] = useState('')
  const [sort, setSort] = useState<SortKey<Summary>>('title')
  const products = useCollection<Summary>('/products', {
    where: {
      title: { $containsPrefix: search.trim() || undefined },
      stock: { $gt: inStockOnly ? 0 : undefined },
    },
    orderBy: sort,
    perPage: 8,
  })

  const head = columns.map((name) => (
    <th
      key={name}
      aria-sort={sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined}
    >
      <button type="button" onClick={() => setSort(sort === name ? `-${name}` : name)}>
        {name}
      </button>
    </th>
  ))

  return (
    <>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search: try “elm lamp”"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <Table of={products} size={8} head={head}>
        {products.entries.map((product) => (
          <tr key={product.href}>
            <td>
              <Picture of={product} />
              {product.title}
            </td>
            <td>{product.rating.toFixed(1)}</td>
            <td>{product.stock}</td>
            <td>{money(product.price)}</td>
          </tr>
        ))}
      </Table>
      <Paginator collection={products}>
        <PaginatorRange />
        <PaginatorPrevious />
        <PaginatorPages />
        <PaginatorNext />
      </Paginator>
    </>
  )
}

export const story: Story<typeof ProductTable> = {
  title: 'Search and sort',
  group: 'Pages',
  guide: 'queries.md',
  notice:
    'Type quickly: each request that nobody wants any more is aborted, so a slow answer never shows. A new search or order goes back to page 1.',
  controls: { inStockOnly: [false, true] },
}
