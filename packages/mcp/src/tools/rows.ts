import { type Entry, isApiBeeError, matchesFilter, type Row } from '@api-bee/core'
import { z } from 'zod'
import { clientOf } from '../fence/access.ts'
import type { Fence } from '../fence/declare.ts'
import { hrefIn } from '../fence/href.ts'
import { isObject } from '../fence/json.ts'
import { enter, fencesFor, findRow, inTurns, targetRow } from '../fence/rows.ts'
import { carries, scopeOf } from '../fence/scope.ts'
import { show } from '../fence/show.ts'
import { checkWrite } from '../fence/write.ts'
import { Refusal } from '../server/refusal.ts'
import type { Limits } from '../server/types.ts'
import { fitItems, isCutSchema, roomBeside, rowSchema } from './structured.ts'
import { fitRows, shorten } from './text.ts'
import { type Answer, type Call, defineTool, type Tool } from './tool.ts'

// Room for the line that goes with the rows.
const NOTE_LENGTH = 100

export function rowTools({ maxPerPage, maxTextLength }: Limits): Tool[] {
  const href = z.string().describe("The row's href, as a query gave it.")
  const collection = z.string().optional().describe('Says which, if two collections share a row.')
  const values = z.unknown().meta({ type: 'object', description: 'Writable fields and values.' })
  const oneRow = z.object({ row: rowSchema(), isCut: isCutSchema() })

  return [
    defineTool({
      name: 'get_rows',
      title: 'Read rows',
      level: 'read',
      description: `Reads rows by href, with the large fields that queries leave out, in at most ${maxTextLength} characters. With collection, an id as text can stand for an href.`,
      annotations: { readOnlyHint: true, openWorldHint: false },
      input: z.strictObject({ hrefs: z.array(href).min(1).max(maxPerPage), collection }),
      output: z.object({
        rows: z
          .array(rowSchema().nullable())
          .describe('In the order asked, with null for a missing row.'),
        isCut: isCutSchema(),
      }),
      run: ({ hrefs, collection }, call) => getRows(call, hrefs, collection),
    }),
    defineTool({
      name: 'create_row',
      title: 'Create a row',
      level: 'write',
      writes: true,
      description: 'Adds a row to a collection. describe_collection marks the writable fields.',
      annotations: { destructiveHint: false, openWorldHint: false },
      input: z.strictObject({ collection: z.string(), attributes: values }),
      output: oneRow,
      async run({ collection, attributes }, call) {
        const fence = enter(call, collection)
        const sent = await checkWrite(call, fence, attributes)
        const rows = clientOf(call).collection(fence.href)
        const row = await rows.create(sent, { signal: call.signal }).catch(nameFaults(fence))
        return written(call, fence, 'Created', row)
      },
    }),
    defineTool({
      name: 'update_row',
      title: 'Update a row',
      level: 'write',
      writes: true,
      description: 'Changes the given fields of a row, and leaves the others as they are.',
      annotations: { destructiveHint: true, idempotentHint: true, openWorldHint: false },
      input: z.strictObject({ href, patch: values, collection }),
      output: oneRow,
      async run({ href, patch, collection }, call) {
        const { fence, row } = await targetRow(call, href, collection)
        const sent = await checkWrite(call, fence, patch, row)
        const resource = clientOf(call).resource(row)
        const updated = await resource
          .update(sent, { signal: call.signal })
          .catch(nameFaults(fence))
        return written(call, fence, 'Updated', { ...row, ...updated })
      },
    }),
    defineTool({
      name: 'remove_row',
      title: 'Remove a row',
      level: 'write',
      writes: true,
      description: 'Deletes a row.',
      annotations: { destructiveHint: true, idempotentHint: true, openWorldHint: false },
      input: z.strictObject({ href, collection }),
      async run({ href, collection }, call) {
        const { row } = await targetRow(call, href, collection)
        await clientOf(call).resource(row).remove({ signal: call.signal })
        return { text: `Removed ${href}.`, rows: 1 }
      },
    }),
  ]
}

async function getRows(call: Call, hrefs: string[], collection?: string): Promise<Answer> {
  const named = collection === undefined ? undefined : enter(call, collection)
  const wanted = hrefs
    .map((given) => (named ? hrefIn(named, given) : given))
    .map((href) => ({ href, fences: fencesFor(call, href, collection) }))
  const rows = await inTurns(call, wanted, async ({ href, fences }) => {
    const found = await findRow(call, fences, href)
    return found && show(call, found.fence, found.row)
  })

  const { maxTextLength } = call.settings
  const told = rows.map(
    (row, index) => row ?? { href: hrefs[index], error: 'There is no such row.' },
  )
  const lines = fitRows(told, maxTextLength - NOTE_LENGTH)
  if (lines.length < rows.length) {
    const shown = `${lines.length} of ${rows.length} rows shown`
    lines.push(`Cut to ${maxTextLength} characters: ${shown}. Ask again for the others.`)
  }
  const found = rows.filter(Boolean).length
  const { items, isCut } = fitItems(rows, roomBeside({ rows: [], isCut: false }, maxTextLength))
  const structured = { rows: items, isCut }
  return { text: lines.join('\n'), structured, meta: { 'api-bee/rows': rows }, rows: found }
}

/** The API may have moved the row out of the scope, and then only its href is told. */
function written(call: Call, fence: Fence, verb: string, row: Entry): Answer {
  const scope = scopeOf(call, fence)
  const hasLeft = carries(row, scope) && !matchesFilter(row, scope)
  const shown = show(call, fence, row, hasLeft ? [] : undefined)
  const text = `${verb}: ${shorten(shown, call.settings.maxTextLength - NOTE_LENGTH)}`
  const { items, isCut } = fitItems([shown], call.settings.maxTextLength - NOTE_LENGTH)
  return { text, structured: { row: items[0], isCut }, meta: { 'api-bee/row': shown }, rows: 1 }
}

/** Says which writable fields a rejection mentions, without passing on the API's words. */
function nameFaults(fence: Fence): (error: unknown) => never {
  return (error) => {
    if (!isApiBeeError(error) || (error.status !== 400 && error.status !== 422)) throw error
    const words = new Set(wordsIn(error.body))
    const named = fence.writable.filter((field) => words.has(field))
    if (named.length === 0) throw error
    const message = `The API rejected the value, or the lack of one, for: ${named.join(', ')}.`
    throw new Refusal(error.code, message, { status: error.status, cause: error })
  }
}

function wordsIn(body: unknown): string[] {
  if (Array.isArray(body)) return body.flatMap(wordsIn)
  if (!isObject(body)) return String(body).split(/[^\p{L}\p{N}_]+/u)
  // In problem+json these keys belong to the format, and do not name a field.
  const isFormat = (key: string, value: Row[string]) =>
    ['type', 'title', 'status', 'detail', 'message', 'code', 'name'].includes(key) &&
    typeof value !== 'object'
  return Object.entries(body).flatMap(([key, value]) =>
    isFormat(key, value) ? wordsIn(value) : [key, ...wordsIn(value)],
  )
}
