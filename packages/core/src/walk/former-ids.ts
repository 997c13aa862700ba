import { withoutQuery } from '../identity/href.ts'
import { childHref, identityOf } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'
import type { Memory } from './memory.ts'

/**
 * How to know rows by the identities in an older saved walker. Since then a row may have been given
 * its own URL in place of one made from its id, or the other way round, or have lost a query.
 */
export function knowingFormerIds(collectionHref: string, formerIds: string[]): Memory['idOf'] {
  const known = new Set(formerIds)
  const byPath = new Map(formerIds.map((id) => [withoutQuery(id), id]))

  function formerIdOf(row: Entry, id: string): string | undefined {
    const madeFromId = identityOf(childHref(collectionHref, row.id ?? row._id))
    if (madeFromId !== undefined && known.has(madeFromId)) return madeFromId
    const { url } = row
    const byUrl =
      typeof url === 'string' ? formerIds.find((former) => url.endsWith(former)) : undefined
    return byUrl ?? byPath.get(id)
  }

  return (row) => {
    const id = identityOf(row)
    if (row === null || id === undefined || known.has(id)) return id
    // A row that is marked by its kind is not the row that had the plain href.
    return id.includes('#') ? id : (formerIdOf(row, id) ?? id)
  }
}
