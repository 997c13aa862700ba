import { setupWorker } from 'msw/browser'
import { createContext } from 'react'
import type { Serve } from './backend.ts'
import { createCatalogue } from './catalogue.ts'
import type { Settings } from './settings.ts'
import { createStore } from './store.ts'
import { startVisit, type Visit } from './visit.ts'

export interface Server {
  /** Goes back to the first data, and adds what a story serves by itself. */
  reset(settings: Settings, serve: Serve | undefined): void
  configure(settings: Settings): void
  /** Looks at the data without a request. */
  hasProduct(id: number): boolean
}

export const ServerContext = createContext<Server | null>(null)

export async function startServer(): Promise<Server> {
  const worker = setupWorker()
  await worker.start({
    serviceWorker: { url: './mockServiceWorker.js' },
    onUnhandledRequest: 'bypass',
    quiet: true,
  })
  // A browser stops the worker while a tab or the machine sleeps, and it wakes up mocking nothing.
  const reconnect = () => navigator.serviceWorker?.controller?.postMessage('MOCK_ACTIVATE')
  document.addEventListener('visibilitychange', reconnect)
  setInterval(reconnect, 1000)

  const catalogue = createCatalogue()
  let visit: Visit | undefined

  return {
    reset(settings, serve) {
      visit?.end()
      visit = startVisit(createStore(catalogue), settings, serve)
      worker.resetHandlers(...visit.handlers)
    },
    configure: (settings) => visit?.configure(settings),
    hasProduct: (id) => !!visit?.shop.get(`/products/${id}`),
  }
}
