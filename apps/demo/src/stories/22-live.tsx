import { createClient, fieldErrors, httpAdapter } from '@api-bee/core'
import { ApiBeeProvider, useCollection, useUpdate } from '@api-bee/react'
import { useEffect } from 'react'
import { socket } from '../shop/socket.ts'

interface Lot {
  title: string
  bid: number
}

const api = createClient({ adapter: httpAdapter({ baseUrl: '/auction-api' }) })

export default function Live() {
  // Each message is a change such as { type: 'update', row: { href, bid } }.
  useEffect(() => socket.subscribe(api.receive), [])
  return (
    <ApiBeeProvider client={api}>
      <Lots />
    </ApiBeeProvider>
  )
}

function Lots() {
  const lots = useCollection<Lot>('/lots')
  const { mutate, error, variables } = useUpdate<Lot>()
  return (
    <div className="stack chores">
      {lots.error && <p role="alert">{lots.error.message}</p>}
      <ul>
        {lots.entries.map(({ href, title, bid }) => (
          <li key={href}>
            <span className="title">{title}</span>
            {error && variables.href === href && (
              <span role="alert">{fieldErrors(error).fields.bid?.[0] ?? error.message}</span>
            )}
            <span className="price">${bid}</span>
            {[10, 1000].map((raise) => (
              <button
                key={raise}
                type="button"
                className="small"
                onClick={() => mutate({ href, patch: { bid: bid + raise } })}
              >
                +${raise}
              </button>
            ))}
          </li>
        ))}
      </ul>
    </div>
  )
}

export const story: Story = {
  title: 'Live rows',
  group: 'Writes',
  guide: 'offline.md#live-rows',
  notice:
    'Other bidders’ offers come over a socket, and the request panel stays still. Bid yourself: the server refuses anything over $500.',
  hasOwnProvider: true,
}
