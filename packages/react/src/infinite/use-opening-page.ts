'use client'

import { useState } from 'react'
import type { List } from '../hooks/list.ts'
import { toPageNumber } from '../page-param/page-number.ts'

/**
 * The page at which a list opens. `initialPage` is read once for each list, and one that has not
 * changed with the filter belongs to the old list, so the new one opens at its top.
 */
export function useOpeningPage(list: List | undefined, initialPage: unknown): number {
  const listKey = list?.key.join()
  const given = toPageNumber(initialPage)
  const [last, save] = useState({ listKey, given, page: given })
  if (listKey === undefined) return last.page

  const isAnother = listKey !== last.listKey
  const isChosen = last.listKey === undefined || given !== last.given
  let { page } = last
  if (isAnother) page = isChosen ? given : 1
  if (isAnother || given !== last.given) save({ listKey, given, page })
  return page
}
