import { ApiBeeError, type Client, type Collection, identityOf } from '@api-bee/core'
import type { ListOptions } from '../collection/types.ts'

/** A source under a hook's options. */
export interface List {
  /** It has no schema, since the cache holds rows as they came. It may have an embedded page. */
  collection: Collection
  perPage: number | undefined
  /** The parts of a key after the kind. */
  key: [identity: string, request: string]
}

/** The one way from a source and options to a request, for every list hook and options factory. */
export function openList(client: Client, source: unknown, options: object): List {
  const { where, search, params, perPage } = options as ListOptions
  let collection = client
    .collection(source as string)
    .where(where)
    .params(params)
  // Without the option, a Collection keeps its own search.
  if (search !== undefined) collection = collection.search(search)
  for (const part of ['orderBy', 'fields', 'include'] as const) {
    const names = (options as ListOptions)[part]
    if (names) collection = collection[part](...[names].flat()) as Collection
  }
  const { href, ...request } = collection.request
  // Later pages must follow on from an embedded one, whatever size the server would choose.
  const first = collection.peek(1, { perPage })
  const size = first?.perPage ?? perPage
  if (!href && !first) throw new ApiBeeError('unsupported', 'An array does not support a query.')
  return {
    collection,
    perPage: size,
    key: [identityOf(href) ?? href, JSON.stringify({ ...request, perPage: size })],
  }
}

/** Lists with no href all have one key. The hooks never cache them; to be cached, rows join the key. */
export function cacheable(list: List): List {
  const { collection, perPage } = list
  if (collection.href) return list
  const rows = collection.peek(1, { perPage: Number.MAX_SAFE_INTEGER })?.entries
  const request = JSON.stringify({ perPage, rows }, (_, value) =>
    typeof value === 'bigint' ? `${value}n` : value,
  )
  const [identity] = list.key
  return { ...list, key: [identity, request] }
}

/** The collection without its embedded rows, so that reading it asks the server. */
export function remoteOf({ collection }: List): Collection {
  const { client, href, request } = collection
  return href ? client.collection(href, { request }) : collection
}
