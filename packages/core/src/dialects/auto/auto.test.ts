import { createClient, httpAdapter } from '@api-bee/core'
import { auto } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect, IDS, idsOf, paged } from '../../../test/api-shapes.ts'
import { failureOf, gate } from '../../../test/http-server.ts'

const feathers = paged({ offset: '$skip', size: '$limit' }, ({ rows, total, size, start }) => ({
  body: { data: rows, total, limit: size, skip: start },
}))

test('the first request is bare but for raw parameters, and is cut to a smaller page', async () => {
  const { rows, asked } = await connect(auto(), feathers)
  const page = await rows.params({ key: 'k' }).page(1, { perPage: 2 })
  expect(page).toMatchObject({ entries: [{ id: 1 }, { id: 2 }], perPage: 2, totalPages: 4 })
  expect(asked()).toEqual(['/api/things?key=k'])
})

test('a filter is never answered with the bare page', async () => {
  const { rows, asked } = await connect(auto(), feathers)
  await rows.where({ id: { $gt: 2 } }).page(1)
  expect(asked()).toEqual(['/api/things', '/api/things?id[$gt]=2&$skip=0'])
})

test('reads that start together cost one request each, and only the first is bare', async () => {
  const { rows, asked } = await connect(auto(), feathers)
  await Promise.all([rows.page(1), rows.page(1), rows.page(2, { perPage: 3 })])
  const queries = asked().map((url) => url.replace('/api/things', ''))
  expect(queries.sort()).toEqual(['', '?$skip=0', '?$skip=3&$limit=3'])
})

test('the first answer serves one read, even with no timer in between', async () => {
  let total = 1
  const fetch = async () => Response.json({ data: [{ id: 1 }], total: ++total, limit: 1, skip: 0 })
  const adapter = httpAdapter({ baseUrl: 'http://api.invalid', dialect: auto(), fetch })
  const rows = createClient({ adapter }).collection('/things')
  expect((await rows.page(1)).totalEntries).toBe(2)
  expect((await rows.page(1)).totalEntries).toBe(3)
})

test('a query that the recognised API cannot express is refused, and holds nobody up', async () => {
  const { rows } = await connect(auto(), feathers)
  const refused = failureOf(rows.where({ a: { $contains: 'x' } }).page(1))
  expect(idsOf((await rows.page(1)).entries)).toEqual([1, 2, 3])
  expect((await refused).code).toBe('unsupported')
})

test('a read straight after another asks the server again', async () => {
  const { rows } = await connect(auto(), { body: [{ id: 1 }] }, { body: [{ id: 2 }] })
  expect(idsOf((await rows.page(1)).entries)).toEqual([1])
  expect(idsOf((await rows.page(1)).entries)).toEqual([2])
})

test("one caller's abort does not fail another that waits for the same request", async () => {
  const arrived = gate()
  const { rows } = await connect(auto(), () => void arrived.open(), feathers)
  const controller = new AbortController()
  const [aborted, other] = [rows.page(1, { signal: controller.signal }), rows.page(1)]
  await arrived.opened
  controller.abort(new Error('left'))
  await expect(aborted).rejects.toThrow('left')
  expect(idsOf((await other).entries)).toEqual([1, 2, 3])
})

test('a failed first request is not remembered', async () => {
  const { rows } = await connect(auto(), { status: 500 }, feathers)
  expect((await failureOf(rows.page(1))).status).toBe(500)
  expect(idsOf(await rows.toArray())).toEqual(IDS)
})

test('a collection that grows past one page is then paged', async () => {
  const growing = paged({ page: 'page' }, ({ rows, next }) => ({
    body: rows,
    headers: { link: next ? `<${next}>; rel=next` : '' },
  }))
  const short = { body: [{ id: 1 }] }
  const { rows } = await connect(auto(), short, short, growing)
  expect(await rows.count()).toBe(1)
  expect(idsOf(await rows.toArray())).toEqual(IDS)
})

test('each path is recognised by itself, the wire format too', async () => {
  const wire = paged({ page: 'page', size: 'per_page' }, ({ rows, page, size, total }) => ({
    body: { entries: rows, page, per_page: size, total_entries: total },
  }))
  const { api, rows, asked } = await connect(auto(), (request) =>
    (request.url.includes('things') ? feathers : wire)(request),
  )
  expect(idsOf(await rows.toArray())).toEqual(IDS)
  await api.collection('/own').orderBy('-id').page(2)
  expect(asked().at(-1)).toBe('/api/own?page=2&sort=-id')
})

test('a whole collection is filtered, sorted and projected on the client', async () => {
  const { rows, requests } = await connect(auto(), { body: IDS.map((id) => ({ id, n: id, m: 0 })) })
  const found = rows
    .where({ n: { $gt: 2 } })
    .orderBy('-n')
    .fields('n')
  const page = await found.page(2, { perPage: 4 })
  expect(page.entries).toEqual([4, 3].map((id) => ({ href: `/things/${id}`, id, n: id })))
  expect(page.totalEntries).toBe(6)
  // The list, and the probe that shows it to be whole.
  expect(requests).toHaveLength(2)
})

describe('a round number of rows with no sign of paging', () => {
  const range = (start: number, length: number) =>
    Array.from({ length }, (_, index) => ({ id: start + index + 1 }))

  test.each(['page', 'offset', 'skip'])('is an error if %s gives others', async (name) => {
    const { rows } = await connect(auto(), ({ url }) => ({
      body: { data: url.includes(`${name}=`) ? range(100, 7) : range(0, 100) },
    }))
    for (const read of [() => rows.toArray(), () => rows.page(1)]) {
      expect((await failureOf(read())).message).toContain('has more rows')
    }
  })

  test.each([
    ['ignores', { body: range(0, 20) }],
    ['ignores, while it gains a row,', { body: range(-1, 21) }],
  ])('is whole if the server %s a second page, which is asked for once', async (_, reply) => {
    const { rows, requests } = await connect(auto(), ({ url }) =>
      url.includes('?') ? reply : { body: range(0, 20) },
    )
    expect(await rows.toArray()).toHaveLength(20)
    expect(await rows.count()).toBe(20)
    expect(requests.filter(({ url }) => url.includes('?'))).toHaveLength(1)
  })

  test.each([
    ['has nothing for', { body: [] }],
    ['refuses', { status: 400 }],
  ])('is whole if the server %s every name, each of which is tried once', async (_, reply) => {
    const { rows, asked } = await connect(auto(), ({ url }) =>
      url.includes('?') ? reply : { body: range(0, 20) },
    )
    expect(await rows.toArray()).toHaveLength(20)
    const probes = asked().slice(1)
    expect(await rows.count()).toBe(20)
    expect(asked().slice(1)).toEqual([...new Set(probes), '/api/things'])
    expect(probes.length).toBeLessThan(25)
  })

  test('is not taken for whole while the second page cannot be read', async () => {
    const { rows } = await connect(auto(), { body: range(0, 20) }, { status: 503 })
    expect((await failureOf(rows.toArray())).status).toBe(503)
  })
})

test.each([
  { things: [{ id: 1 }], continuation: 'abc' },
  { things: [{ id: 1 }], info: { isTruncated: true } },
  { things: [{ id: 1 }], total: 2 },
  { things: [{ id: 1 }], totalPages: 2 },
  { these: [{ id: 1 }], those: [{ id: 2 }] },
  { message: 'hello' },
])('%j is an error, never taken for the whole collection', async (body) => {
  const { rows } = await connect(auto(), { body })
  const error = await failureOf(rows.toArray())
  expect(error.code).toBe('bad_response')
  expect(error.message).toContain(Object.keys(body).join(', '))
})

test.each([
  { id: 1, items: [{ id: 5 }], next_step: 'pay' },
  { name: 'Ada', tags: ['a', 'b'] },
  { name: 'Ada', tags: ['a', 'b'], token: 'x' },
  {
    _links: { self: { href: '/api/order' } },
    state: 'open',
    _embedded: { buyer: { name: 'Ada' } },
  },
])('an href of unknown kind that gives %j is a resource', async (body) => {
  const { api } = await connect(auto(), { body })
  expect((await api.get('/order').resolve()).kind).toBe('resource')
})

test('a row read by itself is recognised, and written back in its format', async () => {
  const body = { data: { type: 'people', id: '1', attributes: { name: 'Ada' } } }
  const { api, requests } = await connect(auto(), { body })
  expect(await api.resource('/people/1').get('name')).toBe('Ada')
  await api.resource('/people/1').update({ name: 'Ada' })
  expect(JSON.parse(requests.at(-1)?.body ?? '')).toEqual(body)
})

test('a plain row keeps its fields after a JSON:API collection was read', async () => {
  const list = { data: [{ type: 'things', id: '1', attributes: {} }] }
  const { api, rows } = await connect(
    auto(),
    { body: list },
    { body: { type: 'admin', name: 'Ada' } },
  )
  await rows.first()
  expect(await api.resource('/me').get('name')).toBe('Ada')
})
