'use client'

import type { ApiBeeError, Page, QueriedOf, Schema } from '@api-bee/core'
import { skipToken, type UseQueryOptions } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import { type Key, toKey } from '../cache/keys.ts'
import { patch } from '../cache/patch.ts'
import { share } from '../cache/share.ts'
import type { Store } from '../cache/store.ts'
import { defaultsFor } from '../hooks/defaults.ts'
import type { List } from '../hooks/list.ts'
import { useList } from '../hooks/use-list.ts'
import type { PageChangeHandler } from '../paginator/types.ts'
import { pageQuery, toOptions } from './options.ts'
import type { PageInput, UseCollectionOptions } from './types.ts'
import { usePage, usePerPage } from './use-paging.ts'
import { type Reads, useReads } from './use-reads.ts'

/** A page, options, or nothing. An argument that is `undefined` is still a page. */
export type PageArguments<T, Href> = [
  pageOrOptions?: PageInput | UseCollectionOptions<NoInfer<QueriedOf<T, Href>>, T>,
]

/** What a paged hook is asking for in this render. */
export interface PageRequest {
  store: Store
  options: UseCollectionOptions
  schema: Schema | undefined
  /** Absent while there is no source, or if `error` says what is wrong with it. */
  list: List | undefined
  error: unknown
  page: number
  setPage: PageChangeHandler
  setPerPage(perPage: number): void
  query: UseQueryOptions<Page, ApiBeeError, Page, Key>
  embedded: Page | undefined
  reads: Reads
}

export function usePageRequest(source: unknown, args: unknown[]): PageRequest {
  const options = toOptions(args.length > 0 ? (args[0] as PageInput) : {}) as UseCollectionOptions
  const [perPage, setPerPage] = usePerPage(options)
  const sized = { ...options, perPage }
  const { binding, list, error, mayEmbed, schema } = useList(source, sized)
  const { client, store } = binding
  const enabled = list !== undefined && options.enabled !== false
  const [page, setPage] = usePage(options, enabled ? list.key.join() : undefined)
  const href = list?.collection.href
  const read = list
    ? pageQuery(list, page)
    : { queryKey: toKey(client, 'page', ''), queryFn: skipToken }
  const key: Key = read.queryKey
  const { embedded, seed } = useEmbeddedPage(store, key, mayEmbed ? list : undefined, page)
  const needsNoQuery = !href && embedded !== undefined

  const reads = useReads(store, { ...options.queryOptions, queryKey: key })
  const query = {
    ...defaultsFor(binding, key, href),
    ...options.queryOptions,
    ...read,
    initialData: seed,
    notifyOnChangeProps: reads.notifyOnChangeProps,
    enabled: enabled && !needsNoQuery,
  } as PageRequest['query']
  return { store, options, schema, list, error, page, setPage, setPerPage, query, embedded, reads }
}

/** The page that came with the source, if it did. It is the `seed` too if the cache may have it. */
function useEmbeddedPage(store: Store, key: Key, list: List | undefined, page: number) {
  const last = useRef<{ key: string; embedded: Page | undefined }>(undefined)
  const embedded = share(last.current?.embedded, list?.collection.peek(page, list) ?? undefined)
  // The envelope may come from another hook, with optimistic values that the cache must not get.
  const seed = list?.collection.href && store.pending.size === 0 ? embedded : undefined

  useEffect(() => {
    const isNewEnvelope = last.current?.key === key.join() && last.current.embedded !== seed
    last.current = { key: key.join(), embedded }
    if (!seed || !isNewEnvelope) return
    const view = store.views.at(key)
    // Once the page has been read from its href, the envelope may be the older of the two.
    if (view?.query.state.dataUpdateCount === 0) patch(store, view, seed)
  })
  return { embedded, seed }
}
