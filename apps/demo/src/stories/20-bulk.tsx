import { createClient, fieldErrors, httpAdapter } from '@api-bee/core'
import {
  ApiBeeProvider,
  Paginator,
  useAction,
  useCollection,
  useRemoveMany,
  useUpdateMany,
} from '@api-bee/react'

interface Parcel {
  title: string
  status: string
  isPaid: boolean
}

const api = createClient({ adapter: httpAdapter({ baseUrl: '/depot-api' }) })

export default function Bulk() {
  return (
    <ApiBeeProvider client={api}>
      <Parcels />
    </ApiBeeProvider>
  )
}

function Parcels() {
  const parcels = useCollection<Parcel>('/parcels', { perPage: 8 })
  const ship = useUpdateMany<Parcel>({ concurrency: 2 })
  const remove = useRemoveMany({ concurrency: 2 })
  const pay = useAction<Parcel>('pay')
  const running = [ship, remove].find(({ isPending }) => isPending)
  const failed = [ship, remove].flatMap(({ data }) => data?.failed ?? [])
  const errorAt = (href: string) => failed.find((row) => row.href === href)?.error
  const error = parcels.error ?? pay.error

  return (
    <div className="stack chores">
      <div className="toolbar">
        <button
          type="button"
          onClick={() => ship.mutate({ rows: parcels.entries, patch: { status: 'Shipped' } })}
        >
          Ship this page
        </button>
        <button type="button" onClick={() => remove.mutate(parcels.entries)}>
          Remove this page
        </button>
        {running?.progress && (
          <>
            <progress
              aria-label="Rows written"
              value={running.progress.done + running.progress.failed}
              max={running.progress.total}
            />
            <button type="button" onClick={running.abort}>
              Stop
            </button>
          </>
        )}
      </div>
      {error && <p role="alert">{error.message}</p>}
      <ul>
        {parcels.entries.map(({ href, title, status, isPaid }) => (
          <li key={href}>
            <span className="title">{title}</span>
            <Refusal error={errorAt(href)} />
            {!isPaid && (
              <button type="button" className="small" onClick={() => pay.mutate({ href })}>
                Pay
              </button>
            )}
            <span className="badge">{status}</span>
          </li>
        ))}
      </ul>
      <Paginator collection={parcels} />
    </div>
  )
}

function Refusal({ error }: { error: Error | undefined }) {
  if (!error) return null
  const { fields, messages } = fieldErrors(error)
  return <span role="alert">{fields.status?.[0] ?? messages[0]}</span>
}

export const story: Story = {
  title: 'Bulk edits and actions',
  group: 'Writes',
  guide: 'bulk.md#many-rows',
  notice:
    'Ship the page: every row changes at once, and the unpaid ones come back alone. Stop halfway, or pay and ship again. Removing a page costs one refresh.',
  server: { latency: 600 },
  hasOwnProvider: true,
}
