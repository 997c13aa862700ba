import { Paginator, useCollection, useListParams } from '@api-bee/react'
import { Card } from '../shop/product.tsx'
import { Cards } from '../shop/results.tsx'
import type { Summary } from '../shop/types.ts'

const kinds = ['mug', 'vase', 'lamp', 'chair', 'teapot'] as const

export default function Shop() {
  // Only what is declared here is read from the URL, so a bad link cannot break the screen.
  const list = useListParams<Summary>({
    filters: { kind: kinds, price: 'number' },
    sorts: ['title', 'price'],
    orderBy: 'title',
    perPage: 8,
  })
  const products = useCollection<Summary>('/products', list.options)

  return (
    <>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={list.search}
          onChange={(event) => list.setSearch(event.target.value)}
        />
        <input
          type="text"
          inputMode="decimal"
          aria-label="Highest price"
          placeholder="Highest price"
          {...list.filterProps('price', '$lte')}
        />
        <select aria-label="Kind" {...list.filterProps('kind')}>
          <option value="">Any kind</option>
          {kinds.map((kind) => (
            <option key={kind}>{kind}</option>
          ))}
        </select>
        <button
          type="button"
          aria-pressed={list.orderBy === 'price'}
          onClick={() => list.setOrderBy(list.orderBy === 'price' ? undefined : 'price')}
        >
          Cheapest first
        </button>
      </div>
      <Cards of={products} size={8}>
        {products.entries.map((product) => (
          <Card key={product.href} product={product} />
        ))}
      </Cards>
      <Paginator collection={products} getHref={list.getHref} />
    </>
  )
}

export const story: Story<typeof Shop> = {
  title: 'Filters in the URL',
  group: 'Pages',
  guide: 'list-params.md',
  notice:
    'Search, filter, sort and turn a page, and watch the address. Then reload or press Back: the list and its controls follow the URL.',
}
