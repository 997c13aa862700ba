import { ApiBeeError, type Entry, type MemoryAdapter, memoryAdapter } from '@api-bee/core'
import { HttpResponse, http } from 'msw'
import { createAbortRelay } from './abort-relay.ts'
import { parseBase } from './base.ts'
import { RequestLog } from './request-log.ts'
import { MockServer } from './server.ts'
import type { MockHandlers, MockOptions } from './types.ts'

/** A timer longer than this fires at once, and a latency of `Infinity` should mean never. */
const MAX_TIMER_MS = 2 ** 31 - 1

/**
 * Serves `data` as a paginated API through MSW.
 *
 * @example
 * const mock = createHandlers({ baseUrl: 'http://localhost/api', data: { products } })
 * setupServer(...mock).listen()
 */
export function createHandlers(options: MockOptions): MockHandlers {
  const { baseUrl, data, adapter, idField = 'id', ...settings } = { ...options }
  const base = parseBase(baseUrl)
  const hasOneSource = adapter ? !data && typeof adapter.get === 'function' : Boolean(data)
  if (!hasOneSource) {
    throw new ApiBeeError(
      'config',
      'createHandlers needs either data or a memoryAdapter as adapter.',
    )
  }
  const start = () =>
    new MockServer(
      adapter ?? memoryAdapter(data as object, { idField }),
      idField,
      base.path,
      settings,
    )
  const log = new RequestLog()
  const relay = createAbortRelay()
  let server = start()

  const handler = http.all(base.pattern, async ({ request }) => {
    const path = new URL(request.url).pathname.slice(base.path.length) || '/'
    if (base.sharedWithPage && !belongsTo(server.store, path)) return undefined
    const signal = relay.signalOf(request)
    const arrived = log.open(request, path)
    try {
      const latency = server.latency(arrived)
      const response = await server.answer(arrived, request)
      await pause(latency, signal)
      if (signal.aborted) log.close(arrived, 'aborted')
      else if (response) log.close(arrived, 'done', response.status)
      else log.close(arrived, 'dropped')
      return response ?? HttpResponse.error()
    } catch (error) {
      // MSW prints what a setting's function threw, and answers 500.
      log.close(arrived, 'done', 500)
      throw error
    }
  })

  const controls: Omit<MockHandlers, keyof unknown[]> = {
    get store() {
      return server.store
    },
    get requests() {
      return log.requests()
    },
    rows: <T>(href: string) => server.rows(href) as Entry<T>[],
    subscribe: (listener) => log.subscribe(listener),
    configure: (changes) => server.configure(changes),
    failNext: (kind = 500, count = 1) => server.failNext(kind, count),
    reset() {
      server = start()
      log.clear()
    },
    fetch: relay.fetch,
  }
  const properties = Object.getOwnPropertyDescriptors(controls)
  return Object.defineProperties([handler], properties) as MockHandlers
}

/** Tells the API's paths from the page's own scripts and images. */
function belongsTo(store: MemoryAdapter, path: string): boolean {
  const top = path.split('/')[1]
  if (!top) return false
  return [`/${top}`, path].some((href) => store.get(href, { perPage: 1 }) !== null)
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> | undefined {
  if (!(milliseconds > 0) || signal.aborted) return undefined
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, Math.min(milliseconds, MAX_TIMER_MS))
    signal.addEventListener('abort', end)
  })
}
