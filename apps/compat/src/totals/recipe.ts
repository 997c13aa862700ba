import { aggregate, type Client } from '@api-bee/core'
import { type QueryClient, useQuery } from '@tanstack/react-query'

/** Call this once, where you make the two clients. */
export function refreshTotals(api: Client, queryClient: QueryClient) {
  return api.subscribe(async (event) => {
    if (event.type === 'reset') return queryClient.resetQueries({ queryKey: ['totals'] })
    if (!event.href.startsWith('/orders')) return
    // A first walk that is still under way may have passed the row.
    await queryClient.cancelQueries({ queryKey: ['totals', '/orders'] })
    await queryClient.invalidateQueries({ queryKey: ['totals', '/orders'] })
  })
}

export function useRevenue(api: Client, status: string) {
  const orders = api.collection('/orders').where({ status })
  return useQuery({
    queryKey: ['totals', '/orders', 'revenue', status],
    queryFn: ({ signal }) => aggregate(orders, { of: 'total', signal }),
  })
}
