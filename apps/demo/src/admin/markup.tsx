// Markup alone: nothing here has state or makes a request.
import type { Entry } from '@api-bee/core'
import type { ReactTable } from '@tanstack/react-table'
import type { ReactNode } from 'react'
import type { features } from './columns.tsx'
import type { Order } from './types.ts'

const ARIA_SORT = { asc: 'ascending', desc: 'descending', false: undefined } as const

interface GridProps {
  table: ReactTable<typeof features, Entry<Order>>
  actions(order: Entry<Order>): ReactNode
}

export function Grid({ table, actions }: GridProps) {
  return (
    <table aria-label="Orders">
      <thead>
        <tr>
          {table.getFlatHeaders().map((header) => (
            <th
              key={header.id}
              data-column={header.id}
              aria-sort={ARIA_SORT[`${header.column.getIsSorted()}`]}
            >
              {header.column.getCanSort() ? (
                <button type="button" onClick={header.column.getToggleSortingHandler()}>
                  <table.FlexRender header={header} />
                </button>
              ) : (
                <table.FlexRender header={header} />
              )}
            </th>
          ))}
          <th data-column="actions">Actions</th>
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id} data-selected={row.getIsSelected()}>
            {row.getAllCells().map((cell) => (
              <td key={cell.id} data-column={cell.column.id}>
                <table.FlexRender cell={cell} />
              </td>
            ))}
            <td data-column="actions">{actions(row.original)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

/** A button that asks before it acts. */
export function ConfirmDelete({ count, onConfirm }: { count: number; onConfirm(): void }) {
  return (
    <>
      <button type="button" popoverTarget="confirm-delete" disabled={count === 0}>
        Delete
      </button>
      <div id="confirm-delete" popover="auto" className="dialog">
        <p>Delete the {count} selected for good?</p>
        <div className="toolbar">
          <button type="button" popoverTarget="confirm-delete" onClick={onConfirm}>
            Yes, delete
          </button>
          <button type="button" popoverTarget="confirm-delete">
            Keep them
          </button>
        </div>
      </div>
    </>
  )
}

interface FieldProps {
  label: string
  errors: string[] | undefined
  children(props: { id: string; 'aria-invalid': boolean; 'aria-describedby': string }): ReactNode
}

/** A control with its label above, and what the server said of it below. */
export function Field({ label, errors, children }: FieldProps) {
  const id = `order-${label}`
  return (
    <div className="order-field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': errors !== undefined, 'aria-describedby': `${id}-errors` })}
      <p id={`${id}-errors`} className="note" role="alert">
        {errors?.join(' ')}
      </p>
    </div>
  )
}

export function Modal(props: { title: string; onClose(): void; children: ReactNode }) {
  return (
    <dialog className="dialog" aria-label={props.title} ref={show} onClose={props.onClose}>
      <h2>{props.title}</h2>
      {props.children}
    </dialog>
  )
}

function show(dialog: HTMLDialogElement | null) {
  if (dialog && !dialog.open) dialog.showModal()
}
