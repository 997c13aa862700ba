'use client'

import type { ApiBeeError, Page } from '@api-bee/core'
import { type UseQueryOptions, useQueries } from '@tanstack/react-query'
import { useEffect, useMemo } from 'react'
import type { Key } from '../cache/keys.ts'
import { withPending } from '../cache/overlay.ts'
import type { Store } from '../cache/store.ts'
import type { View } from '../cache/view.ts'
import { isCached } from '../cache/views.ts'
import { pageQuery } from '../collection/options.ts'
import { defaultsFor } from '../hooks/defaults.ts'
import type { List } from '../hooks/list.ts'
import { type Binding, useStore } from '../provider/context.ts'
import { type Extent, extentOf, type Held, pagesNear } from './extent.ts'
import { bridge, pageAmong } from './rows.ts'
import type { RowRange, UseVirtualCollectionOptions } from './types.ts'

export interface PagesRequest extends UseVirtualCollectionOptions {
  list: List | undefined
  listKey: string
  range: RowRange
  /** The list's embedded rows may stand for its pages. */
  mayEmbed: boolean
}

export interface Pages {
  extent: Extent | undefined
  /** The pages near the range, in order. */
  numbers: number[]
  /** Those of them that are at hand. */
  held: Held[]
  results: {
    error: ApiBeeError | null
    isFetching: boolean
    isPaused: boolean
    refetch(): Promise<unknown>
  }[]
}

interface Memory {
  extent?: Extent | undefined
  /** The pages that this list loaded, and so may release. */
  loaded: Set<View>
  /** Pages as they were before they were read again, while their neighbours are still out. */
  outdated: Map<number, Page>
}

/** Observes the ordinary page queries near a range, and releases far ones. */
export function usePages(binding: Binding, request: PagesRequest): Pages {
  const { client, store } = binding
  const { list, listKey, range, mayEmbed, maxPages = 10 } = request
  // biome-ignore lint/correctness/useExhaustiveDependencies: each list has a memory of its own
  const memory = useMemo<Memory>(
    () => ({ loaded: new Set(), outdated: new Map() }),
    [store, listKey],
  )
  const href = list?.collection.href
  const paging = href ? client.adapter.capabilities?.(href)?.paging : undefined
  const canJump = paging?.some((kind) => kind !== 'cursor')
  function embedded(page: number, perPage = list?.perPage): Page | undefined {
    if (!mayEmbed) return undefined
    return list?.collection.peek(page, { perPage }) ?? undefined
  }

  useStore(store, () => store.pending.version)
  const held = href ? heldPages(store, list) : []
  if (held.length === 0) {
    // Embedded rows show before their query exists. With no href they are the whole list.
    const first = href ? embedded(1) : embedded(1, Number.MAX_SAFE_INTEGER)
    if (first) held.push({ confirmed: first, shown: first, askedAt: -1, isInvalidated: false })
  }
  const extent = extentOf(href ? memory.extent : undefined, held, canJump)
  // Only an answer tells which size the server uses, and so which page holds a row.
  const numbers = extent ? pagesNear(extent, range) : [1]
  const near = list ? bridgedPages(store, list, { numbers, held, outdated: memory.outdated }) : []

  const queries = (href ? numbers : []).map((page) => {
    const read = pageQuery(list as List, page)
    return {
      ...defaultsFor(binding, read.queryKey, href),
      ...request.queryOptions,
      ...read,
      // The envelope may come from another hook, with optimistic values that the cache must not get.
      initialData: () => (store.pending.size > 0 || memory.extent ? undefined : embedded(page)),
      notifyOnChangeProps: 'all',
      enabled: request.enabled !== false,
    } as UseQueryOptions<Page, ApiBeeError, Page, Key>
  })
  const results = useQueries({ queries })

  useEffect(() => {
    memory.extent = extent
    const outdated = near.filter(({ isInvalidated }) => isInvalidated)
    memory.outdated = new Map(outdated.map(({ confirmed }) => [confirmed.page, confirmed]))
    if (!href) return
    for (const view of viewsOfList(store, list)) {
      if (!view.data && numbers.includes(view.page as number)) memory.loaded.add(view)
    }
    release(store, memory.loaded, numbers[0] as number, maxPages)
  })
  return { extent, numbers, held: near, results }
}

export function viewsOfList(store: Store, list: List): View[] {
  return store.views.pagesOf(pageQuery(list, 1).queryKey)
}

function heldPages(store: Store, list: List): Held[] {
  return viewsOfList(store, list).flatMap(({ query, data, askedAt }) => {
    const confirmed = data as Page | undefined
    if (!confirmed) return []
    const shown = withPending(store, query.queryKey as Key, confirmed)
    return { confirmed, shown, isInvalidated: query.state.isInvalidated, askedAt }
  })
}

/** The held pages among `numbers`, with no row missing between a fresh one and its neighbours. */
function bridgedPages(
  store: Store,
  list: List,
  { numbers, held, outdated }: Pick<Pages, 'numbers' | 'held'> & Pick<Memory, 'outdated'>,
): Held[] {
  function isAwaited(number: number): boolean {
    if (!numbers.includes(number)) return false
    return pageAmong(held, number)?.isInvalidated ?? true
  }
  return numbers.flatMap((number) => {
    const page = pageAmong(held, number)
    if (!page) return []
    const old = outdated.get(number)
    if (!old || page.isInvalidated) return page
    const waits = { above: isAwaited(number - 1), below: isAwaited(number + 1) }
    if (!waits.above && !waits.below) return page
    const confirmed = bridge(page.confirmed, old, waits)
    const shown = withPending(store, pageQuery(list, number).queryKey, confirmed)
    return { ...page, confirmed, shown, isInvalidated: true }
  })
}

/** Removes the pages farthest from `near`, but none that anything observes. */
function release(store: Store, loaded: Set<View>, near: number, maxPages: number): void {
  const drop = (view: View) => {
    loaded.delete(view)
    if (isCached(view)) store.queryClient.getQueryCache().remove(view.query)
  }
  const distance = (view: View) => Math.abs((view.page as number) - near)
  const idle = [...loaded].filter(({ query }) => query.getObserversCount() === 0)
  // A page that was only passed over, or that is gone already, is not worth a place.
  for (const view of idle) if (!view.data) drop(view)
  for (const view of idle.sort((a, b) => distance(b) - distance(a))) {
    if (loaded.size > maxPages) drop(view)
  }
}
