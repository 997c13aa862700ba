import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

interface Order {
  id: number
  customer: string
  status: string
  total: number
}

export interface OrdersServer {
  origin: string
  /** Change these to change what the API answers. */
  orders: Order[]
  /** The query of each read of `/api/orders`, and whether a browser sent it. */
  reads: { params: URLSearchParams; isFromBrowser: boolean }[]
  reset(): void
  close(): void
}

const HTML =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body><script src="/app.js"></script>'

/** Serves 95 orders in the wire format under `/api`, and at any other path a page that runs `script`. */
export async function serveOrders(script = ''): Promise<OrdersServer> {
  const server = createServer((request, response) => {
    const { pathname, searchParams: params } = new URL(request.url ?? '', handle.origin)
    const send = (type: string, body: string, status = 200) => {
      const headers = {
        'content-type': `${type}; charset=utf-8`,
        'access-control-allow-origin': '*',
      }
      response.writeHead(status, headers).end(body)
    }
    if (pathname === '/app.js') return send('text/javascript', script)
    if (!pathname.startsWith('/api/')) return send('text/html', HTML)
    if (pathname !== '/api/orders')
      return send('application/json', '{"detail":"No such path."}', 404)
    handle.reads.push({ params, isFromBrowser: /Chrome/.test(request.headers['user-agent'] ?? '') })
    send('application/json', JSON.stringify(pageOf(handle.orders, params)))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const handle: OrdersServer = {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    orders: makeOrders(),
    reads: [],
    reset: () => Object.assign(handle, { orders: makeOrders(), reads: [] }),
    close: () => server.close().closeAllConnections(),
  }
  return handle
}

/** Order n has the total n. Odd ones are Zoë's and open, and even ones Bob's and paid. */
function makeOrders(): Order[] {
  return Array.from({ length: 95 }, (_, index) => {
    const id = index + 1
    const [name, status] = id % 2 ? ['Zoë', 'open'] : ['Bob', 'paid']
    return { id, customer: `${name} ${id}`, status, total: id }
  })
}

function pageOf(orders: Order[], params: URLSearchParams): object {
  const statuses = [...params.getAll('status'), ...params.getAll('status[in]')]
  const rows = orders
    .filter(({ status }) => statuses.length === 0 || statuses.includes(status))
    .filter(({ total }) => total >= Number(params.get('total[gte]')))
    .filter(({ customer }) => customer.includes(params.get('$search') ?? ''))
  if (params.get('sort') === '-total') rows.reverse()
  const page = Number(params.get('page') ?? 1)
  const size = Number(params.get('per_page') ?? 20)
  const entries = rows.slice((page - 1) * size, page * size)
  return { page, per_page: size, total_entries: rows.length, entries }
}
