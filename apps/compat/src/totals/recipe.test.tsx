// @vitest-environment jsdom
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type Adapter, createClient, memoryAdapter } from '@api-bee/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook, waitFor } from '@testing-library/react'
import type { ReactNode } from 'react'
import { afterEach, expect, test } from 'vitest'
import { refreshTotals, useRevenue } from './recipe.ts'

afterEach(cleanup)

function showRevenue() {
  const memory = memoryAdapter({ orders: [{ id: 1, status: 'paid', total: 5 }] })
  const network = { lag: Promise.resolve() }
  const get: Adapter['get'] = async (href, request) => {
    const [answer] = await Promise.all([memory.get(href, request), network.lag])
    return answer
  }
  const api = createClient({ adapter: { ...memory, get } })
  const queryClient = new QueryClient()
  refreshTotals(api, queryClient)
  const wrapper = ({ children }: { children: ReactNode }) => (
    <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
  )
  const { result } = renderHook(() => useRevenue(api, 'paid').data?.sum, { wrapper })
  const shows = (sum?: number) =>
    waitFor(() => expect(result.current).toBe(sum), { timeout: 20_000 })
  return { api, network, shows }
}

test('a total follows writes, and goes at sign-out', async () => {
  const { api, network, shows } = showRevenue()
  await shows(5)
  const order = await api.collection('/orders').create({ status: 'paid', total: 7 })
  await shows(12)
  await api.resource('/orders/1').update({ status: 'refunded' })
  await shows(7)
  await api.resource(order).remove()
  await shows(0)
  network.lag = new Promise(() => {})
  api.reset()
  await shows(undefined)
})

test('a write during the first walk is counted', async () => {
  const { api, network, shows } = showRevenue()
  network.lag = new Promise(() => {})
  await new Promise((resolve) => setTimeout(resolve))
  network.lag = Promise.resolve()
  await api.resource('/orders/1').update({ total: 6 })
  await shows(6)
})

test('the docs show this recipe', async () => {
  const read = (path: string) => readFile(join(import.meta.dirname, path), 'utf8')
  expect(await read('../../../../docs/aggregates.md')).toContain(await read('recipe.ts'))
})
