import type { Entry, Row } from '@api-bee/core'
import type { List } from './reads.ts'
import type { MockServer } from './server.ts'

/** Plays the other users, after the list at `path` was read. */
export function applyChurn(server: MockServer, path: string): void {
  const { store, settings, idField, random } = server
  if (!settings.churn) return
  const { href = path, insert = 0, remove = 0, at = 'start', row } = settings.churn
  const read = (offset: number) => store.get(href, { offset, perPage: 1 }) as List
  if (read(0).href !== (store.get(path, { perPage: 1 }) as List).href) return

  function chooseIndex(placeCount: number): number {
    if (at === 'random') return Math.floor(random.churn() * placeCount)
    return at === 'end' ? placeCount - 1 : 0
  }

  let rowCount = read(0).total_entries
  // Removing comes first, or with both at one end it would only take back the new rows.
  for (let removed = 0; removed < remove && rowCount > 0; removed++) {
    const [leaving] = read(chooseIndex(rowCount)).entries
    store.remove((leaving as Entry).href)
    rowCount--
  }
  for (let inserted = 0; inserted < insert; inserted++) {
    rowCount++
    const index = chooseIndex(rowCount)
    const neighbour: Row = read(Math.max(0, index - 1)).entries[0] ?? {}
    const copy = { ...neighbour, href: undefined, [idField]: undefined }
    const attributes = row?.(++server.inserted) ?? copy
    store.create(href, attributes as Row, { at: index })
  }
}
