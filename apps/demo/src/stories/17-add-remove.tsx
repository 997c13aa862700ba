import { createClient, httpAdapter } from '@api-bee/core'
import { ApiBeeProvider, isPendingRow, useCollection, useCreate, useRemove } from '@api-bee/react'
import { useState } from 'react'
import { Failure, Skeleton } from '../shop/results.tsx'

interface Task {
  title: string
}

const client = createClient({ adapter: httpAdapter({ baseUrl: '/workshop-api' }) })

export default function Workshop({ optimistic = true }) {
  return (
    <ApiBeeProvider client={client}>
      <Tasks optimistic={optimistic} />
    </ApiBeeProvider>
  )
}

function Tasks({ optimistic }: { optimistic: boolean }) {
  const tasks = useCollection<Task>('/tasks', { perPage: 50 })
  const [title, setTitle] = useState('')
  // A mutation's own `error` is only its latest call's, so `onError` keeps each refusal.
  const [refusals, setRefusals] = useState<string[]>([])
  const refuse = (text: string) => setRefusals((earlier) => [...earlier, text])

  const create = useCreate<Task>('/tasks', {
    optimistic,
    at: 'end',
    onError: (error, task) => refuse(`“${task.title}” was not added. ${error.message}`),
  })
  const remove = useRemove({
    optimistic,
    onError: (error) => refuse(`A task was not removed. ${error.message}`),
  })

  return (
    <>
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault()
          create.mutate({ title })
          setTitle('')
        }}
      >
        <input
          type="text"
          aria-label="New task"
          placeholder="New task"
          required
          value={title}
          onChange={(event) => setTitle(event.target.value)}
        />
        <button type="submit" className="primary">
          Add
        </button>
      </form>
      <p className="note refused-tasks" role="alert">
        {refusals.join('\n')}
      </p>
      {tasks.isPending && <Skeleton look="rows" count={4} />}
      {tasks.error && <Failure error={tasks.error} retry={tasks.refetch} />}
      <ul className="tasks">
        {tasks.entries.map((task) => (
          <li key={task.href}>
            <span>{task.title}</span>
            {isPendingRow(task) && <span className="badge">Saving</span>}
            <button
              type="button"
              className="small"
              aria-label={`Remove ${task.title}`}
              onClick={() => remove.mutate(task.href)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </>
  )
}

export const story: Story<typeof Workshop> = {
  title: 'Add and remove',
  group: 'Writes',
  guide: 'writes.md',
  notice:
    'A new task shows at once, and you can remove it before it is saved. The server refuses a title of fewer than three letters, and that row alone goes away.',
  controls: { optimistic: [true, false] },
  server: { latency: 1000 },
  hasOwnProvider: true,
}
