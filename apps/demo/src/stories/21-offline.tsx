import { createClient, fieldErrors, httpAdapter } from '@api-bee/core'
import {
  ApiBeeProvider,
  isPendingRow,
  rowKey,
  useCollection,
  useCreate,
  useRemove,
  useUpdate,
} from '@api-bee/react'
import { type Persister, persistQueryClient } from '@tanstack/query-persist-client-core'
import {
  QueryClient,
  QueryClientProvider,
  useIsMutating,
  useMutationState,
} from '@tanstack/react-query'
import { useEffect, useId, useState } from 'react'
import { useSettings } from '../server/use-settings.ts'

interface Chore {
  title: string
  isDone: boolean
}

const persister: Persister = {
  persistClient: (cache) => sessionStorage.setItem('chores', JSON.stringify(cache)),
  restoreClient: () => JSON.parse(sessionStorage.getItem('chores') ?? 'null'),
  removeClient: () => sessionStorage.removeItem('chores'),
}

export default function Offline() {
  const [{ offline }, change] = useSettings()
  const [loads, setLoads] = useState(0)
  // In an app this is the user's id. Here each visit has a server of its own.
  const account = `${useId()} ${performance.timeOrigin}`
  return (
    <div className="stack chores">
      <div className="toolbar">
        <button type="button" onClick={() => change({ offline: !offline })}>
          {offline ? 'Go online' : 'Go offline'}
        </button>
        <button type="button" onClick={() => setLoads(loads + 1)}>
          Reload the app
        </button>
      </div>
      <App key={loads} account={account} />
    </div>
  )
}

/** All of this is made anew by a reload. Only the storage lasts. */
function App({ account }: { account: string }) {
  const [api] = useState(() => createClient({ adapter: httpAdapter({ baseUrl: '/chores-api' }) }))
  const [queryClient] = useState(() => new QueryClient())
  useEffect(() => {
    const [stop] = persistQueryClient({ queryClient, persister, buster: account })
    return stop
  }, [queryClient, account])
  return (
    <QueryClientProvider client={queryClient}>
      <ApiBeeProvider client={api}>
        <Chores />
      </ApiBeeProvider>
    </QueryClientProvider>
  )
}

function Chores() {
  const chores = useCollection<Chore>('/chores')
  const create = useCreate<Chore>('/chores', { at: 'end' })
  const update = useUpdate<Chore>()
  const remove = useRemove()
  const waiting = useIsMutating()
  // A restored write has no hook, so failures are read from the mutation cache.
  const refusal = useMutationState({ filters: { status: 'error' } }).at(-1)?.error
  const add = (form: FormData) => create.mutate({ title: `${form.get('title')}`, isDone: false })

  return (
    <>
      <ul>
        {chores.entries.map((chore) => (
          <li key={rowKey(chore)}>
            <label className="title">
              <input
                type="checkbox"
                checked={chore.isDone}
                onChange={() =>
                  update.mutate({ href: chore.href, patch: { isDone: !chore.isDone } })
                }
              />{' '}
              {chore.title}
            </label>
            {isPendingRow(chore) && <span className="badge">Not sent yet</span>}
            <button type="button" className="small" onClick={() => remove.mutate(chore.href)}>
              Remove
            </button>
          </li>
        ))}
      </ul>
      <form className="toolbar" action={add}>
        <input name="title" aria-label="New chore" placeholder="New chore" required />
        <button type="submit">Add</button>
        <span role="status" className="muted">
          Writes waiting: {waiting}
        </span>
      </form>
      {refusal && (
        <p role="alert">Not saved. {fieldErrors(refusal).fields.title?.[0] ?? refusal.message}</p>
      )}
    </>
  )
}

export const story: Story = {
  title: 'Offline writes',
  group: 'Writes',
  guide: 'offline.md',
  notice:
    'Go offline, make some changes and reload the app: they are still there. Go online, and they are sent once, in order. The server refuses a title of under three letters.',
  hasOwnProvider: true,
}
