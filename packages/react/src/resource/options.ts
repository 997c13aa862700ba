import { type Client, type Entry, type FullOf, identityOf, type Row } from '@api-bee/core'
import { toKey } from '../cache/keys.ts'
import { startRead } from '../cache/store-of.ts'
import type { ReadOptions } from '../collection/options.ts'

/**
 * The query under `useResource`, for loaders and servers.
 *
 * @example
 * await queryClient.query(resourceOptions(api, '/products/7'))
 */
export function resourceOptions<T = Row, Href extends string = string>(
  client: Client,
  source: Href | { href: Href },
): ReadOptions<Entry<FullOf<T, Href>>> {
  const { href } = client.resource(source)
  return {
    queryKey: toKey(client, 'resource', identityOf(href) as string) as never,
    queryFn(context) {
      startRead(context)
      return client.resource(href).reload({ signal: context.signal }) as never
    },
  }
}
