import {
  type Collection,
  type Entry,
  type Page,
  pageCount,
  pageOffset,
  type Row,
} from '@api-bee/core'
import { z } from 'zod'
import type { Fence } from '../fence/declare.ts'
import { type Asked, listedFields } from '../fence/query.ts'
import { enter, verifyScope } from '../fence/rows.ts'
import { show } from '../fence/show.ts'
import { refuse } from '../server/refusal.ts'
import type { Limits } from '../server/types.ts'
import { type Selection, selectionShape } from './arguments.ts'
import { openCursor, type Place, sealCursor } from './cursor.ts'
import { project, rootOf, scan, select } from './scan.ts'
import { fitItems, isCutSchema, roomBeside, rowSchema } from './structured.ts'
import { fitRows, rowCount } from './text.ts'
import { type Answer, type Call, defineTool, type Tool } from './tool.ts'

interface QueryInput extends Asked {
  collection: string
  page?: number | undefined
  perPage?: number | undefined
  cursor?: string | undefined
}

type Seal = (changes: Partial<Place>) => Promise<string>

const PER_PAGE = 20

export function queryTools({ maxPerPage, maxTextLength }: Limits, secret: string): Tool[] {
  const names = z.array(z.string()).max(100).optional()

  return [
    defineTool({
      name: 'query_collection',
      title: 'Query a collection',
      level: 'read',
      description: `Reads a page of rows, as a line of JSON each, in at most ${maxTextLength} characters. If there are more, the last line has a cursor.`,
      annotations: { readOnlyHint: true, openWorldHint: false },
      input: z.strictObject({
        ...selectionShape(),
        orderBy: names.describe('Fields to sort by. "-price" is descending.'),
        fields: names.describe('Return only these, so that more rows fit.'),
        include: names.describe('Links whose rows to embed.'),
        page: z.int().min(1).optional().describe('Counts from 1.'),
        perPage: z.int().min(1).optional().describe(`At most ${maxPerPage}.`),
        cursor: z
          .string()
          .optional()
          .describe('Continues an earlier query. It replaces page and perPage.'),
      }),
      output: z.object({
        rows: z.array(rowSchema()),
        page: z.int(),
        total: z.int().nullable().describe('How many rows match, if the API says.'),
        hasMore: z.boolean(),
        cursor: z.string().nullable().describe('Goes on after these rows.'),
        isCut: isCutSchema(),
      }),
      run: (input, call) => query(input, call, secret),
    }),
    defineTool({
      name: 'count_rows',
      title: 'Count rows',
      level: 'read',
      description: 'Counts the rows of a collection that match a filter.',
      annotations: { readOnlyHint: true, openWorldHint: false },
      input: z.strictObject(selectionShape()),
      output: z.object({ count: z.int() }),
      run: count,
    }),
  ]
}

async function query(input: QueryInput, call: Call, secret: string): Promise<Answer> {
  const fence = enter(call, input.collection)
  const owner = JSON.stringify([fence.name, call.caller.id, call.caller.tenant])
  const place = await placeOf(input, call, secret, owner)
  const { asked } = place
  const included = asked.include?.map(rootOf) ?? []
  const paths = asked.fields?.length ? [...asked.fields, ...included] : listedFields(fence)
  const rows = await project(call, fence, await select(call, fence, asked), paths)

  // `meta` may count or quote rows and fields that are outside the fences.
  const { meta: _withheld, ...read } = await readPage(call, rows, place)
  await verifyScope(call, fence, read.entries)
  const entries = read.entries.map((row) => show(call, fence, row, paths))
  const seal: Seal = (changes) => sealCursor({ ...place, ...changes }, secret, owner)
  const next = { page: read.page + 1, shown: 0, upstream: read.nextCursor }
  const nextCursor = read.hasNextPage ? await seal(next) : null
  const page = { ...read, href: fence.href, entries, nextCursor }

  const { maxTextLength } = call.settings
  const told = await tell(fence, page, place.shown, maxTextLength, seal)
  const structured = await structure(page, place.shown, told, maxTextLength, seal)
  return { text: told.text, structured, meta: { 'api-bee/page': page }, rows: entries.length }
}

async function placeOf(input: QueryInput, call: Call, secret: string, owner: string) {
  const { where, search, orderBy, fields, include, cursor, page = 1, perPage = PER_PAGE } = input
  const asked: Asked = { where, search, orderBy, fields, include }
  const place: Place = cursor
    ? await openCursor(cursor, secret, owner)
    : { asked, page, perPage, shown: 0, upstream: null }

  for (const [name, value] of Object.entries(asked)) {
    if (value === undefined || sorted(value) === sorted(place.asked[name as keyof Asked])) continue
    refuse('invalid_argument', `The cursor is for another ${name}. Leave out one of the two.`)
  }
  return { ...place, perPage: Math.min(place.perPage, call.settings.maxPerPage) }
}

function sorted(value: unknown): string {
  return JSON.stringify(value, (_, part) =>
    part?.constructor === Object
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  )
}

/** The page at a place. An API that sends more rows than the cap has its pages cut to size. */
async function readPage(call: Call, rows: Collection, place: Place): Promise<Page> {
  const { signal, settings } = call
  const { page, perPage, upstream } = place
  const after = { page: page - 1, perPage: null, nextCursor: upstream }
  const read = await rows.page(page, { perPage, signal, after })
  const size = Math.max(read.perPage ?? 0, read.entries.length)
  if (size <= settings.maxPerPage) return read

  const offset = pageOffset(page, perPage)
  const number = Math.floor(offset / size) + 1
  let last = number === page ? read : await rows.page(number, { perPage: size, signal })
  let rest: Entry[] = last.entries.slice(offset % size)
  if (rest.length < perPage && last.hasNextPage) {
    last = await rows.page(number + 1, { perPage: size, signal })
    rest = [...rest, ...last.entries]
  }
  const { totalEntries } = last
  const hasNextPage = rest.length > perPage || last.hasNextPage
  return {
    ...read,
    entries: rest.slice(0, perPage),
    page,
    perPage,
    offset,
    totalEntries,
    totalPages: totalEntries === null ? null : pageCount(totalEntries, perPage),
    hasNextPage,
    nextPage: hasNextPage ? page + 1 : null,
    hasPreviousPage: page > 1,
    previousPage: page > 1 ? page - 1 : null,
    nextCursor: null,
    outOfBounds: page > 1 && rest.length === 0,
  }
}

interface Told {
  text: string
  /** How many rows it shows. */
  count: number
}

/** The model's view of a page. If it is cut, the cursor goes on from the first row left out. */
async function tell(
  fence: Fence,
  page: Page,
  shown: number,
  limit: number,
  seal: Seal,
): Promise<Told> {
  const total = page.totalEntries === null ? '' : ` ${rowCount(page.totalEntries)} in all.`
  const pages = page.totalPages === null ? '' : ` of ${page.totalPages}`
  const past = page.outOfBounds ? ' This page is past the end.' : ''
  const head = `${fence.name}: page ${page.page}${pages}.${total}${past}`
  const rows = page.entries.slice(shown)

  const goOn = (cursor: string, otherwise: string) =>
    cursor.length < limit / 2 ? `For more, pass cursor: ${cursor}` : otherwise
  const end = page.nextCursor
    ? goOn(page.nextCursor, `For more, ask for page ${page.nextPage}.`)
    : 'End.'
  const whole = [head, ...rows.map((row) => JSON.stringify(row)), end].join('\n')
  if (whole.length <= limit) return { text: whole, count: rows.length }

  const cut = async (count: number) =>
    `Cut to ${limit} characters: ${count} of ${rows.length} rows shown. ${
      count < rows.length
        ? goOn(await seal({ shown: shown + count }), 'For the rest, ask for a smaller perPage.')
        : end
    }`
  // The note's length depends on how many rows fit, so room is left for the longest that it can be.
  const notes = await Promise.all([cut(rows.length - 1), cut(rows.length)])
  const lines = fitRows(
    rows,
    limit - head.length - 1 - Math.max(...notes.map((note) => note.length)),
  )
  return { text: [head, ...lines, await cut(lines.length)].join('\n'), count: lines.length }
}

/** The rows that the text shows, as far as they fit the same limit, with a cursor for the rest. */
async function structure(
  page: Page,
  shown: number,
  told: Told,
  limit: number,
  seal: Seal,
): Promise<Row> {
  const rows = page.entries.slice(shown)
  async function frameAfter(count: number) {
    const isPartial = count < rows.length
    const cursor = isPartial ? await seal({ shown: shown + count }) : page.nextCursor
    return {
      rows: [],
      page: page.page,
      total: page.totalEntries,
      hasMore: cursor !== null,
      cursor: cursor !== null && cursor.length < limit / 2 ? cursor : null,
      isCut: false,
    }
  }

  const whole = { ...(await frameAfter(rows.length)), rows }
  if (told.count === rows.length && roomBeside(whole, limit) >= 0) return whole
  // The cursor's length depends on how many rows fit, so room is left for the longest.
  const frames = await Promise.all([frameAfter(rows.length - 1), frameAfter(rows.length)])
  const room = Math.min(...frames.map((frame) => roomBeside(frame, limit)))
  const { items } = fitItems(rows.slice(0, told.count), room)
  return { ...(await frameAfter(items.length)), rows: items, isCut: true }
}

async function count(input: Selection, call: Call): Promise<Answer> {
  const fence = enter(call, input.collection)
  const rows = await select(call, fence, input)
  const { signal, settings } = call
  const isScoped = fence.where || fence.tenant

  // A whole page is read where there is a scope, as evidence that the API applied it.
  const first = await rows.page(1, { perPage: isScoped ? settings.maxPerPage : 1, signal })
  await verifyScope(call, fence, first.entries)
  let total = first.totalEntries
  if (total === null) {
    total = 0
    const walk = { perPage: settings.maxPerPage, limit: settings.maxScanRows ?? Infinity }
    for await (const entries of scan(call, fence, rows, walk)) total += entries.length
  }
  const text = `${fence.name}: ${rowCount(total)}.`
  return { text, structured: { count: total }, meta: { 'api-bee/count': total } }
}
