import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { type ApiSpec, type ApiState, PER_PAGE, productOf } from './api.ts'

type ServedApi = ApiSpec & ApiState & { queue: (() => void)[] }

// Rows are computed from their ids and nothing is looked up. A slower server would add the same
// time to every contender and so hide a client's own cost.
const apis: ServedApi[] = []

// An isolated page gets a clock that counts in 5 µs steps instead of 100.
const PAGE_HEADERS = {
  'content-type': 'text/html',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

const server = createServer(async (request, response) => {
  const url = new URL(request.url ?? '/', `http://${request.headers.host}`)
  const [, , index, collection] = url.pathname.split('/')
  const api = apis[Number(index)]
  if (request.method === 'POST') {
    const spec = (await json(request)) as ApiSpec
    const counts = { requests: 0, inFlight: 0, mostInFlight: 0, refusals: 0 }
    const made = { ...spec, ...counts, first: 1, end: spec.rows + 1, queue: [] }
    response.end(String(apis.push(made) - 1))
  } else if (api && collection) admit(api, url, response)
  else if (api) response.end(JSON.stringify(api))
  else response.writeHead(200, PAGE_HEADERS).end('<!doctype html><title>Benchmark</title>')
})

server.keepAliveTimeout = 600_000
server.listen(0, '127.0.0.1', () => {
  process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
process.once('disconnect', () => process.exit())

function admit(api: ServedApi, url: URL, response: ServerResponse): void {
  if (api.inFlight === api.accepts) {
    api.refusals++
    response.writeHead(429).end()
    return
  }
  api.inFlight++
  api.mostInFlight = Math.max(api.mostInFlight, api.inFlight)
  const work = () => sendPage(api, url, response)
  if (api.inFlight > (api.workers ?? api.inFlight)) api.queue.push(work)
  else work()
}

/** One answer suits every contender: an envelope, and a `Link` header for those that follow one. */
function sendPage(api: ServedApi, url: URL, response: ServerResponse): void {
  const page = Number(url.searchParams.get('page') ?? 1)
  const per_page = Number(url.searchParams.get('per_page') ?? PER_PAGE)
  const start = api.first + (page - 1) * per_page
  const end = Math.min(start + per_page, api.end)
  const entries = []
  for (let id = start; id < end; id++) entries.push(productOf(id))
  const total_entries = api.end - api.first
  const body = JSON.stringify({ href: '/products', total_entries, page, per_page, entries })

  response.setHeader('content-type', 'application/json')
  url.searchParams.set('page', String(page + 1))
  if (end < api.end) response.setHeader('link', `<${url}>; rel="next"`)
  api.requests++
  api.first = Math.min(api.first + (api.shift ?? 0), api.end)
  function finish(): void {
    response.end(body)
    api.inFlight--
    api.queue.shift()?.()
  }
  if (api.latency) setTimeout(finish, api.latency)
  else finish()
}
