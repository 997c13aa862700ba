import type {
  ApiBeeError,
  Client,
  CollectionSource,
  Page,
  QueriedOf,
  Row,
  SummaryOf,
} from '@api-bee/core'
import type { DataTag, QueryFunctionContext } from '@tanstack/react-query'
import { type Key, toKey } from '../cache/keys.ts'
import { withHeldObjects } from '../cache/seed.ts'
import type { Store } from '../cache/store.ts'
import { startRead } from '../cache/store-of.ts'
import { isObject } from '../cache/values.ts'
import { cacheable, type List, openList, remoteOf } from '../hooks/list.ts'
import { toPageNumber } from '../page-param/page-number.ts'
import type { ListOptions, PageInput } from './types.ts'

/** What the options factories return, for any of React Query's functions and hooks. */
export interface ReadOptions<Data> {
  /** The key under which the hook with the same source and options finds the data. */
  queryKey: DataTag<Key, Data, ApiBeeError>
  queryFn(context: QueryFunctionContext<Key>): Promise<Data>
}

/**
 * The query under `useCollection`, for loaders and servers.
 *
 * @example
 * await queryClient.query(collectionOptions(api, '/products', { page: 2 }))
 */
export function collectionOptions<T = Row, Href extends string = string, Meta = Row>(
  client: Client,
  source: CollectionSource<T, Href>,
  pageOrOptions?: PageInput | (ListOptions<NoInfer<QueriedOf<T, Href>>> & { page?: PageInput }),
): ReadOptions<Page<SummaryOf<T, Href>, Meta>> {
  const options = toOptions(pageOrOptions)
  const list = cacheable(openList(client, source, options))
  return pageQuery(list, toPageNumber(options.page)) as ReadOptions<never>
}

export function toOptions<Options extends { page?: PageInput }>(
  pageOrOptions: PageInput | Options,
): Options {
  return (isObject(pageOrOptions) ? pageOrOptions : { page: pageOrOptions }) as Options
}

export function pageQuery(list: List, page: number): ReadOptions<Page> {
  const key = toKey(list.collection.client, 'page', ...list.key, page)
  return {
    queryKey: key as ReadOptions<Page>['queryKey'],
    async queryFn(context) {
      const store = startRead(context)
      const after = pageBefore(store, key, page)
      const options = { perPage: list.perPage, after, signal: context.signal }
      const answer = await remoteOf(list).page(page, options)
      return { ...answer, entries: withHeldObjects(store, answer.entries) }
    },
  }
}

/** The nearest cached page before `page` that has rows. It may have been hydrated. */
export function pageBefore(store: Store, key: Key, page: number): Page | undefined {
  let nearest: Page | undefined
  for (const view of store.views.pagesOf(key)) {
    const data = view.data as Page | undefined
    if (!data || data.entries.length === 0 || data.page >= page) continue
    if (!nearest || data.page > nearest.page) nearest = data
  }
  return nearest
}
