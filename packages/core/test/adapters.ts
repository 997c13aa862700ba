import {
  type Adapter,
  type ApiBeeError,
  type ClientOptions,
  createClient,
  isApiBeeError,
  memoryAdapter,
  type ReadRequest,
} from '@api-bee/core'
import { vi } from 'vitest'

type Options = Omit<ClientOptions, 'adapter' | 'expose'>

/** A client on an adapter, or on its `get` alone, with a log of what it read. */
export function clientOn(source: Adapter | Adapter['get'], options?: Options) {
  const adapter = typeof source === 'function' ? { get: source } : source
  const reads: (ReadRequest & { href: string })[] = []
  function get(href: string, request: ReadRequest) {
    reads.push({ href, ...request })
    return adapter.get(href, request)
  }
  return { api: createClient({ ...options, adapter: { ...adapter, get } }), reads }
}

/** A client on a memory adapter that holds `count` products. */
export function shop(count = 7, options?: Options) {
  const store = memoryAdapter({ products: products(count) })
  const { api, reads } = clientOn(store, options)
  return { api, reads, store, list: api.collection('/products') }
}

export function products(count: number) {
  return Array.from({ length: count }, (_, index) => ({
    href: `/products/${index + 1}`,
    id: index + 1,
    title: `Product ${index + 1}`,
    color: index % 2 ? 'blue' : 'red',
    price: (index + 1) * 10,
  }))
}

export const idsOf = (rows: readonly Record<string, unknown>[]) => rows.map((row) => row.id)

/** The ApiBeeError that `action` throws or rejects with. Anything else fails the test. */
export async function failureOf(action: () => unknown): Promise<ApiBeeError> {
  try {
    await action()
  } catch (error) {
    if (isApiBeeError(error)) return error
    throw error
  }
  throw new Error('Expected an ApiBeeError, but nothing failed.')
}

/** Answers that wait until the test gives them. */
export function gate() {
  const calls: { args: unknown[]; resolve(json?: unknown): void; reject(why: unknown): void }[] = []
  const wait = (...args: unknown[]) =>
    new Promise((resolve, reject) => calls.push({ args, resolve, reject }))
  return { calls, wait }
}

/** Lets every promise that can settle do so. */
export const settle = () => vi.dynamicImportSettled()
