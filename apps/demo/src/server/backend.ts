import type { MemoryAdapter } from '@api-bee/core'
import type { MockHandlers, MockOptions } from '@api-bee/mock'
import type { RequestHandler } from 'msw'
import type { Settings } from './settings.ts'

/** What a story's `serve` function builds its part of the server with, at the start of a visit. */
export interface Backend {
  /** Adds an API that follows the Server panel's latency, failure rate and page-size cap. */
  mock(options: MockOptions): MockHandlers
  /** Adds plain MSW handlers. They are asked before every mock, and follow no setting. */
  use(...handlers: RequestHandler[]): void
  /** The data behind `/api`, to read and change without a request. */
  shop: MemoryAdapter
  /** Sends JSON to the page's `socket`. It is lost while the page is offline. */
  push(message: unknown): void
  /** Calls `action` at an interval until the visit ends. */
  every(milliseconds: number, action: () => void): void
  /** The Server panel as it stands. */
  settings(): Settings
}

export type Serve = (backend: Backend) => void
