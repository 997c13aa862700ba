import { type Entry, isApiBeeError, matchesFilter } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import type { Call } from '../tools/tool.ts'
import { authorize, clientOf, openFences } from './access.ts'
import type { Fence } from './declare.ts'
import { holds } from './href.ts'
import { hrefOf } from './json.ts'
import { carries, isInside, scopeOf } from './scope.ts'

export interface Found {
  fence: Fence
  /** Whole, with its hidden fields. */
  row: Entry
  href: string
}

const CONCURRENCY = 4

/** The collection of this name, if the call may use it. */
export function enter(call: Call, collection: string): Fence {
  const fence = authorize(call, call.tool, collection)
  call.collection = fence.name
  return fence
}

/** The collections that may hold an href. It is refused, with no request, if there is none. */
export function fencesFor(call: Call, href: string, collection: string | undefined): Fence[] {
  const named = collection === undefined ? openFences(call) : [enter(call, collection)]
  const holding = named.filter((fence) => holds(clientOf(call), fence, href))
  const usable = holding.filter((fence) => !call.tool.writes || fence.writable.length > 0)
  const first = usable[0] ?? holding[0]
  if (!first) {
    const where = collection === undefined ? 'a collection here' : call.collection
    const advice = 'Use one that a query gave. If this is one, the server lacks its path in rowsAt.'
    refuse('not_found', `That is not the href of a row of ${where}. ${advice}`)
  }
  enter(call, first.name)
  return usable
}

/** Reads a row. One that is out of scope and one that does not exist are both `null`. */
export async function findRow(call: Call, fences: Fence[], href: string): Promise<Found | null> {
  const client = clientOf(call)
  call.signal.throwIfAborted()
  try {
    const row = await client.resource(href).load({ signal: call.signal })
    // A path such as `/products/featured` may be a list, which one write must not reach.
    if (Array.isArray(row.entries) && 'total_entries' in row) return null
    // The answer's own href is tested too, since a redirect can end anywhere.
    const own = hrefOf(row) ?? ''
    const fence = fences.find(
      (each) => holds(client, each, own) && isInside(row, scopeOf(call, each)),
    )
    return fence ? { fence, row, href: own } : null
  } catch (error) {
    if (isApiBeeError(error, 'not_found')) return null
    throw error
  }
}

/** The row that a write or an action is aimed at. */
export async function targetRow(call: Call, href: string, collection?: string): Promise<Found> {
  const found = await findRow(call, fencesFor(call, href, collection), href)
  if (!found) refuse('not_found', 'There is no such row. Query the collection for its hrefs.')
  enter(call, found.fence.name)
  call.signal.throwIfAborted()
  return found
}

/**
 * An API may ignore a filter without a sign, so each row of a list is tested again here. One
 * stray row fails the whole answer, because its total counts stray rows too.
 */
export async function verifyScope(call: Call, fence: Fence, rows: Entry[]): Promise<void> {
  const scope = scopeOf(call, fence)
  const doubtful = rows.filter((row) => !matchesFilter(row, scope))
  await inTurns(call, doubtful, async (row) => {
    // A summary may only lack the fields that the scope tests.
    const href = carries(row, scope) ? undefined : hrefOf(row)
    if (href && (await findRow(call, [fence], href))) return
    const advice = 'Other arguments may not help; tell the user.'
    refuse('bad_response', `The API's answer for ${fence.name} was withheld as unsafe. ${advice}`)
  })
}

/** Maps with a few requests at a time. */
export async function inTurns<Item, Result>(
  call: Call,
  items: Item[],
  read: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let start = 0; start < items.length; start += CONCURRENCY) {
    if (start > 0) call.progress(`Read ${start} of ${items.length} rows`)
    results.push(...(await Promise.all(items.slice(start, start + CONCURRENCY).map(read))))
  }
  return results
}
