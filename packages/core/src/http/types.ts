import type { Adapter } from '../adapter/types.ts'
import type { ErrorCode } from '../errors/errors.ts'
import type { PlainParams } from '../query/types.ts'

type HeaderMap = Record<string, string | null | undefined> | Headers

/** How failed reads are repeated. Times are in milliseconds. */
export interface RetryOptions {
  /** Tries after the first. The default is 2. */
  limit?: number
  /** The first wait, which doubles each time and is jittered. The default is 300. */
  delay?: number
  /** The longest wait. A longer `Retry-After` fails at once. The default is 30,000. */
  maxDelay?: number
}

/** Options of `httpAdapter`. */
export interface HttpAdapterOptions {
  /** The API's root. In a browser it may be relative to the page. */
  baseUrl: string
  /** How the API pages, from `@api-bee/core/dialects`. The default is the wire format. */
  dialect?: Dialect | undefined
  /** Sent to `baseUrl`'s origin and `origins` only. A function is called for each attempt. */
  headers?: HeaderMap | (() => HeaderMap | Promise<HeaderMap>) | undefined
  /** Called once for all requests that meet a 401 together, which are then sent once more. */
  onUnauthorized?: (() => unknown) | undefined
  /** The statuses that call `onUnauthorized`. The default is `[401]`. */
  unauthorizedStatuses?: readonly number[] | undefined
  /** Takes the place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** Passed to `fetch`. `'include'` sends cookies across origins. */
  credentials?: RequestCredentials | undefined
  /** `'error'` refuses redirects. A browser otherwise follows them before they can be checked. */
  redirect?: 'follow' | 'error' | undefined
  /** Milliseconds for one attempt, its body included. The default is 30,000, and 0 is no limit. */
  timeout?: number | undefined
  /** How failed reads are repeated. A number is the `limit`, and 0 turns retries off. */
  retry?: number | RetryOptions | undefined
  /** The most writes in flight. Others wait, and their `timeout` with them. The default is 4. */
  writeConcurrency?: number | undefined
  /** Other origins that hrefs may point to. They get the same headers and credentials. */
  origins?: readonly string[] | undefined
  /** Corrects each href before it is used, such as one that names an internal host. */
  rewriteHref?: ((href: string) => string) | undefined
  /** Replaces the default parser, which keeps integers beyond 2^53 as text. */
  parseJson?: ((text: string) => unknown) | undefined
  /** The largest body that is read. The default is 64 MB. */
  maxBodyBytes?: number | undefined
  /** Sends a row's strong ETag as `If-Match`, so that a stale write fails with `conflict`. */
  conditionalWrites?: boolean | undefined
}

/** One request through `Transport.request`. */
export interface HttpRequest {
  /** The default is `GET`. */
  method?: string | undefined
  /** Added to the href's own query, replacing parameters of the same name. */
  params?: PlainParams | undefined
  /** Sent as JSON, unless it is `URLSearchParams`, `FormData`, or a file, which goes as its bytes. */
  body?: unknown
  /** Defaults for this request. The adapter's own `headers` win. */
  headers?: Record<string, string> | undefined
  /** Sent as `If-Match` if it is strong and `conditionalWrites` is on. */
  etag?: string | undefined
  /** The server compares ETags weakly, as OData does, so a weak `etag` is sent too. */
  weakEtag?: boolean | undefined
  /** For this request, over the dialect's own `rules`. */
  rules?: StatusRules | undefined
  /** Whether repeating it is harmless, as with a search by POST. The default is true for GET. */
  safe?: boolean | undefined
  signal?: AbortSignal | undefined
}

/** What an API means by an answer outside 2xx. A rule returns `undefined` for the usual meaning. */
export interface StatusRules {
  /** The error's code, such as `not_found` for an API that answers 403 to a missing row. */
  code?: ((answer: HttpResponse) => ErrorCode | undefined) | undefined
  /** The milliseconds to wait, if the answer is a rate limit. It is then retried like a 429. */
  rateLimit?: ((answer: HttpResponse) => number | undefined) | undefined
}

/** An answer. `request` resolves to one of 2xx, and throws an `ApiBeeError` for any other. */
export interface HttpResponse {
  /** The parsed JSON, or `undefined` if there was no body. */
  body: unknown
  status: number
  headers: Headers
  /** The absolute URL that answered, after redirects. */
  url: string
}

/** HTTP with API Bee's retries, timeouts, limits, origin checks and errors. */
export interface Transport {
  /** Resolves to an answer of 2xx, and rejects with an `ApiBeeError` for any other. */
  request(href: string, request?: HttpRequest): Promise<HttpResponse>
  /** The href relative to `baseUrl`, or whole if it lies outside. */
  resolve(href: string): string
  /** The absolute URL of an href. Throws `foreign_origin` for one that may not be asked for. */
  url(href: string): URL
}

/** Translates an API's paging to the wire format. Make one with `defineDialect`. */
export interface Dialect {
  /** Called once for each adapter. What it returns replaces the methods of `wire`. */
  connect(transport: Transport, wire: Adapter): Partial<Adapter>
  /** For every request of the adapter. */
  rules?: StatusRules | undefined
}

type Send = (href: string, body?: unknown, request?: HttpRequest) => Promise<unknown>

/** What `httpAdapter` returns. The four verbs resolve to the answer's JSON and suit `expose`. */
export interface HttpAdapter extends Adapter, Transport {
  resolve(href: string): string
  post: Send
  put: Send
  patch: Send
  delete(href: string, request?: HttpRequest): Promise<unknown>
}
