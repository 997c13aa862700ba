import {
  type Client,
  type Entry,
  type FullOf,
  identityOf,
  type Params,
  type Row,
} from '@api-bee/core'
import { toKey } from '../cache/keys.ts'
import { startRead } from '../cache/store-of.ts'
import type { ReadOptions } from '../collection/options.ts'

/** What a row is asked for with, besides its href. It is compared by value. */
export interface RowOptions {
  /** Links that should come with their fields. */
  include?: readonly string[] | undefined
  /** The API's own parameters, such as a language. */
  params?: Params | undefined
}

/**
 * The query under `useResource`, for loaders and servers.
 *
 * @example
 * await queryClient.query(resourceOptions(api, '/products/7'))
 */
export function resourceOptions<T = Row, Href extends string = string>(
  client: Client,
  source: Href | { href: Href },
  { include, params }: RowOptions = {},
): ReadOptions<Entry<FullOf<T, Href>>> {
  const { href, ...request } = client.resource(source, { include, params }).request
  const identity = identityOf(href) as string
  const asksForMore = Object.keys(request).length > 0
  const key = asksForMore
    ? toKey(client, 'resource', identity, JSON.stringify(request))
    : toKey(client, 'resource', identity)
  return {
    queryKey: key as never,
    queryFn(context) {
      startRead(context)
      return client.resource(href, { include, params }).reload({ signal: context.signal }) as never
    },
  }
}
