'use client'

import type { Row } from '@api-bee/core'
import { useRef, useState } from 'react'
import type { Key } from '../cache/keys.ts'
import { share } from '../cache/share.ts'
import type { Store } from '../cache/store.ts'
import { keepMetaFresh } from '../hooks/meta.ts'
import { useStore } from '../provider/context.ts'
import type { InfiniteData } from './types.ts'

/** A `select` that leaves out what differs in every answer, so that the same rows do not render. */
export function useRowsSelector(): (data: InfiniteData) => InfiniteData {
  const [select] = useState(() => {
    let last: InfiniteData | undefined
    return ({ meta, ...data }: InfiniteData) => {
      const pages = data.pages.map((page) => ({ ...page, readAt: 0 }))
      const rows = { ...data, pages }
      if (!last || !isSame(last, rows)) last = rows
      return last
    }
  })
  return select
}

/** Gives a list's meta. The component renders for a new one only once it has asked. */
export function useMeta(store: Store, key: Key, fallback: Row | undefined): () => Row | undefined {
  const isRead = useRef(false)
  const read = () => (store.views.at(key)?.data as InfiniteData | undefined)?.meta
  useStore(store, () => (isRead.current ? read() : undefined))
  const meta = read() ?? fallback
  return () => {
    isRead.current = true
    if (meta) keepMetaFresh(store, key)
    return meta
  }
}

function isSame(last: InfiniteData, data: InfiniteData): boolean {
  return last.next === data.next && share(last, data) === last
}
