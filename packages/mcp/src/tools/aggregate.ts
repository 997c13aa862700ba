import { aggregate, distinct, type Group, isApiBeeError, type Row } from '@api-bee/core'
import { z } from 'zod'
import type { Fence } from '../fence/declare.ts'
import { listedFields } from '../fence/query.ts'
import { enter } from '../fence/rows.ts'
import { show } from '../fence/show.ts'
import { refuse } from '../server/refusal.ts'
import type { Settings } from '../server/settings.ts'
import { type Selection, selectionShape } from './arguments.ts'
import { project, scan, select } from './scan.ts'
import { isCutSchema } from './structured.ts'
import { countFitting, cutText, rowCount } from './text.ts'
import { type Answer, type Call, defineTool, type Tool } from './tool.ts'

const FIGURES = ['count', 'sum', 'average', 'min', 'max'] as const
const INTERVALS = ['hour', 'day', 'week', 'month', 'year'] as const
const ORDERS = ['key', ...FIGURES].flatMap((name) => [name, `-${name}`])
const MAX_SCAN_ROWS = 10_000
const LEAST_PER_PAGE = 100
// Room for the lines, or the keys, that go with the results.
const NOTES_LENGTH = 200

interface AggregateInput extends Selection {
  of?: string | undefined
  by?: string | undefined
  interval?: (typeof INTERVALS)[number] | undefined
  distinct?: string | undefined
  orderBy?: string | undefined
  skip?: number | undefined
}

/** All that a scan found, of which an answer may hold a part. */
interface Results {
  kind: 'groups' | 'values'
  all: unknown[]
  scanned: number
}

export function aggregateTool(settings: Settings): Tool {
  const figure = z.number().nullable()
  const group = z.object({
    key: z.unknown(),
    count: z.int(),
    sum: z.number(),
    average: figure,
    min: figure,
    max: figure,
  })
  return defineTool({
    name: 'aggregate_rows',
    title: 'Count, sum and group rows',
    level: 'read',
    description: `Gives the count, sum, average, least and most of the rows that match, together or in groups, or a field's distinct values. Use it rather than paging through rows. It scans at most ${scanLimitOf(settings)} rows, and gives at most ${settings.maxPerPage} groups or values at a time.`,
    annotations: { readOnlyHint: true, openWorldHint: false },
    input: z.strictObject({
      ...selectionShape(),
      of: z
        .string()
        .optional()
        .describe('The number field to measure. Without it, rows are only counted.'),
      by: z.string().optional().describe('The field to group by.'),
      interval: z
        .enum(INTERVALS)
        .optional()
        .describe('Groups the dates in by, in UTC. Weeks start on Monday.'),
      orderBy: z
        .enum(ORDERS)
        .optional()
        .describe('The order of groups. "-sum" puts the largest first.'),
      distinct: z
        .string()
        .optional()
        .describe("Gives this field's different values instead of groups."),
      skip: z.int().min(0).optional().describe('How many groups or values to leave out.'),
    }),
    output: z.object({
      groups: z.array(group).optional(),
      values: z.array(z.unknown()).optional(),
      total: z.int().describe('How many groups or values there are in all.'),
      scanned: z.int().describe('How many rows they were made from.'),
      isCut: isCutSchema(),
    }),
    async run(input, call) {
      const fence = enter(call, input.collection)
      checkInput(fence, input)
      return answer(call, fence, await resultsOf(call, fence, input), input)
    },
  })
}

export function scanLimitOf({ maxScanRows = MAX_SCAN_ROWS }: Settings): number {
  return maxScanRows
}

/** A refusal never repeats the name given, so a hidden field and a missing one get the same. */
function checkInput(fence: Fence, input: AggregateInput): void {
  const allowed = listedFields(fence)
  for (const argument of ['of', 'by', 'distinct'] as const) {
    const path = input[argument]
    if (path === undefined || allowed.includes(path)) continue
    refuse('invalid_argument', `${argument} may name only: ${allowed.join(', ')}.`)
  }
  const grouping = [input.of, input.by, input.interval, input.orderBy]
  if (input.distinct !== undefined && grouping.some((part) => part !== undefined)) {
    refuse('invalid_argument', 'distinct does not go with of, by, interval or orderBy.')
  }
  if (input.interval !== undefined && input.by === undefined) {
    refuse('invalid_argument', 'interval needs a date field in by.')
  }
}

// Never the adapter's own grouping: only a row can show that it is in scope, and be cut to what is visible.
async function resultsOf(call: Call, fence: Fence, input: AggregateInput): Promise<Results> {
  const { where, search, of, by, interval } = input
  const paths = [of, by, input.distinct].filter((path) => path !== undefined)
  const rows = await project(call, fence, await select(call, fence, { where, search }), paths)
  const perPage = Math.max(call.settings.maxPerPage, LEAST_PER_PAGE)
  const limit = scanLimitOf(call.settings)
  let scanned = 0

  async function* visibleRows(): AsyncGenerator<Row> {
    for await (const page of scan(call, fence, rows, { perPage, limit })) {
      scanned += page.length
      yield* page.map((row) => show(call, fence, row, paths))
    }
  }

  try {
    if (input.distinct !== undefined) {
      return { kind: 'values', all: await distinct(visibleRows(), input.distinct), scanned }
    }
    const groups = [await aggregate(visibleRows(), { of, by, interval })].flat()
    return { kind: 'groups', all: inOrder(groups, input.orderBy), scanned }
  } catch (error) {
    // Core speaks here only of a visible field of a visible row.
    const isAboutValue = (path: string) => (error as Error).message.startsWith(`${path} of `)
    if (isApiBeeError(error, 'invalid_argument') && paths.some(isAboutValue)) {
      refuse('invalid_argument', error.message)
    }
    throw error
  }
}

/** Groups come in the order of their keys. Those that lack the figure go last either way. */
function inOrder(groups: Group[], orderBy = 'key'): Group[] {
  const figure = FIGURES.find((name) => orderBy.endsWith(name))
  const sign = orderBy.startsWith('-') ? -1 : 1
  const having = groups.filter((group) => group[figure ?? 'key'] !== null)
  const lacking = groups.filter((group) => group[figure ?? 'key'] === null)
  if (figure) having.sort((a, b) => sign * (Number(a[figure]) - Number(b[figure])))
  else if (sign < 0) having.reverse()
  return [...having, ...lacking]
}

function answer(call: Call, fence: Fence, results: Results, input: AggregateInput): Answer {
  const { kind, all, scanned } = results
  const { skip = 0 } = input
  const { maxPerPage, maxTextLength } = call.settings
  const page = all.slice(skip, skip + maxPerPage)
  const room = maxTextLength - NOTES_LENGTH - fence.name.length
  const fitting = page.slice(0, countFitting(page, room))
  const isTooLong = fitting.length === 0 && page.length > 0
  const shown = isTooLong ? [shortened(kind, page[0], room)] : fitting
  const next = skip + shown.length

  const isCountOnly = kind === 'groups' && input.of === undefined
  const lines = shown.map((item) => JSON.stringify(isCountOnly ? countOf(item as Group) : item))
  const head = `${fence.name}: ${rowCount(scanned)} scanned. Number of ${kind}: ${all.length}.`
  const end = next < all.length ? `For more, pass skip: ${next}` : 'End.'
  return {
    text: [head, ...lines, end].join('\n'),
    structured: {
      [kind]: shown,
      total: all.length,
      scanned,
      isCut: isTooLong || next < all.length,
    },
    meta: { 'api-bee/aggregate': { [kind]: page, total: all.length } },
    rows: scanned,
  }
}

function countOf({ key, count }: Group): Row {
  return { key, count }
}

/** So that every answer makes headway. Quoting JSON can double it, and the figures need room too. */
function shortened(kind: Results['kind'], item: unknown, room: number): unknown {
  const cut = (value: unknown) => cutText(JSON.stringify(value), Math.floor(room / 4))
  return kind === 'values' ? cut(item) : { ...(item as Group), key: cut((item as Group).key) }
}
