import { createClient, httpAdapter } from '@api-bee/core'
import { ApiBeeProvider } from '@api-bee/react'
import { Orders } from './orders'
import { OrdersTable } from './orders-table'

const api = createClient({ adapter: httpAdapter({ baseUrl: '/api' }) })

export const App = () => (
  <ApiBeeProvider client={api}>
    {location.pathname === '/table' ? <OrdersTable /> : <Orders />}
  </ApiBeeProvider>
)
