import { z } from 'zod'
import { type Asked, listedFields } from '../fence/query.ts'
import { enter, verifyScope } from '../fence/rows.ts'
import { show } from '../fence/show.ts'
import { refuse } from '../server/refusal.ts'
import type { Limits } from '../server/types.ts'
import { selectionShape } from './arguments.ts'
import { openCursor, type Place, sealCursor } from './cursor.ts'
import { readPage } from './read-page.ts'
import { project, rootOf, select } from './scan.ts'
import { isCutSchema, rowSchema } from './structured.ts'
import { tellPage } from './tell-page.ts'
import { type Answer, type Call, defineTool, type Tool } from './tool.ts'

interface QueryInput extends Asked {
  collection: string
  page?: number | undefined
  perPage?: number | undefined
  cursor?: string | undefined
}

const PER_PAGE = 20

export function queryTool({ maxPerPage, maxTextLength }: Limits, secret: string): Tool {
  const names = z.array(z.string()).max(100).optional()

  return defineTool({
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
  })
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
  const seal = (changes: Partial<Place>) => sealCursor({ ...place, ...changes }, secret, owner)
  const next = { page: read.page + 1, shown: 0, upstream: read.nextCursor }
  const nextCursor = read.hasNextPage ? await seal(next) : null
  const page = { ...read, href: fence.href, entries, nextCursor }

  const { text, structured } = await tellPage({
    name: fence.name,
    page,
    rows: entries.slice(place.shown),
    limit: call.settings.maxTextLength,
    cursorAfter: (count) => seal({ shown: place.shown + count }),
  })
  return { text, structured, meta: { 'api-bee/page': page }, rows: entries.length }
}

async function placeOf(input: QueryInput, call: Call, secret: string, owner: string) {
  const { where, search, orderBy, fields, include, cursor, page = 1, perPage = PER_PAGE } = input
  const asked: Asked = { where, search, orderBy, fields, include }
  const place: Place = cursor
    ? await openCursor(cursor, secret, owner)
    : { asked, page, perPage, shown: 0, upstream: null }

  for (const [name, value] of Object.entries(asked)) {
    const sealed = place.asked[name as keyof Asked]
    if (value === undefined || sortedJson(value) === sortedJson(sealed)) continue
    refuse('invalid_argument', `The cursor is for another ${name}. Leave out one of the two.`)
  }
  return { ...place, perPage: Math.min(place.perPage, call.settings.maxPerPage) }
}

/** JSON that does not depend on the order of keys. */
function sortedJson(value: unknown): string {
  return JSON.stringify(value, (_, part) =>
    part?.constructor === Object
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  )
}
