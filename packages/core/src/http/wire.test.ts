import { createClient, type Dialect, httpAdapter, type ReadRequest, withMeta } from '@api-bee/core'
import { describe, expect, test } from 'vitest'
import { failureOf, serve } from '../../test/http-server.ts'

const clientOf = (server: { baseUrl: string }) => createClient({ adapter: httpAdapter(server) })

describe('the query string', () => {
  const where = (where: object) => ({ query: { where } }) as ReadRequest

  test.each<[ReadRequest, string]>([
    [{}, ''],
    [{ page: 2, perPage: 20 }, 'page=2&per_page=20'],
    [{ offset: 0 }, 'offset=0'],
    [{ cursor: null }, ''],
    [{ cursor: '/9j/4AA+Q==' }, 'cursor=/9j/4AA+Q=='],
    [{ page: 2, params: { page: 9, sort: 'raw', tag: [1, 2] } }, 'page=2&sort=raw&tag=1&tag=2'],
    [
      { query: { orderBy: ['-price', 'title'], fields: ['a', 'id'], include: ['shop', 'tags'] } },
      'sort=-price,title&fields=a,id,href&include=shop,tags',
    ],
    [where({ color: { $eq: 'red' }, price: { $gte: 10 } }), 'color=red&price[gte]=10'],
    [where({ color: { $in: ['a', 'b'] } }), 'color[in]=a&color[in]=b'],
    [where({ a: { $eq: '' }, b: { $exists: false }, c: { $eq: 0 } }), 'a=&b[exists]=false&c=0'],
    [where({ page: { $eq: 3 }, filter: { $eq: 'x' } }), 'page[eq]=3&filter[eq]=x'],
    [where({ constructor: { $eq: 1 }, ['__proto__']: { $eq: 2 } }), 'constructor=1&__proto__=2'],
    [where({ ['__proto__']: { $eq: null } }), 'filter={"__proto__":{"$eq":null}}'],
    [where({ a: { $gt: 1, $ne: null } }), 'a[gt]=1&filter={"a":{"$ne":null}}'],
    [where({ a: { $in: [], $nin: [1, null] } }), 'filter={"a":{"$in":[],"$nin":[1,null]}}'],
    [where({ shop: { $eq: { href: '/s' } } }), 'filter={"shop":{"$eq":{"href":"/s"}}}'],
    [where({ 'a[gt]': { $eq: 1 } }), 'filter={"a[gt]":{"$eq":1}}'],
    [where({ $or: [{ a: { $eq: 1 } }], b: { $eq: 2 } }), 'b=2&filter={"$or":[{"a":{"$eq":1}}]}'],
  ])('for %j is %s', async (request, expected) => {
    const server = await serve({ body: {} })
    await httpAdapter(server).get('/products', request)
    expect(decodeURIComponent(server.requests[0]?.url.split('?')[1] ?? '')).toBe(expected)
  })

  test("keeps users' text a value", async () => {
    const server = await serve({ body: [] })
    const title = 'a&page=9#é +%'
    await clientOf(server).collection('/products').where({ title }).page(1)
    const { searchParams } = new URL(server.origin + server.requests[0]?.url)
    expect(Object.fromEntries(searchParams)).toEqual({ page: '1', title })
  })
})

describe('a read', () => {
  test.each([
    ['http://internal.test:8000/api/items?after=a%20b', '/api/items?after=a%20b'],
    ['https://internal.test/items?after=2', '/api/items?after=2'],
    ['/items?after=2', '/api/items?after=2'],
    ['?after=2', '/api/products?after=2'],
  ])('follows the link %s as given, on baseUrl', async (cursor, expected) => {
    const server = await serve({ body: {} })
    const fetch: typeof globalThis.fetch = (url, init) => {
      expect(`${url}`).toBe(server.origin + expected)
      return globalThis.fetch(url, init)
    }
    await httpAdapter({ ...server, fetch }).get('/products?old=1', { cursor, perPage: 5 })
    expect(server.log()).toEqual([`GET ${expected}`])
  })

  test('gives the ETag with the JSON', async () => {
    const server = await serve({ headers: { etag: '"1"' }, body: { id: 1 } })
    expect(await httpAdapter(server).get('/a', {})).toEqual(withMeta({ id: 1 }, { etag: '"1"' }))
  })

  test('of a missing row is not_found', async () => {
    const server = await serve({ status: 404 })
    expect((await failureOf(clientOf(server).resource('/a').load())).code).toBe('not_found')
  })

  test('takes 204 for an empty collection', async () => {
    const page = await clientOf(await serve({ status: 204 }))
      .collection('/products')
      .page(1)
    expect(page).toMatchObject({ entries: [], totalEntries: 0, hasNextPage: false })
  })

  test('does not take an empty 200 for a missing or empty collection', async () => {
    const error = await failureOf(
      clientOf(await serve({}))
        .collection('/a')
        .page(1),
    )
    expect(error).toMatchObject({
      code: 'bad_response',
      message: '/a returned no body.',
    })
  })

  test('keeps rows with neighbouring 64-bit ids apart, and passes over null', async () => {
    const body = '{"entries":[{"id":9007199254740992},null,{"id":9007199254740993}]}'
    const { entries } = await clientOf(await serve({ body }))
      .collection('/a')
      .page(1)
    expect(entries.map(({ href }) => href)).toEqual(['/a/9007199254740992', '/a/9007199254740993'])
  })

  test.each<Record<string, string>>([
    { link: '</a?page=2>; rel="next"' },
    { link: '</a?page=2>; REL=next' },
    { link: '</a?page=1>; rel="first prev"' },
    { 'x-total-count': '3' },
  ])('does not take an array with %j for the whole collection', async (headers) => {
    const server = await serve({ headers, body: [{ id: 1 }, { id: 2 }] })
    const error = await failureOf(clientOf(server).collection('/a').page(1))
    expect(error).toMatchObject({ code: 'bad_response', message: expect.stringMatching(/dialect/) })
  })

  test('takes an array with no paging signs for the whole collection', async () => {
    const headers = { 'x-total-count': '2', link: '</next>; rel="help"' }
    const server = await serve({ headers, body: [{ id: 1 }, { id: 2 }] })
    expect((await clientOf(server).collection('/a').page(1)).totalEntries).toBe(2)
  })
})

describe('a write', () => {
  test('goes as POST, PATCH or DELETE with a JSON body', async () => {
    const server = await serve({ status: 204 })
    const adapter = httpAdapter(server)
    await adapter.create?.('/a', { title: 'é' }, {})
    await adapter.update?.('/a/1', { title: null }, {})
    await adapter.remove?.('/a/1', {})
    expect(server.log()).toEqual(['POST /api/a', 'PATCH /api/a/1', 'DELETE /api/a/1'])
    expect(server.requests.map(({ headers, body }) => [headers['content-type'], body])).toEqual([
      ['application/json', '{"title":"é"}'],
      ['application/json', '{"title":null}'],
      [undefined, ''],
    ])
  })

  test.each(['/api/a/7', '/a/7', 'a/7', 'http://internal.test/api/a/7'])(
    'finds the new row from Location: %s',
    async (location) => {
      const server = await serve({ status: 201, headers: { location } }, { body: { title: 'A' } })
      expect(await clientOf(server).collection('/a').create({ title: 'A' })).toMatchObject({
        href: '/a/7',
      })
    },
  )

  test.each([
    [true, '"1"', '"1"'],
    [true, 'W/"1"', undefined],
    [true, undefined, undefined],
    [false, '"1"', undefined],
  ])('with conditionalWrites %s and ETag %s has If-Match %s', async (on, etag, expected) => {
    const { baseUrl, requests } = await serve({})
    await httpAdapter({ baseUrl, conditionalWrites: on }).update?.('/a', {}, { etag })
    expect(requests[0]?.headers['if-match']).toBe(expected)
  })

  test.each([
    [400, 'validation'],
    [422, 'validation'],
    [409, 'conflict'],
    [412, 'conflict'],
    [404, 'not_found'],
    [403, 'http'],
  ])('that meets %i fails with %s and keeps the body', async (status, code) => {
    const body = { errors: { price: ['must be positive'] } }
    const adapter = httpAdapter(await serve({ status, body }))
    expect(await failureOf(adapter.update?.('/a', {}, {}))).toMatchObject({ code, status, body })
  })

  test('that meets a 404 points to baseUrl only if the server gives no reason', async () => {
    const adapter = httpAdapter(
      await serve({ status: 404 }, { status: 404, body: { detail: 'No such lamp' } }),
    )
    expect((await failureOf(adapter.delete('/a'))).message).toBe(
      "DELETE /a returned 404. If it exists, is baseUrl the API's root?",
    )
    expect((await failureOf(adapter.delete('/a'))).message).toBe(
      'DELETE /a returned 404: No such lamp',
    )
  })

  test('is confirmed by a plain "OK", but not by an HTML page', async () => {
    const reply = (type: string, body: string) => ({ headers: { 'content-type': type }, body })
    const adapter = httpAdapter(await serve(reply('text/plain', 'OK'), reply('text/html', '<p>')))
    expect(await adapter.delete('/a')).toBeUndefined()
    expect((await failureOf(adapter.delete('/a'))).code).toBe('bad_response')
  })

  test('of a form goes as a form', async () => {
    const server = await serve({})
    const form = new FormData()
    form.set('title', 'Lamp')
    await httpAdapter(server).post('/a', new URLSearchParams({ title: 'a b' }))
    await httpAdapter(server).post('/a', form)
    expect(server.requests.map(({ headers, body }) => [headers['content-type'], body])).toEqual([
      [expect.stringContaining('x-www-form-urlencoded'), 'title=a+b'],
      [expect.stringContaining('multipart/form-data'), expect.stringContaining('Lamp')],
    ])
  })

  test('of something that JSON cannot hold sends nothing', async () => {
    const server = await serve({})
    await expect(httpAdapter(server).put('/a', { id: 1n })).rejects.toThrow('BigInt')
    expect(server.requests).toEqual([])
  })
})

test('the verbs can be exposed on the client', async () => {
  const server = await serve({ body: { done: true } })
  const api = createClient({ adapter: httpAdapter(server), expose: ['put', 'patch', 'delete'] })
  expect(await api.put('/a', [1], { params: { b: 2 } })).toEqual({ done: true })
  await api.patch('/a')
  await api.delete('/a')
  expect(server.log()).toEqual(['PUT /api/a?b=2', 'PATCH /api/a', 'DELETE /api/a'])
})

test('a dialect replaces some methods and can call the ones it replaces', async () => {
  const { baseUrl, log } = await serve({ body: {} })
  const dialect: Dialect = {
    connect: (_transport, wire) => ({ get: (href, request) => wire.get(`${href}.json`, request) }),
  }
  const adapter = httpAdapter({ baseUrl, dialect })
  await adapter.get('/a', { page: 1 })
  await adapter.remove?.('/a', {})
  expect(log()).toEqual(['GET /api/a.json?page=1', 'DELETE /api/a'])
})

test.each([new Set([1]), new Map(), new Uint8Array(1)])(
  'a write that holds %o is refused, since JSON would lose it',
  async (value) => {
    const server = await serve({ body: {} })
    const write = clientOf(server)
      .collection('/products')
      .create({ photos: [{ file: value }] })
    const error = await failureOf(write)
    expect(error).toMatchObject({
      code: 'invalid_argument',
      message: expect.stringMatching(/^file must be JSON/),
    })
    expect(server.requests).toEqual([])
  },
)
