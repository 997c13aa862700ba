// What has become of each stored write, kept where all tabs of the site can see it.
import type { Receipt } from './plan.ts'

export type Claim = { at: number } & (
  | { state: 'sending' | 'failed' | 'dropped' }
  | ({ state: 'sent' } & Receipt)
)

type Edit = (known: Claim | undefined) => Claim

/** Its number is the version of the stored format. */
const NAME = 'api-bee-claims-1'
const TABLE = 'claims'
/** Far longer than a persister keeps a cache, which by default is a day. */
const KEEP_MS = 30 * 24 * 3600 * 1000

/** Edits a write's claim in one step, and gives what it was before. */
export async function updateClaim(id: string, edit: Edit): Promise<Claim | undefined> {
  try {
    // Only IndexedDB has transactions that span tabs.
    if (typeof indexedDB !== 'undefined') return await updateInDatabase(id, edit)
    return updateInLocalStorage(id, edit)
  } catch {
    // A page with no storage shares its writes with no other.
    return undefined
  }
}

async function updateInDatabase(id: string, edit: Edit): Promise<Claim | undefined> {
  const opening = indexedDB.open(NAME)
  opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE).createIndex('at', 'at')
  const database = await resultOf(opening)
  try {
    const transaction = database.transaction(TABLE, 'readwrite')
    const claims = transaction.objectStore(TABLE)
    const known: Claim | undefined = await resultOf(claims.get(id))
    claims.put(edit(known), id)
    const expired = claims.index('at').getAllKeys(IDBKeyRange.upperBound(Date.now() - KEEP_MS))
    for (const key of await resultOf(expired)) claims.delete(key)
    await new Promise((resolve) => {
      transaction.oncomplete = resolve
      transaction.onabort = resolve
    })
    return known
  } finally {
    database.close()
  }
}

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

function updateInLocalStorage(id: string, edit: Edit): Claim | undefined {
  const stored: [string, Claim][] = JSON.parse(window.localStorage.getItem(NAME) ?? '[]')
  const claims = new Map(stored.filter(([, { at }]) => Date.now() - at < KEEP_MS))
  const known = claims.get(id)
  window.localStorage.setItem(NAME, JSON.stringify([...claims.set(id, edit(known))]))
  return known
}
