import {
  auto,
  byPath,
  cursor,
  defineDialect,
  github,
  linkHeader,
  offset,
  pageNumber,
} from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect, IDS, idsOf, paged } from '../../test/api-shapes.ts'
import { failureOf } from '../../test/http-server.ts'
import { type ListApi, listServer, placesOf, range } from '../../test/list-server.ts'

const linked = (id: number, next?: string) => ({
  body: [{ id }],
  headers: { link: next ? `<${next}>; rel="next"` : '' },
})

describe('a next link', () => {
  test.each([
    ['/api/else?z=1,2&a=%2F', '/api/else?z=1,2&a=%2F'],
    ['?after=x', '/api/things?after=x'],
    ['things/more', '/api/things/more'],
    ['https://internal.invalid:8443/api/things?after=x', '/api/things?after=x'],
    ['http://internal.invalid/things?after=x', '/api/things?after=x'],
  ])('%s is followed as %s, with no old parameters', async (link, url) => {
    const { rows, requests } = await connect(linkHeader(), linked(1, link), linked(2))
    expect(idsOf(await rows.params({ q: 'old' }).toArray({ perPage: 1 }))).toEqual([1, 2])
    expect(requests.map((request) => request.url)).toEqual(['/api/things?q=old&per_page=1', url])
  })

  test('that is not http is refused', async () => {
    const { rows } = await connect(linkHeader(), linked(1, 'ftp://internal.invalid/x'))
    expect((await failureOf(rows.toArray())).code).toBe('foreign_origin')
  })

  test('that points to its own page is an error, not a loop', async () => {
    const { rows } = await connect(linkHeader(), linked(1, '?after=1'), linked(2, '?after=1'))
    expect((await failureOf(rows.toArray())).code).toBe('bad_response')
  })
})

describe('a guessed parameter', () => {
  const byLink = (asking: Parameters<typeof paged>[0]) =>
    paged(asking, (s) => ({
      body: s.rows,
      headers: { link: s.next ? `<${s.next}>; rel=next` : '' },
    }))

  test('learned from a link lets a far page be asked for directly', async () => {
    const { rows, asked } = await connect(linkHeader(), byLink({ page: 'p', size: 'per_page' }))
    await rows.page(1, { perPage: 1 })
    expect(idsOf((await rows.page(6, { perPage: 1 })).entries)).toEqual([6])
    expect(asked()).toEqual(['/api/things?per_page=1', '/api/things?p=6&per_page=1'])
  })

  test('for the page, if ignored, gives way to the links', async () => {
    const { rows } = await connect(github(), byLink({ offset: 'since' }))
    expect(idsOf((await rows.page(3)).entries)).toEqual([7, 8])
    expect(idsOf((await rows.page(2)).entries)).toEqual([4, 5, 6])
  })

  test("for the size, if ignored, gives way to the server's size", async () => {
    const { rows } = await connect(linkHeader(), byLink({ page: 'page' }))
    expect(await rows.page(3, { perPage: 2 })).toMatchObject({ perPage: 3, totalEntries: 8 })
  })

  test('for the size, if refused, is not sent again', async () => {
    const { rows, asked } = await connect(linkHeader(), (request) =>
      request.url.includes('per_page') ? { status: 400 } : byLink({ page: 'page' })(request),
    )
    expect(idsOf(await rows.toArray({ perPage: 2 }))).toEqual(IDS)
    expect(asked().filter((url) => url.includes('per_page'))).toHaveLength(1)
  })
})

describe('an answer that does not fit', () => {
  test('is an error that lists its keys', async () => {
    const { rows } = await connect(pageNumber(), { body: { stuff: [], howMany: 0 } })
    const error = await failureOf(rows.page(1))
    expect(error.code).toBe('bad_response')
    expect(error.message).toMatch(/\{ stuff, howMany \}.*dialect/)
  })

  test.each([{ has_more: true }, { total: 9 }])(
    '%j with no cursor is not the end',
    async (sign) => {
      const { rows } = await connect(cursor(), { body: { data: [{ id: 1 }], ...sign } })
      expect((await failureOf(rows.toArray())).message).toContain('has more rows')
    },
  )

  test('a page that the server cut short does not shrink the size', async () => {
    const body = { data: [{ id: 1 }, { id: 3 }], total: 9, total_pages: 3 }
    const { rows } = await connect(pageNumber(), { body })
    expect(await rows.page(1, { perPage: 3 })).toMatchObject({ perPage: 3, totalPages: 3 })
  })
})

describe('cursor()', () => {
  const byRow: ListApi = { by: 'row', param: 'after', sizeParam: 'limit' }
  const byToken: ListApi = { by: 'token', param: 'cursor', sizeParam: 'limit' }

  test('takes its cursor from the last row', async () => {
    const dialect = cursor({ cursorParam: 'after', cursorField: 'id' })
    const { rows, asked } = await connect(dialect, listServer({ ...byRow, length: 3 }))
    expect(placesOf(await rows.toArray({ perPage: 2 }))).toEqual([1, 2, 3])
    expect(asked().map((url) => url.split('?')[1])).toEqual([
      'limit=2',
      'after=106&limit=2',
      'after=109&limit=2',
    ])
  })

  test('says so if the last row lacks that field', async () => {
    const { rows } = await connect(cursor({ cursorField: 'uuid' }), listServer(byRow))
    expect((await failureOf(rows.toArray())).message).toContain('no uuid. Check cursorField')
  })

  test.each([
    ['bookmark', 25],
    ['bookmark', undefined],
    ['resume_at', 25],
  ])('does not end on a token under %s, at size %s', async (name, perPage) => {
    const body: ListApi['body'] = ({ rows, next }) => ({ rows, [name]: next })
    const { rows } = await connect(cursor(), listServer({ ...byToken, length: 70, body }))
    expect((await failureOf(rows.toArray({ perPage }))).message).toContain(`{ rows, ${name} }`)
  })

  test.each([25, 100])('ends on an only page that is full, at most %i', async (maxSize) => {
    const body: ListApi['body'] = ({ rows }) => ({ rows, request_id: 'a1b2c3d4' })
    const { rows } = await connect(cursor(), listServer({ ...byToken, length: 25, maxSize, body }))
    expect(placesOf(await rows.toArray({ perPage: 25 }))).toEqual(range(1, 25))
  })

  test('ends on a short only page whose total is too high', async () => {
    const { rows } = await connect(cursor(), { body: { data: [{ id: 1 }], total: 9 } })
    expect(idsOf(await rows.toArray({ perPage: 5 }))).toEqual([1])
  })

  test('ends on an empty page that repeats its cursor', async () => {
    const pages = [[{ id: 1 }], []].map((data) => ({ body: { data, next_cursor: 'a' } }))
    const { rows } = await connect(cursor(), ...pages)
    expect(idsOf(await rows.toArray())).toEqual([1])
  })
})

test('a walk by page numbers that has to follow links does not start over for each', async () => {
  const headers: ListApi['headers'] = ({ next }) => ({ link: next ? `<?k=${next}>; rel=next` : '' })
  const server = listServer({ by: 'token', param: 'k', length: 95, headers })
  const { rows, requests } = await connect(linkHeader({ pageParam: 'page' }), server)
  expect(placesOf(await rows.toArray())).toEqual(range(1, 95))
  expect(requests.length).toBeLessThanOrEqual(12)
})

describe('a search by POST', () => {
  const search = offset({
    method: 'POST',
    offsetParam: 'from',
    sizeParam: 'size',
    entries: 'hits.hits',
    total: 'hits.total',
    idField: '_id',
    row: ({ _id, _source }) => ({ ...(_source as object), _id }),
    body: ({ q, ...paging }) => ({ ...paging, query: { match: { title: q } } }),
  })
  const engine = (relation: string) =>
    paged({ offset: 'from', size: 'size' }, ({ rows }) => ({
      body: {
        hits: {
          total: { value: relation === 'eq' ? 8 : 4, relation },
          hits: rows.map(({ id }) => ({ _id: `d${id}`, _source: { id } })),
        },
      },
    }))

  test('sends its query and offset in the body, and reads a { value } total', async () => {
    const { rows, requests, log } = await connect(search, engine('eq'))
    const page = await rows.params({ q: 'a "b"' }).page(2, { perPage: 2 })
    expect(page).toMatchObject({ totalEntries: 8, entries: [{ href: '/things/d3' }, { id: 4 }] })
    expect(log()).toEqual(['POST /api/things'])
    const query = { match: { title: 'a "b"' } }
    expect(JSON.parse(requests[0]?.body ?? '')).toEqual({ from: 2, size: 2, query })
  })

  test('takes a lower bound for no total, and walks past it', async () => {
    const { rows } = await connect(search, engine('gte'))
    expect((await rows.page(1)).totalEntries).toBeNull()
    expect(idsOf(await rows.toArray())).toEqual(IDS)
  })

  test('is a read, so a 400 is not a validation error', async () => {
    const { rows } = await connect(search, { status: 400 })
    expect((await failureOf(rows.page(1))).code).toBe('http')
  })
})

describe('byPath', () => {
  const dialect = byPath({
    '/shops': pageNumber({ pageParam: 'p' }),
    '/shops/*/events': cursor(),
    '/shops/main/events/': offset(),
  })

  test.each([
    ['/shops', '?p=1&per_page=2'],
    ['/shops/1/products', '?p=1&per_page=2'],
    ['/shops/1/events', '?limit=2'],
    ['/shops/main/events', '?offset=0&limit=2'],
    ['/shopsmiths', '?page=1&per_page=2'],
  ])('reads %s with %s', async (href, query) => {
    const { api, asked, baseUrl } = await connect(dialect, { body: [] })
    await api.collection(baseUrl + href).page(1, { perPage: 2 })
    expect(asked()).toEqual([`/api${href}${query}`])
  })

  test('sends other paths and their writes to the fallback', async () => {
    const fallback = pageNumber({ updateMethod: 'POST' })
    const { api, log } = await connect(byPath({ '/a': offset() }, fallback), { body: { id: 1 } })
    await api.resource('/a/1').update({ n: 1 })
    await api.resource('/b/1').update({ n: 1 })
    expect(log()).toEqual(['PATCH /api/a/1', 'POST /api/b/1'])
  })

  test('refuses a preset that was not called', () => {
    expect(() => byPath({ '/a': github as never })).toThrow(/byPath takes paths and dialects/)
  })
})

describe('defineDialect', () => {
  test('translates both ways, and refuses queries that it did not declare', async () => {
    const dialect = defineDialect({
      request: ({ page }, href) => ({ href: `${href}/page/${page}` }),
      response: ({ body }) => ({ entries: (body as { things: unknown[] }).things, per_page: 2 }),
    })
    const pages = [{ things: [{ id: 1 }, { id: 2 }] }, { things: [{ id: 3 }] }, { id: 3, n: 9 }]
    const { api, rows, asked } = await connect(dialect, ...pages.map((body) => ({ body })))
    expect(idsOf(await rows.toArray())).toEqual([1, 2, 3])
    expect(await api.resource('/things/3').get('n')).toBe(9)
    expect(asked()).toEqual(['/api/things/page/1', '/api/things/page/2', '/api/things/3'])
    expect((await failureOf(rows.where({ id: 1 }).page(1))).code).toBe('unsupported')
  })

  test('follows the links that its response gives', async () => {
    const dialect = defineDialect({
      capabilities: { paging: ['link'] },
      request: () => ({}),
      response: ({ body, headers }) => ({ entries: body as [], next: headers.get('x-next') }),
    })
    const first = { body: [{ id: 1 }], headers: { 'x-next': 'http://internal.invalid/api/more' } }
    const { rows, asked } = await connect(dialect, first, { body: [{ id: 2 }] })
    expect(idsOf(await rows.toArray())).toEqual([1, 2])
    expect(asked()).toEqual(['/api/things', '/api/more'])
  })

  test('with only a write option, reads in the wire format', async () => {
    const { rows, asked } = await connect(defineDialect({ updateMethod: 'PUT' }), {
      body: { entries: [{ id: 1 }], total_entries: 1 },
    })
    expect((await rows.where({ a: { $gt: 1 } }).page(1)).totalEntries).toBe(1)
    expect(asked()).toEqual(['/api/things?page=1&a[gt]=1'])
  })
})

describe.each([
  ['offset', offset, { offset: 'offset', size: 'limit' }],
  ['pageNumber', pageNumber, { page: 'page', size: 'per_page' }],
  ['auto', auto, { offset: 'offset', size: 'limit' }],
])('%s on a server that states the number of rows as the size', (_, dialect, asking) => {
  test.each([
    [true, [3]],
    [true, [1, 3, 2, 3]],
    [false, [3, 2]],
  ])('gives the right pages (total: %s, order: %j)', async (counts, numbers) => {
    const server = paged(asking, ({ rows, total, start, page }) => ({
      body: {
        items: rows,
        limit: rows.length,
        ...('page' in asking ? { page } : { offset: start }),
        ...(counts && { total }),
      },
    }))
    const { rows } = await connect(dialect(), server)
    for (const number of numbers) {
      const page = await rows.page(number, { perPage: 3 })
      expect(idsOf(page.entries)).toEqual(IDS.slice(3 * number - 3, 3 * number))
      expect(page).toMatchObject({ perPage: 3, offset: 3 * number - 3 })
      if (counts) expect(page).toMatchObject({ totalPages: 3, hasNextPage: number < 3 })
    }
  })
})

describe.each([pageNumber, auto])('rows under %o', (dialect) => {
  test('are taken out of a data wrapper, when read and when written', async () => {
    const { api, rows } = await connect(dialect(), { body: { data: { id: 1, a: 2 }, meta: {} } })
    const row = { href: '/things/1', id: 1, a: 2 }
    expect(await api.resource('/things/1').load()).toEqual(row)
    expect(await rows.create({ a: 2 })).toEqual(row)
  })

  test.each([
    { thing: { id: 1, a: 2 } },
    { doc: { id: 1, a: 2 }, message: 'Done' },
    { ok: true, channel: { id: 1, a: 2 } },
  ])('are taken out of the named wrapper %j', async (body) => {
    const { api, rows } = await connect(dialect(), { body })
    const row = { href: '/things/1', id: 1, a: 2 }
    expect(await api.resource('/things/1').load()).toEqual(row)
    expect(await rows.create({ a: 2 })).toEqual(row)
  })

  test.each([{ owner: { id: 9 } }, { owner: { id: 1 }, name: 'a' }, { theme: { dark: true } }])(
    'keep the field of %j',
    async (body) => {
      const { api } = await connect(dialect(), { body })
      expect(await api.resource('/things/1').load()).toEqual({ ...body, href: '/things/1' })
    },
  )

  test('keep a data field of their own', async () => {
    const body = { id: 1, data: { id: 9 } }
    const { api } = await connect(dialect(), { body })
    expect(await api.resource('/things/1').load()).toEqual({ ...body, href: '/things/1' })
  })

  test('get an href from _id', async () => {
    const { rows } = await connect(dialect(), { body: { data: [{ _id: 'a/b' }], total: 1 } })
    expect((await rows.page()).entries).toEqual([{ _id: 'a/b', href: '/things/a%2Fb' }])
  })
})
