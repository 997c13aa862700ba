import type { Collection, Dialect } from '@api-bee/core'
import { auto, directus, payload, strapi } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect, IDS, idsOf, paged } from '../../../test/api-shapes.ts'
import { failureOf, type Received, type Reply } from '../../../test/http-server.ts'

type Refine = (rows: Collection) => Collection

const either: Refine = (c) => c.where({ $or: [{ 'a.b': 1 }, { c: { $in: [1, 2] } }] })
const between: Refine = (c) => c.where({ a: { $gt: 1, $lt: 5 } })

test.each<[string, Dialect, Refine]>([
  [
    'filters[a][$gte]=1&filters[b][$null]=true',
    strapi(),
    (c) => c.where({ a: { $gte: 1 }, b: null }),
  ],
  [
    'filters[$or][0][a][b][$eq]=1&filters[$or][1][c][$in][0]=1&filters[$or][1][c][$in][1]=2',
    strapi(),
    either,
  ],
  [
    'filters[$or][0][a][$ne]=1&filters[$or][1][a][$null]=true',
    strapi(),
    (c) => c.where({ $not: { a: 1 } }),
  ],
  [
    'sort=a:desc,id:asc&fields[0]=a&fields[1]=documentId&populate[0]=b.c',
    strapi(),
    (c) => c.orderBy('-a').fields('a').include('b.c'),
  ],
  ['filter[_or][0][a][b][_eq]=1&filter[_or][1][c][_in]=1,2', directus(), either],
  ['filter[_and][0][a][_gt]=1&filter[_and][1][a][_lt]=5', directus(), between],
  [
    'sort=-a,id&fields=a,id,b.*,b.c.*',
    directus(),
    (c) => c.orderBy('-a').fields('a').include('b.c'),
  ],
  ['sort=a,code&fields=*,b.*', directus({ idField: 'code' }), (c) => c.orderBy('a').include('b')],
  ['where[or][0][a.b][equals]=1&where[or][1][c][in]=1,2', payload(), either],
  [
    'where[and][0][or][0][a][equals]=x,y&where[and][0][or][1][a][equals]=z',
    payload(),
    (c) => c.where({ a: { $in: ['x,y', 'z'] } }),
  ],
  ['sort=-a,id&select[a][b]=true&select[id]=true', payload(), (c) => c.orderBy('-a').fields('a.b')],
])('sends %s', async (query, dialect, refine) => {
  const { rows, asked } = await connect(dialect, { body: [] })
  await refine(rows).page(1)
  expect(asked()[0]?.replace(/^.*\?(meta=\w+&)?|&[^&]*$/g, '')).toBe(query)
})

test.each<[string, Dialect, object]>([
  ['a wildcard', strapi(), { a: { $startsWith: '5%' } }],
  ['a list past the parser', strapi(), { a: { $in: Array.from({ length: 101 }, (_, n) => n) } }],
  ['brackets in a name', strapi(), { 'a][$ne': 1 }],
  ['a variable', directus(), { owner: '$CURRENT_USER' }],
  ['the text null', payload(), { a: 'null' }],
  ['a name that is syntax', payload(), { OR: 1 }],
  ['a test of words', payload(), { a: { $contains: 'x' } }],
])('refuses %s before any request', async (_, dialect, filter) => {
  const { rows, requests } = await connect(dialect, { body: [] })
  expect((await failureOf(rows.where(filter as never).page(1))).code).toBe('unsupported')
  expect(requests).toEqual([])
})

describe('Strapi', () => {
  const list = paged(
    { page: 'pagination[page]', size: 'pagination[pageSize]' },
    ({ rows, page, size, total }) => ({
      body: {
        data: rows.map(({ id }) => ({ id, documentId: `d${id}` })),
        meta: { pagination: { page, pageSize: size, total } },
      },
    }),
  )

  test('walks its rows, which are at their documentId', async () => {
    const { rows } = await connect(strapi(), list)
    const all = await rows.toArray({ perPage: 100 })
    expect(all.map(({ href }) => href)).toEqual(IDS.map((id) => `/things/d${id}`))
  })

  test('puts the patch alone, without the fields that Strapi refuses', async () => {
    const row = { id: 7, documentId: 'd7', price: 70, createdAt: '2026' }
    const { api, log, requests } = await connect(strapi(), { body: { data: row, meta: {} } })
    const href = '/things/d7'
    expect(await api.resource(href).update({ ...row, href })).toEqual({ ...row, href })
    expect(log()).toEqual(['PUT /api/things/d7'])
    expect(JSON.parse(`${requests[0]?.body}`)).toEqual({ data: { price: 70 } })
  })
})

describe('Directus', () => {
  test('counts the rows that the filter keeps', async () => {
    const list = paged({ offset: 'offset', size: 'limit' }, ({ rows, total }) => ({
      body: { data: rows, meta: { total_count: 253, filter_count: total } },
    }))
    const { rows } = await connect(directus(), list)
    expect(await rows.count()).toBe(8)
    expect(idsOf(await rows.toArray())).toEqual(IDS)
  })

  test('a forbidden row is missing, but a forbidden collection is an error', async () => {
    const forbidden = (more: object) => ({
      status: 403,
      body: { errors: [{ message: 'No.', extensions: { code: 'FORBIDDEN', ...more } }] },
    })
    const { rows } = await connect(
      directus(),
      forbidden({}),
      forbidden({}),
      forbidden({ reason: 'No.' }),
    )
    expect(await rows.getOne(9)).toBeNull()
    expect((await failureOf(rows.page(1))).code).toBe('http')
    expect((await failureOf(rows.getOne(9))).code).toBe('http')
  })
})

/** 253 rows behind Strapi's ways: it refuses unknown parameters, and ignores a numeric id. */
function strapiServer() {
  const rows = manyRows().map((row) => ({ ...row, documentId: `doc${row.id}x` }))
  return ({ method, url }: Received): Reply => {
    const { pathname, searchParams } = new URL(url, 'http://localhost')
    const index = rows.findIndex(({ documentId }) => pathname.endsWith(`/${documentId}`))
    if (method === 'DELETE' && index >= 0) rows.splice(index, 1)
    if (method === 'DELETE') return { status: 204 }
    if (index >= 0) return { body: { data: rows[index], meta: {} } }
    if (pathname !== '/api/things') return { status: 404 }
    if ([...searchParams.keys()].some((name) => !name.startsWith('pagination['))) {
      return { status: 400, body: { data: null, error: { message: 'Invalid key' } } }
    }
    const page = Number(searchParams.get('pagination[page]') ?? 1)
    const pageSize = Math.min(Number(searchParams.get('pagination[pageSize]') ?? 25), 100)
    const pageCount = Math.ceil(rows.length / pageSize)
    const pagination = { page, pageSize, pageCount, total: rows.length }
    const data = rows.slice((page - 1) * pageSize, page * pageSize)
    return { body: { data, meta: { pagination } } }
  }
}

/** 253 rows behind Directus's ways: 100 at a time, and no total unless it is asked for. */
function directusServer() {
  const rows = manyRows()
  return ({ method, url }: Received): Reply => {
    const { pathname, searchParams } = new URL(url, 'http://localhost')
    const index = rows.findIndex(({ id }) => pathname.endsWith(`/${id}`))
    if (index >= 0 && method === 'GET') return { body: { data: rows[index] } }
    if (index >= 0) rows.splice(index, 1)
    if (pathname !== '/api/things') return { status: index >= 0 ? 204 : 403 }
    const limit = Number(searchParams.get('limit') ?? 100)
    const page = Number(searchParams.get('page') ?? 1)
    const offset = Number(searchParams.get('offset') ?? (page - 1) * limit)
    const meta = searchParams.has('meta') ? { filter_count: rows.length } : undefined
    return { body: { data: rows.slice(offset, offset + limit), meta } }
  }
}

function manyRows() {
  return Array.from({ length: 253 }, (_, index) => ({ id: index + 1, price: index }))
}

test.each([
  ['Strapi with its preset', strapi(), strapiServer],
  ['Strapi with auto()', auto(), strapiServer],
  ['Directus with its preset', directus(), directusServer],
  ['Directus with auto()', auto(), directusServer],
])('%s is read whole, and loses the row that is removed', async (_, dialect, makeServer) => {
  const { api, rows } = await connect(dialect, makeServer())
  expect((await rows.first())?.id).toBe(1)
  expect(await rows.count()).toBe(253)
  const all = await rows.toArray()
  expect(idsOf(all)).toEqual(idsOf(manyRows()))
  await api.resource(`${all[6]?.href}`).remove()
  expect(idsOf(await rows.toArray())).toEqual(idsOf(manyRows()).filter((id) => id !== 7))
})
