import { openCollection } from '../collection/collection.ts'
import type { Context } from '../context/context.ts'
import { readRow } from '../context/read-row.ts'
import type { Collection } from '../handles/collection.ts'
import type { Resource } from '../handles/resource.ts'
import type { Row } from '../identity/row.ts'
import { createResource } from '../resource/resource.ts'

/** What a link reads through, and the look-up of its kind once that has begun. */
export interface Handles {
  collection: Collection
  resource: Resource
  found?: Promise<Collection | Resource> | undefined
}

/** Finds a link's kind, once unless that fails, and puts the handle that fits among `handles`. */
export function resolveLink(
  context: Context,
  href: string,
  handles: Handles,
): Promise<Collection | Resource> {
  handles.found ??= openUnknown(context, href).then(
    (handle) => {
      handles[handle.kind] = handle as never
      return handle
    },
    (error) => {
      handles.found = undefined
      throw error
    },
  )
  return handles.found
}

/** Reads an href of unknown shape, and gives the handle that fits, already holding the answer. */
async function openUnknown(context: Context, href: string): Promise<Collection | Resource> {
  const json = await readRow(context, href, { unknownKind: true })
  return Array.isArray(json) || isEnvelope(context, json)
    ? openCollection(context, json, {}, href)
    : createResource(context, json, {}, true)
}

// A resource may have a field called `entries` too, so an envelope needs a second sign.
function isEnvelope({ field }: Context, json: Row): boolean {
  const total = field(json, 'totalEntries', 'total_entries')
  const entries = field(json, 'entries')
  if (!Array.isArray(entries)) return total != null && entries == null
  const signs = [
    total,
    field(json, 'perPage', 'per_page'),
    field(json, 'page'),
    json.current_page,
    json.next,
  ]
  return signs.some((sign) => sign !== undefined) || Object.keys(json).length < 3
}
