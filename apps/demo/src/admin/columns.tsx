import type { Entry } from '@api-bee/core'
import type { UseResourcesResult } from '@api-bee/react'
import {
  createColumnHelper,
  metaHelper,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table'
import { type Customer, type Order, statuses } from './types.ts'

export const features = tableFeatures({
  rowSelectionFeature,
  rowSortingFeature,
  tableMeta: metaHelper<UseResourcesResult<Customer>>(),
})
const column = createColumnHelper<typeof features, Entry<Order>>()

export const customerOf = (order: Order) => order.customer

const columns = column.columns([
  column.display({
    id: 'select',
    header: ({ table }) => (
      <input
        type="checkbox"
        aria-label="Select this page"
        checked={table.getIsAllPageRowsSelected()}
        onChange={table.getToggleAllPageRowsSelectedHandler()}
      />
    ),
    cell: ({ row }) => (
      <input
        type="checkbox"
        aria-label={`Select order ${row.original.id}`}
        checked={row.getIsSelected()}
        onChange={row.getToggleSelectedHandler()}
      />
    ),
  }),
  column.accessor('id', { header: 'Order', cell: ({ getValue }) => `#${getValue()}` }),
  column.accessor(customerOf, {
    id: 'customer',
    header: 'Customer',
    enableSorting: false,
    cell: ({ getValue, table }) => table.options.meta?.byId.get(getValue())?.name ?? '…',
  }),
  column.accessor('item', {
    header: 'Item',
    cell: ({ row: { original: order } }) => (
      <>
        {order.item} {Boolean(order.invoice) && <span className="badge">Invoice</span>}
        <small>{order.note}</small>
      </>
    ),
  }),
  column.accessor('status', {
    header: 'Status',
    enableSorting: false,
    cell: ({ getValue }) => <span className={`badge ${getValue()}`}>{getValue()}</span>,
  }),
  column.accessor('total', { header: 'Total', cell: ({ getValue }) => `$${getValue()}` }),
])

/** The columns on screen. */
export const layout = {
  features,
  columns,
  getRowId: (order: Entry<Order>) => order.href,
}

/** The columns that the URL may filter and sort by. */
export const filters = { status: statuses, total: 'number' } as const
export const sorts = ['id', 'item', 'total'] as const

/** The columns of the export. Text that starts like a formula gets a `'` before it. */
export const csv = {
  columns: ['id', 'customer', 'item', 'note', 'status', 'total'],
  escapeFormulae: /^[=+\-@\t\r]/,
}
