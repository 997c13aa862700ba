import type { Collection } from '@api-bee/core'
import { adapterOf } from '../adapter/parse-adapter.ts'

/** The part of a Collection that says which rows it has, whatever their type. */
export type Selection = Pick<Collection, 'client' | 'request'>

export const SCAN_PER_PAGE = 1000

/** The same rows with only their ids, and so without the schema, which expects whole rows. */
export function forScan(collection: Selection): Collection {
  adapterOf(collection?.client)
  const { href, query: { include: _links, ...query } = {}, ...rest } = collection.request
  const rows = collection.client.collection(href, { request: { ...rest, query } })
  // Order matters only to `skip`. Otherwise `objectId` is best: it has an index and never changes.
  return (rest.skip ? rows : rows.orderBy('objectId')).fields('objectId')
}
