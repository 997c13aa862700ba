import type { Capabilities, Collection, Row } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import type { Call } from '../tools/tool.ts'
import { capabilitiesOf } from './access.ts'
import type { Fence } from './declare.ts'
import { isObject } from './json.ts'
import { verifyScope } from './rows.ts'
import { scoped } from './scope.ts'
import { show } from './show.ts'

const SAMPLE_SIZE = 100

/** A hit tells what a row holds, so by default a search must keep to the fields that we name. */
export function isSearchable({ search }: Fence, can: Capabilities): boolean {
  const takesFields = can.search === 'fields' || can.search === 'weights'
  if (search === undefined) return takesFields && !can.searchStrays
  if (typeof search === 'boolean') return search && Boolean(can.search)
  return takesFields
}

/** The rows under a caller's search. Blank text is no search. */
export async function searched(
  call: Call,
  fence: Fence,
  rows: Collection,
  text: string | undefined,
): Promise<Collection> {
  if (!text?.trim()) return rows
  if (!isSearchable(fence, await capabilitiesOf(call, fence))) refuseSearch(fence)
  if (fence.search === true) return rows.search(text)
  const paths =
    typeof fence.search === 'object' ? fence.search : await visibleTextPaths(call, fence)
  return rows.search(text, { fields: Object.fromEntries(paths.map((path) => [path, 1])) })
}

/**
 * A declared field may hold a nested row, which is hidden and which an API may search. Only rows
 * can show what a field holds, and those that decide it must not depend on the caller's words.
 */
async function visibleTextPaths(call: Call, fence: Fence): Promise<string[]> {
  const declared = [...fence.fields.keys()].filter((path) => !fence.links.has(path))
  const sample = await scoped(call, fence).take(SAMPLE_SIZE, { signal: call.signal })
  await verifyScope(call, fence, sample)
  // With no rows there is no hit, wherever the API looks.
  if (sample.length === 0 && declared.length > 0) return declared
  const shown = sample.map((row) => show(call, fence, row, declared))
  const paths = declared.filter((path) => {
    const heldCount = countTexts(sample, path)
    return heldCount > 0 && heldCount === countTexts(shown, path)
  })
  return paths.length > 0 ? paths : refuseSearch(fence)
}

function countTexts(rows: Row[], path: string): number {
  return textsIn(rows, path.split('.')).length
}

function textsIn(value: unknown, steps: string[]): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => textsIn(item, steps))
  const [field, ...rest] = steps
  if (!isObject(value)) return typeof value === 'string' && field === undefined ? [value] : []
  if (field === undefined) return textsIn(Object.values(value), [])
  return Object.hasOwn(value, field) ? textsIn(value[field], rest) : []
}

function refuseSearch({ name }: Fence): never {
  return refuse('unsupported', `${name} has no search. Filter it with where instead.`)
}
