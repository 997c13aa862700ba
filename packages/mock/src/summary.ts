import type { Entry } from '@api-bee/core'
import type { List } from './reads.ts'
import type { MockServer } from './server.ts'

/** A list's rows cut to their summaries, which keep their identity and what `include` named. */
export function summarise(
  { settings: { summary }, idField }: MockServer,
  { entries }: List,
  path: string,
  params: URLSearchParams,
): Entry[] {
  const included = params.getAll('include').flatMap((names) => names.split(','))
  const kept = ['href', ...included.map((name) => name.split('.')[0] as string)]
  if (typeof summary === 'function') {
    return entries.map((row) => ({ ...pick(row, kept), ...summary(row, path) }))
  }
  const fields = Array.isArray(summary) ? summary : fieldsFor(summary ?? {}, path)
  if (!fields) return entries
  // An empty summary is a bare reference.
  const names = fields.length > 0 ? [...kept, ...fields, idField] : kept
  return entries.map((row) => pick(row, names))
}

/** Finds a path among patterns such as `/shops/:id/products`. */
function fieldsFor(byPath: object, path: string): string[] | undefined {
  const segments = path.split('/').filter(Boolean)
  return Object.entries(byPath).find(([pattern]) => {
    const parts = pattern.split('/').filter(Boolean)
    const fits = (part: string, index: number) =>
      part[0] === ':' || [part, encodeURIComponent(part)].includes(segments[index] as string)
    return parts.length === segments.length && parts.every(fits)
  })?.[1]
}

function pick(row: Entry, names: readonly string[]): Entry {
  return Object.fromEntries(Object.entries(row).filter(([name]) => names.includes(name))) as Entry
}
