import {
  createClient,
  type Entry,
  fieldErrors,
  httpAdapter,
  type WalkProgress,
} from '@api-bee/core'
import {
  ApiBeeProvider,
  Paginator,
  PaginatorNext,
  PaginatorPages,
  PaginatorPrevious,
  PaginatorRange,
  useAction,
  useCollection,
  useListParams,
  useRemoveMany,
  useResources,
  useUpdate,
} from '@api-bee/react'
import { useMutation } from '@tanstack/react-query'
import { useTable } from '@tanstack/react-table'
import { saveAs } from 'file-saver'
import { unparse } from 'papaparse'
import { useState } from 'react'
import { useForm } from 'react-hook-form'
import { csv, customerOf, filters, layout, sorts } from '../admin/columns.tsx'
import { ConfirmDelete, Field, Grid, Modal } from '../admin/markup.tsx'
import { type Customer, type Draft, type Order, type OrdersMeta, statuses } from '../admin/types.ts'

function Orders() {
  const list = useListParams<Order>({ filters, sorts, orderBy: '-id', perPage: 10 })
  const orders = useCollection<Order, '/orders/', OrdersMeta>('/orders/', list.options)
  const customers = useResources<Customer>('/customers/', orders.entries.map(customerOf))
  const table = useTable({ ...layout, ...list.tableOptions, data: orders.entries, meta: customers })
  const [progress, onProgress] = useState<WalkProgress>()
  const all = useMutation({ mutationFn: () => orders.toArray({ perPage: 100, onProgress }) })
  const pick = (rows: Entry<Order>[]) =>
    table.setRowSelection(Object.fromEntries(rows.map((r) => [r.href, true])))
  const save = (rows: Order[]) => saveAs(new Blob(['\uFEFF', unparse(rows, csv)]), 'orders.csv')
  const remove = useRemoveMany({ onSuccess: () => table.resetRowSelection() })
  const cancel = useAction<Order>('cancel')
  const [editing, edit] = useState<Entry<Order>>()

  return (
    <div className="orders-admin">
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search orders"
          placeholder="Search: try “oak lamp”"
          value={list.search}
          onChange={(event) => list.setSearch(event.target.value)}
        />
        <input
          type="number"
          aria-label="Lowest total"
          placeholder="Lowest total"
          {...list.filterProps('total', '$gte')}
        />
        <button
          type="button"
          disabled={all.isPending}
          onClick={() => all.mutate(undefined, { onSuccess: save })}
        >
          Export CSV
        </button>
      </div>

      <fieldset className="toolbar facets" aria-label="Status">
        {[undefined, ...statuses].map((status) => (
          <button
            key={status ?? 'all'}
            type="button"
            className="small"
            aria-pressed={list.where.status === status}
            onClick={() => list.setWhere({ status })}
          >
            {status ?? 'all'} <b>{status && orders.meta?.facets[status]}</b>
          </button>
        ))}
      </fieldset>

      <div className="toolbar selection">
        <span role="status">{table.getSelectedRowIds().length} selected</span>
        <button
          type="button"
          className="link"
          disabled={all.isPending || orders.isPlaceholderData || !orders.totalEntries}
          onClick={() => all.mutate(undefined, { onSuccess: pick })}
        >
          Select all {orders.totalEntries}
        </button>
        <button type="button" className="link" onClick={() => table.resetRowSelection()}>
          Clear
        </button>
        <ConfirmDelete
          count={table.getSelectedRowIds().length}
          onConfirm={() => remove.mutate(table.getSelectedRowIds())}
        />
        {all.isPending && (
          <progress
            aria-label="Reading"
            value={progress?.rows}
            max={progress?.total ?? undefined}
          />
        )}
        {remove.isPending && (
          <progress
            aria-label="Deleting"
            value={remove.progress?.done}
            max={remove.progress?.total}
          />
        )}
      </div>

      <div className="note" role="alert">
        <p>{(orders.error ?? customers.error ?? all.error ?? remove.error)?.message}</p>
        {cancel.error && <p>Not cancelled. {fieldErrors(cancel.error).messages}</p>}
        {remove.data?.failed[0] && (
          <p>
            {remove.data.failed.length} not deleted.{' '}
            {fieldErrors(remove.data.failed[0].error).messages}
          </p>
        )}
      </div>

      <div className="grid" aria-busy={orders.isPending || orders.isPlaceholderData}>
        <Grid
          table={table}
          actions={(order) => (
            <>
              <button
                type="button"
                className="small"
                aria-label={`Edit order ${order.id}`}
                onClick={() => edit(order)}
              >
                Edit
              </button>
              <button
                type="button"
                className="small"
                aria-label={`Cancel order ${order.id}`}
                disabled={order.status === 'shipped' || order.status === 'cancelled'}
                onClick={() => cancel.mutate({ href: order.href })}
              >
                Cancel
              </button>
            </>
          )}
        />
        {orders.isPending && <p className="message">Loading…</p>}
        {orders.totalEntries === 0 && <p className="message">No order matches.</p>}
      </div>
      <Paginator collection={orders}>
        <PaginatorRange />
        <PaginatorPrevious />
        <PaginatorPages />
        <PaginatorNext />
      </Paginator>

      {editing && <OrderForm order={editing} onClose={() => edit(undefined)} />}
    </div>
  )
}

function OrderForm({ order, onClose }: { order: Entry<Order>; onClose(): void }) {
  const form = useForm<Draft>({ defaultValues: { total: order.total, note: order.note } })
  const update = useUpdate<Draft>({ optimistic: false, onSuccess: onClose })
  const { fields, messages } = fieldErrors(update.error)

  return (
    <Modal title={`Order #${order.id}`} onClose={onClose}>
      <form onSubmit={form.handleSubmit((patch) => update.mutate({ href: order.href, patch }))}>
        <Field label="Total" errors={fields.total}>
          {(props) => (
            <input
              type="number"
              required
              {...props}
              {...form.register('total', { valueAsNumber: true })}
            />
          )}
        </Field>
        <Field label="Note" errors={fields.note}>
          {(props) => <input type="text" {...props} {...form.register('note')} />}
        </Field>
        <Field label="Invoice" errors={fields.invoice}>
          {(props) => (
            <input
              type="file"
              {...props}
              onChange={(event) => form.setValue('invoice', event.target.files?.[0])}
            />
          )}
        </Field>
        <p className="note" role="alert">
          {messages.join(' ')}
        </p>
        <div className="toolbar">
          <button type="submit" className="primary" disabled={update.isPending}>
            Save
          </button>
          <button type="button" onClick={onClose}>
            Close
          </button>
        </div>
      </form>
    </Modal>
  )
}

const api = createClient({ adapter: httpAdapter({ baseUrl: '/admin-api' }) })

export default function OrdersAdmin({ client = api }) {
  return (
    <ApiBeeProvider client={client}>
      <Orders />
    </ApiBeeProvider>
  )
}

export const story: Story<typeof OrdersAdmin> = {
  title: 'Orders admin',
  group: 'Whole screens',
  guide: 'admin-table.md',
  notice:
    'Filter, search and sort, then press Back. A page’s customers cost one request, and the counts follow each write. The server refuses a total of 0 and keeps shipped orders.',
  hasOwnProvider: true,
}
