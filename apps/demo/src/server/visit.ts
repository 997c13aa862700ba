import type { MemoryAdapter } from '@api-bee/core'
import { type Churn, createHandlers, type MockHandlers, type MockOptions } from '@api-bee/mock'
import { onlineManager } from '@tanstack/react-query'
import type { RequestHandler } from 'msw'
import { deliver } from '../shop/socket.ts'
import type { Serve } from './backend.ts'
import { PRODUCT_COUNT, productOf } from './catalogue.ts'
import type { Settings } from './settings.ts'

/** The server for as long as one story is open. */
export interface Visit {
  shop: MemoryAdapter
  handlers: RequestHandler[]
  configure(settings: Settings): void
  end(): void
}

/** One shop, served in several styles. The longer of two overlapping roots comes first. */
const roots: MockOptions[] = [
  { baseUrl: '/api/uncounted', total: false },
  { baseUrl: '/api' },
  { baseUrl: '/link-api', style: 'link' },
  { baseUrl: '/cursor-api', style: 'cursor' },
]

const LOWEST_PRICE = 5

const rules: Partial<MockOptions> = {
  perPage: 20,
  summary: { '/products': ['title', 'kind', 'colour', 'price', 'rating', 'stock'] },
  validate: ({ price }) => Number(price) < LOWEST_PRICE && `The lowest price is $${LOWEST_PRICE}.`,
}

export function startVisit(shop: MemoryAdapter, first: Settings, serve: Serve | undefined): Visit {
  const shopMocks = roots.map((root) => createHandlers({ ...root, ...rules, adapter: shop }))
  const storyMocks: MockHandlers[] = []
  const storyHandlers: RequestHandler[] = []
  const timers: ReturnType<typeof setInterval>[] = []
  let settings = first
  let lastId = PRODUCT_COUNT
  let reads = 0

  function configure(next: Settings) {
    settings = next
    const { latency, failureRate, maxPerPage, othersEditing, offline } = settings
    for (const mock of [...storyMocks, ...shopMocks]) {
      mock.configure({
        latency: [latency * 0.8, latency * 1.2],
        failures: { rate: failureRate, kinds: [500, 503, 'drop'] },
        maxPerPage,
      })
    }
    for (const mock of shopMocks) mock.configure({ churn: othersEditing ? churn() : undefined })
    onlineManager.setOnline(!offline)
  }

  /** Others add for a while and then remove, so plain paging repeats rows and then loses some. */
  function churn(): Churn {
    const edits = reads % 10 < 5 ? { insert: 1, row: () => productOf(++lastId) } : { remove: 2 }
    return { href: '/products', ...edits }
  }

  for (const mock of shopMocks) {
    mock.subscribe(({ state }) => {
      if (state !== 'pending' || !settings.othersEditing) return
      reads++
      configure(settings)
    })
  }

  serve?.({
    shop,
    mock(options) {
      const mock = createHandlers(options)
      storyMocks.push(mock)
      return mock
    },
    use: (...handlers) => void storyHandlers.push(...handlers),
    push(message) {
      if (!settings.offline) deliver(JSON.stringify(message))
    },
    every: (milliseconds, action) => void timers.push(setInterval(action, milliseconds)),
    settings: () => settings,
  })
  configure(first)

  return {
    shop,
    handlers: [...storyHandlers, ...storyMocks.flat(), ...shopMocks.flat()],
    configure,
    end() {
      for (const timer of timers) clearInterval(timer)
    },
  }
}
