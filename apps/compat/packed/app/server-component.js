import { createClient, memoryAdapter } from '@api-bee/core'
import * as main from '@api-bee/react'
import * as virtual from '@api-bee/react/virtual'
import { QueryClient } from '@tanstack/react-query'

const api = createClient({ adapter: memoryAdapter({ products: [{ id: 1, title: 'Lamp' }] }) })
const queryClient = new QueryClient()
await queryClient.query(main.collectionOptions(api, '/products', main.readListParams('?page=1')))
await queryClient.query(main.resourceOptions(api, '/products/1'))

const queries = queryClient.getQueryCache().getAll()
const exports = Object.entries({ ...main, ...virtual })
console.log(
  JSON.stringify({
    prefetched: queries.map(({ state }) => state.status),
    onServer: exports.filter(([, value]) => !value.isClientReference).map(([name]) => name),
  }),
)
