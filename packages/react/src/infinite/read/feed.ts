import { type Collection, type Drift, type Entry, identityOf } from '@api-bee/core'
import type { Key } from '../../cache/keys.ts'
import { identitiesOf } from '../../cache/rows.ts'
import type { Store } from '../../cache/store.ts'
import type { InfinitePage } from '../types.ts'

/** What all reads of one list have in common. */
export interface Feed {
  store: Store
  key: Key
  collection: Collection
  perPage: number | undefined
  drift: Drift | undefined
  maxPages: number
}

/** Whether a removal has shifted the rows on the server since the list's marks were made. */
export function hasLostRows({ store, key }: Feed): boolean {
  return store.views.at(key)?.hasLostRows === true
}

export function entriesOf(pages: readonly InfinitePage[] = []): Entry[] {
  // Several times as fast as flatMap, on a path that every append takes.
  return ([] as Entry[]).concat(...pages.map((page) => page.entries))
}

/** The rows of `page` that `pages` do not hold already. */
export function withoutHeld(
  { store }: Feed,
  page: InfinitePage,
  pages: readonly InfinitePage[],
): InfinitePage {
  // The index rules out a repeat in the time of one page, however long the list is.
  if (!page.entries.some((row) => store.index.has(identityOf(row) ?? ''))) return page
  const held = identitiesOf(entriesOf(pages))
  return { ...page, entries: page.entries.filter((row) => !held.has(identityOf(row))) }
}
