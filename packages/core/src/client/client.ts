import type { Adapter } from '../adapter/types.ts'
import { openCollection } from '../collection/collection.ts'
import type { Context } from '../context/context.ts'
import { keepCarriedEtags } from '../context/etags.ts'
import { createReader } from '../context/reader.ts'
import { checkWhole, failAt, rejectArgument } from '../errors/errors.ts'
import type { Client, ClientEvent, ClientOptions, LinkHandle } from '../handles/client.ts'
import { BoundedMap } from '../identity/bounded-map.ts'
import { hrefOf, isObject } from '../identity/identity.ts'
import { createResource } from '../resource/resource.ts'
import { type Handles, resolveLink } from './link.ts'
import { receive } from './receive.ts'

/** How many keys each of a client's memories holds. */
const MOST_REMEMBERED = 10_000

/**
 * Makes the client for one API.
 *
 * @example
 * const api = createClient({ adapter: httpAdapter({ baseUrl: '/api' }) })
 */
export function createClient<A extends Adapter, Exposed extends keyof A = never>(
  options: ClientOptions<A, Exposed>,
): Client<A> & Pick<A, Exposed> {
  const { adapter, expose = [], name = 'default', perPage } = options ?? {}
  if (typeof adapter?.get !== 'function') {
    failAt('createClient', 'config', 'needs an adapter with a get method.')
  }
  checkWhole('perPage', perPage)

  const listeners = new Set<(event: ClientEvent) => void>()
  let resetAt: number | undefined
  function resolve(href: unknown): string {
    const text =
      hrefOf(href) ??
      rejectArgument('An href', 'a path or URL (does the row need an id, or getHref?)', href)
    return adapter.resolve?.(text) ?? text
  }
  function emit(event: ClientEvent) {
    for (const listener of listeners) {
      try {
        listener(event)
      } catch (error) {
        // The write has happened, so it must not look failed.
        console.error(error)
      }
    }
  }

  const client: Client<A> = {
    name,
    adapter,
    collection: (source, options) => openCollection(context, source, options),
    resource(source, options) {
      const row = context.row(isObject(source) ? source : { href: resolve(source) })
      resolve(row)
      return createResource(context, row, options)
    },
    get(given): LinkHandle {
      const href = resolve(given)
      const handles: Handles = {
        collection: client.collection(href),
        resource: client.resource(href),
      }
      return {
        href,
        first: (options) => handles.collection.first(options),
        get: (field) => handles.resource.get(field),
        resolve: () => resolveLink(context, href, handles),
        [Symbol.asyncIterator]: () => handles.collection.entries(),
      }
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    writesInFlight: () => context.queues as ReturnType<Client['writesInFlight']>,
    receive: (change) => receive(context, change),
    invalidate(href) {
      context.reads.clear()
      context.paging.clear()
      emit({ type: 'invalidate', href: resolve(href) })
    },
    get resetAt() {
      return resetAt
    },
    reset() {
      resetAt = Date.now()
      Object.assign(context, createSession())
      emit({ type: 'reset' })
    },
  } as Client<A>
  const reader = createReader(options, resolve)
  const context: Context = {
    ...reader,
    batch(...answer) {
      const batch = reader.batch(...answer)
      keepCarriedEtags(context, batch.rows)
      return batch
    },
    ...createSession(),
    warnings: new BoundedMap(MOST_REMEMBERED),
    client,
    adapter,
    perPage,
    resolve,
    emit,
  }

  for (const key of expose) exposeMethod(client, adapter, key as string)
  return client as Client<A> & Pick<A, Exposed>
}

function exposeMethod(client: object, adapter: object, name: string): void {
  const method: unknown = Reflect.get(adapter, name)
  // An adapter for a socket may well have a `receive`, and nothing in the client calls its own.
  if (name in client && name !== 'receive') {
    failAt('createClient', 'config', `cannot expose "${name}": the client has it.`)
  }
  if (typeof method !== 'function') {
    failAt('createClient', 'config', `cannot expose "${name}": the adapter lacks it.`)
  }
  Reflect.set(client, name, method.bind(adapter))
}

/** All that `reset` forgets. */
function createSession(): Pick<
  Context,
  'session' | 'etags' | 'paging' | 'idFilters' | 'reads' | 'queues'
> {
  return {
    session: Symbol('session'),
    etags: new BoundedMap(MOST_REMEMBERED),
    paging: new BoundedMap(MOST_REMEMBERED),
    idFilters: new BoundedMap(MOST_REMEMBERED),
    reads: new Map(),
    queues: new Map(),
  }
}
