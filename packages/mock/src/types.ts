import type { Entry, MemoryAdapter, MemoryAdapterOptions, Row } from '@api-bee/core'
import type { HttpHandler } from 'msw'

/** Options of `createHandlers`. */
export interface MockOptions extends MockSettings {
  /** The API's root, as given to `httpAdapter`. */
  baseUrl: string
  /** Anything that `memoryAdapter` takes. It is copied and never changed. */
  data?: object | undefined
  /** In place of `data`: a `memoryAdapter` that several mocks can share. `reset` leaves it alone. */
  adapter?: MemoryAdapter | undefined
  /** The field that names a row in its collection. The default is `'id'`. */
  idField?: string | undefined
}

/** How the server behaves. `configure` changes any of these while it runs. */
export interface MockSettings {
  /** Milliseconds that each answer takes to arrive: fixed, a seeded range, or per request. */
  latency?: number | readonly [number, number] | ((request: MockRequest) => number) | undefined
  /** The fields that lists show: for all lists, by collection path, or cut by a function. */
  summary?:
    | readonly string[]
    | Readonly<Record<string, readonly string[]>>
    | ((row: Entry, collectionHref: string) => object)
    | undefined
  /** Envelopes with page numbers (the default), arrays with a `Link` header, or cursors. */
  style?: 'wire' | 'link' | 'cursor' | undefined
  /** Whether lists state their total. The default is true, except with cursors. */
  total?: boolean | undefined
  /** The page size when none is asked for. The default is 100. */
  perPage?: number | undefined
  /** A larger page size is cut to this without complaint. */
  maxPerPage?: number | undefined
  /** Query parameters that are not filters, such as `locale`. */
  ignoreParams?: readonly string[] | undefined
  /** Fails a seeded share of requests, or those for which a function names a failure. */
  failures?: Failures | ((request: MockRequest) => FailureKind | false | undefined) | undefined
  /** Inserts and deletes rows after each read of a list. */
  churn?: Churn | undefined
  /** Sees the row as a write would leave it. What it returns is sent as `errors` with a 422. */
  validate?: ((row: Row, request: MockRequest) => object | string | false | undefined) | undefined
  /** What a POST to a row's path plus a name does, as in `memoryAdapter`. */
  actions?: MemoryAdapterOptions['actions']
  /** Gives a list its `meta`, as in `memoryAdapter`. The `link` style has no place for it. */
  meta?: MemoryAdapterOptions['meta']
  /** Decides failures, latency ranges and random churn. The default is 1. */
  seed?: number | undefined
}

/** A status from 400 to 599, or a connection that drops. A failed write changes nothing. */
export type FailureKind = number | 'drop'

/** A schedule of failures, the same for the same `seed`. */
export interface Failures {
  /** The share of requests that fail, from 0 to 1. */
  rate: number
  /** Spares the other kind of request. */
  only?: 'reads' | 'writes' | undefined
  /** The default is `[500, 429, 'drop']`. */
  kinds?: readonly FailureKind[] | undefined
  /** Seconds, sent as `Retry-After` with a 429 or 503. */
  retryAfter?: number | undefined
}

/** What other people do to a collection between two requests. */
export interface Churn {
  /** The collection that changes. The default is whichever was just read. */
  href?: string | undefined
  /** How many rows arrive after each read. */
  insert?: number | undefined
  /** How many rows leave after each read. */
  remove?: number | undefined
  /** Where, in the stored order. The default is `'start'`. */
  at?: 'start' | 'end' | 'random' | undefined
  /** Makes the nth new row, from 1. The default copies a neighbour under a new id. */
  row?: ((n: number) => object) | undefined
}

/** One request, as it stood when it arrived or when it ended. */
export interface MockRequest {
  /** Counts from 1 in order of arrival. */
  readonly id: number
  readonly method: string
  readonly url: string
  /** The path below `baseUrl`, without the query. */
  readonly path: string
  /** The URL's query. */
  readonly params: URLSearchParams
  readonly headers: Headers
  /** `dropped` is a connection that the mock cut, and `aborted` one that the client gave up. */
  readonly state: 'pending' | 'done' | 'dropped' | 'aborted'
  /** `null` unless it is done. */
  readonly status: number | null
  /** On the clock of `performance.now()`. */
  readonly startedAt: number
  /** In milliseconds, or `null` while it is pending. */
  readonly duration: number | null
}

/** MSW handlers to spread into `setupServer` or `setupWorker`, with the server's controls. */
export interface MockHandlers extends Array<HttpHandler> {
  /** The server's data, to read and change without a request. */
  readonly store: MemoryAdapter
  /** Every row of a collection, in full and in the stored order. */
  rows<T = Row>(href: string): Entry<T>[]
  /** The latest 10,000 requests, oldest first. */
  readonly requests: readonly MockRequest[]
  /** Reports each request when it arrives and again when it ends. Returns how to stop. */
  subscribe(listener: (request: MockRequest) => void): () => void
  /** Changes the settings named. `undefined` restores a default. */
  configure(settings: MockSettings): void
  /** Fails the next `count` requests. The default is one 500. */
  failNext(kind?: FailureKind, count?: number): void
  /** Goes back to the first data and settings, and forgets the requests. */
  reset(): void
  /** The global `fetch`, for `httpAdapter`. It reports aborts, which a service worker hides. */
  fetch(url: string, init?: RequestInit): Promise<Response>
}
