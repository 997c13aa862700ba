import {
  Paginator,
  PaginatorPageSize,
  PaginatorPages,
  useCollection,
  useListParams,
} from '@api-bee/react'
import {
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { config, type Order } from './config'

const features = tableFeatures({ rowSortingFeature })
const column = createColumnHelper<typeof features, Order>()
const columns = column.columns([
  column.accessor('customer', { header: 'Customer', enableSorting: false }), // not among `sorts`
  column.accessor('total', { header: 'Total' }),
])

export function OrdersTable() {
  const list = useListParams(config)
  const orders = useCollection<Order>('/orders', list.options)
  const table = useTable({ ...list.tableOptions, features, columns, data: orders.entries })
  return (
    <>
      <table>
        <thead>
          <tr>
            {table.getFlatHeaders().map((header) => (
              <th key={header.id}>
                <button type="button" onClick={header.column.getToggleSortingHandler()}>
                  <table.FlexRender header={header} />
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id}>
              {row.getAllCells().map((cell) => (
                <td key={cell.id}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Paginator collection={orders}>
        <PaginatorPages />
        <PaginatorPageSize />
      </Paginator>
    </>
  )
}
