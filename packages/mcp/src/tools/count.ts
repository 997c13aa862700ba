import type { Collection } from '@api-bee/core'
import { z } from 'zod'
import { type Fence, isScoped } from '../fence/declare.ts'
import { enter, verifyScope } from '../fence/rows.ts'
import { selectionShape } from './arguments.ts'
import { scan, select } from './scan.ts'
import { rowCount } from './text.ts'
import { type Call, defineTool, type Tool } from './tool.ts'

export function countTool(): Tool {
  return defineTool({
    name: 'count_rows',
    title: 'Count rows',
    level: 'read',
    description: 'Counts the rows of a collection that match a filter.',
    annotations: { readOnlyHint: true, openWorldHint: false },
    input: z.strictObject(selectionShape()),
    output: z.object({ count: z.int() }),
    async run(input, call) {
      const fence = enter(call, input.collection)
      const count = await countRows(call, fence, await select(call, fence, input))
      const text = `${fence.name}: ${rowCount(count)}.`
      return { text, structured: { count }, meta: { 'api-bee/count': count } }
    },
  })
}

async function countRows(call: Call, fence: Fence, rows: Collection): Promise<number> {
  const { maxPerPage, maxScanRows = Infinity } = call.settings
  // A whole page is read where there is a scope, as evidence that the API applied it.
  const perPage = isScoped(fence) ? maxPerPage : 1
  const first = await rows.page(1, { perPage, signal: call.signal })
  await verifyScope(call, fence, first.entries)
  if (first.totalEntries !== null) return first.totalEntries

  let count = 0
  const walk = { perPage: maxPerPage, limit: maxScanRows }
  for await (const entries of scan(call, fence, rows, walk)) count += entries.length
  return count
}
