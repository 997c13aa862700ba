import type { Collection, Entry } from '@api-bee/core'
import { capabilitiesOf } from '../fence/access.ts'
import type { Fence } from '../fence/declare.ts'
import { type Asked, refine } from '../fence/query.ts'
import { verifyScope } from '../fence/rows.ts'
import { pathsOf, scopeOf } from '../fence/scope.ts'
import { searched } from '../fence/search.ts'
import { refuse } from '../server/refusal.ts'
import type { Call } from './tool.ts'

/** The scoped collection under all that a caller asks, once that has passed the fences. */
export function select(call: Call, fence: Fence, asked: Asked): Promise<Collection> {
  return searched(call, fence, refine(call, fence, asked), asked.search)
}

/** Spares the API the fields that would be dropped, where it can leave them out. */
export async function project(
  call: Call,
  fence: Fence,
  rows: Collection,
  paths: string[],
): Promise<Collection> {
  if (paths.length >= fence.fields.size || !(await capabilitiesOf(call, fence)).fields) return rows
  const needed = [...paths, ...pathsOf(scopeOf(call, fence))].map(rootOf)
  const names = new Set(needed.filter((name) => name !== 'href'))
  return names.size > 0 ? rows.fields(...names) : rows
}

export function rootOf(path: string): string {
  return path.replace(/\..*/, '')
}

/** Every row, each page tested against the scope first. Past `limit` rows the call is refused. */
export async function* scan(
  call: Call,
  fence: Fence,
  rows: Collection,
  { perPage, limit }: { perPage: number; limit: number },
): AsyncGenerator<Entry[], void> {
  let scanned = 0
  for await (const { entries, totalEntries } of rows.pages({ perPage, signal: call.signal })) {
    await verifyScope(call, fence, entries)
    scanned += entries.length
    if (Math.max(scanned, totalEntries ?? 0) > limit) {
      const advice = 'Narrow it with where, and add up the parts.'
      refuse('limit', `One call may scan at most ${limit} rows, and more match. ${advice}`)
    }
    call.progress(`Counted ${scanned} rows`)
    yield entries
  }
}
