'use client'

import { Paginator, useCollection, usePageParam } from '@api-bee/react'
import Link from 'next/link'
import type { Order } from '../../config'

/** `usePageParam` on the History API, beside Next.js's own links. */
export function Unrouted({ serverPage }: { serverPage: string }) {
  const [page, onPageChange] = usePageParam('page', { serverPage })
  const orders = useCollection<Order>('/orders', { page, onPageChange, perPage: 10 })
  return (
    <>
      {orders.entries.map((order) => (
        <p key={order.href}>{order.customer}</p>
      ))}
      <Paginator collection={orders} />
      <Link href="?page=5">Fifth</Link>
    </>
  )
}
