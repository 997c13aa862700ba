import type { Collection } from '@api-bee/core'
import { postgrest } from '@api-bee/core/dialects'
import { expect, test } from 'vitest'
import { connect, IDS, idsOf } from '../../../test/api-shapes.ts'
import { failureOf, type Received, type Reply } from '../../../test/http-server.ts'

type Refine = (rows: Collection) => Collection

/** A table on a server that sends 5 rows at most. */
function table({ url, headers }: Received): Reply {
  const query = new URL(url, 'http://localhost').searchParams
  const start = Number(query.get('offset'))
  const rows = IDS.slice(start, start + Math.min(Number(query.get('limit') ?? 5), 5))
  const total = headers.prefer === 'count=exact' ? IDS.length : '*'
  const range = rows.length ? `${start}-${start + rows.length - 1}` : '*'
  const reply = { headers: { 'content-range': `${range}/${total}` } }
  if (start > IDS.length) return { ...reply, status: 416, body: { code: 'PGRST103' } }
  return { ...reply, status: 206, body: rows.map((id) => ({ id })) }
}

test('pages, counts and walks, under a cap too', async () => {
  const { api, rows } = await connect(postgrest(), table)
  expect(await rows.page(2, { perPage: 3 })).toMatchObject({
    entries: [{ id: 4, href: '/things/4' }, { id: 5 }, { id: 6 }],
    totalEntries: 8,
  })
  expect(idsOf((await rows.page(2, { perPage: 100 })).entries)).toEqual([6, 7, 8])
  expect((await rows.page(9, { perPage: 3 })).outOfBounds).toBe(true)
  expect(idsOf(await rows.toArray({ perPage: 100 }))).toEqual(IDS)
  expect(await rows.count()).toBe(8)
  expect((await api.get('/things').resolve()).kind).toBe('collection')
})

test.each<[string, Refine]>([
  ['a=eq.x,"y)&b=gt.1&b=lte.2', (c) => c.where({ a: 'x,"y)', b: { $gt: 1, $lte: 2 } })],
  ['a=is.null&b=not.is.null', (c) => c.where({ a: null, b: { $exists: true } })],
  ['a=in.(1,"x,\\"y\\\\")', (c) => c.where({ a: { $in: [1, 'x,"y\\'] } })],
  ['a=is.null&a=not.is.null', (c) => c.where({ a: { $in: [] } })],
  ['or=(a.neq.1,a.is.null)', (c) => c.where({ a: { $ne: 1 } })],
  ['a=like.5\\%\\_*', (c) => c.where({ a: { $startsWith: '5%_' } })],
  ['a=match.^5\\*\\.', (c) => c.where({ a: { $startsWith: '5*.' } })],
  [
    'or=(a.eq."x),id.gt.0",and(b.eq.1,c.eq.true))',
    (c) => c.where({ $or: [{ a: 'x),id.gt.0' }, { b: 1, c: true }] }),
  ],
  ['and=(limit.eq.1,"unit price".eq.2)', (c) => c.where({ limit: 1, 'unit price': 2 })],
  ['order=a.desc,id.asc', (c) => c.orderBy('-a')],
  ['order=id.desc', (c) => c.orderBy('-id')],
  ['select=a,shop(name),id', (c) => c.fields('a', 'shop.name').include('shop')],
  ['select=*,shop(*,owner(*))', (c) => c.include('shop.owner')],
])('sends %s', async (query, refine) => {
  const { rows, asked } = await connect(postgrest(), { body: [] })
  await refine(rows).page(1)
  expect(asked()).toEqual([`/api/things?${query}&offset=0`])
})

test('refuses a filter on an embedded table, which would keep every row', async () => {
  const { rows } = await connect(postgrest(), { body: [] })
  expect((await failureOf(rows.where({ 'shop.name': 'x' }).page(1))).code).toBe('unsupported')
})

test('a view with no id is sorted without one', async () => {
  const body = { code: '42703', message: 'column things.id does not exist' }
  const { rows, asked } = await connect(postgrest(), { status: 400, body }, { body: [] })
  await rows.orderBy('a').page(1)
  await rows.orderBy('b').page(1)
  expect(asked().map((url) => /order=([^&]*)/.exec(url)?.[1])).toEqual([
    'a.asc,id.asc',
    'a.asc',
    'b.asc',
  ])
})

test('reads and writes one row by a filter on its key', async () => {
  const row = { code: 'a b/&c', n: 1 }
  const href = '/things/a%20b%2F%26c'
  const { api, rows, requests, log } = await connect(
    postgrest({ idField: 'code' }),
    ({ method }) => ({
      body: method === 'GET' ? [row] : row,
      headers: { location: '/things?code=eq.x' },
    }),
  )
  expect(await rows.getOne(row.code)).toEqual({ ...row, href })
  expect(await rows.create(row)).toEqual({ ...row, href })
  await api.resource(href).update({ ...row, href })
  await api.resource(href).remove()

  const filtered = '/api/things?code=eq.a%20b%2F%26c'
  expect([...new Set(log())]).toEqual([
    `GET ${filtered}`,
    'POST /api/things',
    `PATCH ${filtered}`,
    `DELETE ${filtered}`,
  ])
  expect(JSON.parse(`${requests[2]?.body}`)).toEqual(row)
  for (const { headers } of requests.filter(({ method }) => method !== 'GET')) {
    expect(headers).toMatchObject({
      accept: 'application/vnd.pgrst.object+json',
      prefer: 'return=representation',
    })
  }
})

test.each<[Reply]>([[{ body: [] }], [{ status: 400, body: { code: '22P02' } }]])(
  'a row that is answered with %j is null',
  async (reply) => {
    const { rows } = await connect(postgrest(), reply)
    expect(await rows.getOne('x')).toBeNull()
  },
)

test('a write that touches no row is not_found, and one to a whole table is not sent', async () => {
  const body = { code: 'PGRST116', details: 'The result contains 0 rows' }
  const { api, requests } = await connect(postgrest(), { status: 406, body })
  expect((await failureOf(api.resource('/things/9').update({ n: 1 }))).code).toBe('not_found')
  expect((await failureOf(api.resource('/things').remove())).code).toBe('invalid_argument')
  expect(requests).toHaveLength(1)
})

test("the dialect's own preference for a count stays", async () => {
  const { rows, requests } = await connect(
    postgrest({ headers: { Prefer: 'count=planned' } }),
    table,
  )
  await rows.page(1)
  expect(requests[0]?.headers.prefer).toBe('count=planned')
})
