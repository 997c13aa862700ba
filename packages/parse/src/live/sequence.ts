import type { LiveEvent } from './events.ts'

const MAX_ROWS_REMEMBERED = 1000

/**
 * Returns a test of whether an event starts from where its row's last one ended. Parse builds each
 * event on the row as one write read it, so those of concurrent writes may each miss the other.
 */
export function createSequenceTest(): (event: LiveEvent) => boolean {
  const versions = new Map<unknown, unknown>()
  return ({ object, original }) => {
    const last = versions.get(object.objectId)
    versions.delete(object.objectId)
    versions.set(object.objectId, object.updatedAt)
    if (versions.size > MAX_ROWS_REMEMBERED) versions.delete(versions.keys().next().value)
    if (last === undefined || original === undefined) return true
    return original.updatedAt === last
  }
}
