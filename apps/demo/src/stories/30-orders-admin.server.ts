import type { Row } from '@api-bee/core'
import { HttpResponse, http } from 'msw'
import { customers, orders } from '../admin/data.ts'
import { statuses } from '../admin/types.ts'
import type { Backend } from '../server/backend.ts'

const LONGEST_NOTE = 80

export function serve(backend: Backend): void {
  const mock = backend.mock({
    baseUrl: '/admin-api',
    data: { orders, customers },
    meta: (rows, href) => (href === '/orders' ? { facets: facetsOf(rows) } : undefined),
    actions: { cancel: () => ({ status: 'cancelled' }) },
    validate: problemsOf,
  })
  backend.use(
    http.delete('/admin-api/orders/:id', ({ params }) => {
      const order = mock.store.get(`/orders/${params.id}`) as Row | null
      if (order?.status !== 'shipped') return undefined
      return HttpResponse.json({ detail: 'A shipped order must be kept.' }, { status: 409 })
    }),
  )
}

function facetsOf(rows: Row[]): Row {
  const counts = statuses.map((status) => [
    status,
    rows.filter((row) => row.status === status).length,
  ])
  return Object.fromEntries(counts.filter(([, count]) => count !== 0))
}

function problemsOf({ total, note }: Row): Row {
  const problems: Row = {}
  if (!(Number(total) >= 1)) problems.total = ['The total must be at least $1.']
  if (String(note).length > LONGEST_NOTE)
    problems.note = [`Use at most ${LONGEST_NOTE} characters.`]
  return problems
}
