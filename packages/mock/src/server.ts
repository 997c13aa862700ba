import { ApiBeeError, type Entry, isApiBeeError, type MemoryAdapter } from '@api-bee/core'
import { applyChurn } from './churn.ts'
import { seededRandom } from './random.ts'
import { answerRead, isList } from './reads.ts'
import { failure, problem, problemFor } from './responses.ts'
import { checkFailNext, checkSettings } from './settings.ts'
import type { FailureKind, MockRequest, MockSettings } from './types.ts'
import { answerWrite, payloadOf } from './writes.ts'

const DEFAULT_FAILURES: readonly FailureKind[] = [500, 429, 'drop']

/** The data and settings of one mock, from its start or its latest reset. */
export class MockServer {
  readonly store: MemoryAdapter
  readonly idField: string
  readonly basePath: string
  settings: MockSettings
  /** How many rows churn has inserted. */
  inserted = 0
  /** One stream for each use, so that a latency range does not shift the schedule of failures. */
  random: Record<'latency' | 'failure' | 'churn', () => number>
  readonly #forced: { kind: FailureKind; count: number }[] = []

  constructor(store: MemoryAdapter, idField: string, basePath: string, settings: MockSettings) {
    this.store = store
    this.idField = idField
    this.basePath = basePath
    this.settings = checkSettings(settings, store)
    this.random = streams(settings.seed)
  }

  configure(changes: MockSettings): void {
    this.settings = checkSettings({ ...this.settings, ...changes }, this.store)
    if (changes && 'seed' in changes) this.random = streams(changes.seed)
  }

  failNext(kind: FailureKind, count: number): void {
    checkFailNext(kind, count)
    if (count) this.#forced.push({ kind, count })
  }

  rows(href: string): Entry[] {
    const list = this.store.get(href, { page: 1, perPage: Number.MAX_SAFE_INTEGER })
    if (isList(list)) return list.entries
    throw new ApiBeeError('not_found', `${href} is not a collection in the mock's data.`, { href })
  }

  latency(request: MockRequest): number {
    const { latency = 0 } = this.settings
    if (typeof latency === 'number') return latency
    if (typeof latency === 'function') return latency(request)
    return latency[0] + this.random.latency() * (latency[1] - latency[0])
  }

  /** The response, or `null` to drop the connection. */
  async answer(request: MockRequest, raw: Request): Promise<Response | null> {
    const { failures } = this.settings
    const kind = this.#nextFailure(request)
    if (kind) return failure(kind, typeof failures === 'object' ? failures.retryAfter : undefined)
    try {
      if (request.method === 'GET') {
        return answerRead(this, request, () => applyChurn(this, request.path))
      }
      if (/^(POST|PATCH|PUT|DELETE)$/.test(request.method)) {
        return answerWrite(this, request, await payloadOf(raw))
      }
      return problem(405, `The mock does not answer ${request.method}.`)
    } catch (error) {
      if (isApiBeeError(error)) return problemFor(error)
      throw error
    }
  }

  #nextFailure(request: MockRequest): FailureKind | false | undefined {
    const [forced] = this.#forced
    if (forced) {
      if (--forced.count === 0) this.#forced.shift()
      return forced.kind
    }
    const { failures } = this.settings
    if (typeof failures === 'function') return failures(request)
    const spared = request.method === 'GET' ? 'writes' : 'reads'
    if (!failures || failures.only === spared) return undefined
    if (this.random.failure() >= failures.rate) return undefined
    const { kinds = DEFAULT_FAILURES } = failures
    return kinds[Math.floor(this.random.failure() * kinds.length)]
  }
}

function streams(seed = 1): MockServer['random'] {
  return {
    latency: seededRandom(seed, 1),
    failure: seededRandom(seed, 2),
    churn: seededRandom(seed, 3),
  }
}
