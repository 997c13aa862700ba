import {
  Paginator,
  type PaginatorProps,
  type SearchRouter,
  useCollection,
  useListParams,
} from '@api-bee/react'
import { config, type Order } from './config'

export function Orders({
  router,
  link,
}: {
  router?: SearchRouter
  link?: PaginatorProps['linkComponent']
}) {
  const list = useListParams({ ...config, router })
  const orders = useCollection<Order>('/orders', list.options)
  return (
    <>
      <input
        aria-label="Search"
        value={list.search}
        onChange={(event) => list.setSearch(event.target.value)}
      />
      <input aria-label="Least total" {...list.filterProps('total', '$gte')} />
      <select aria-label="Status" {...list.filterProps('status')}>
        <option value="">Any</option>
        <option>open</option>
        <option>paid</option>
      </select>
      <button type="button" onClick={() => list.setOrderBy('-total')}>
        Largest first
      </button>
      {orders.error && <p role="alert">{orders.error.message}</p>}
      {orders.entries.map((order) => (
        <p key={order.href}>{order.customer}</p>
      ))}
      <Paginator collection={orders} getHref={list.getHref} linkComponent={link} />
    </>
  )
}
