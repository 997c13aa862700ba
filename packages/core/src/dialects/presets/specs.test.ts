import { createClient, type Dialect, httpAdapter } from '@api-bee/core'
import { laravel, odata, pageNumber, spring, stripe, wordpress } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect, IDS, idsOf, paged } from '../../../test/api-shapes.ts'
import { failureOf, type Received, serve } from '../../../test/http-server.ts'

describe('OData', () => {
  async function conditional(dialect: Dialect, ...steps: Parameters<typeof serve>) {
    const { baseUrl, requests } = await serve(...steps)
    const api = createClient({
      adapter: httpAdapter({ baseUrl, dialect, conditionalWrites: true }),
    })
    return { api, conditions: () => requests.slice(1).map(({ headers }) => headers['if-match']) }
  }

  test.each([
    [odata(), 'W/"58"'],
    [pageNumber(), undefined],
  ])('a weak ETag is a condition for OData alone: %#', async (dialect, expected) => {
    const { api, conditions } = await conditional(dialect, {
      body: { ID: 7 },
      headers: { etag: 'W/"58"' },
    })
    const book = api.resource('/Books(7)')
    await book.load()
    await book.update({ a: 1 })
    await book.remove()
    expect(conditions()).toEqual([expected, expected])
  })

  test("a listed row's ETag is the condition of its write", async () => {
    const list = { body: { value: [{ ID: 7, '@odata.etag': 'W/"1"' }], '@odata.count': 1 } }
    const { api, conditions } = await conditional(odata(), list, { status: 412 })
    const [row] = await api.collection('/Books').toArray()
    expect((await failureOf(api.resource(`${row?.href}`).update({ a: 1 }))).code).toBe('conflict')
    expect(conditions()).toEqual(['W/"1"'])
  })

  test.each([
    ['Id', {}, 3],
    ['Isbn', { idField: 'Isbn' }, 1],
    ['Isbn', { idField: ['Code', 'Isbn'] }, 3],
  ])('a projection keeps its hrefs, with the key %s and %j', async (key, options, cost) => {
    const { rows, requests } = await connect(odata(options), ({ url }) => {
      const row: Record<string, unknown> = { [key]: 7, Title: 'Bees', Price: 1 }
      const names = new URL(url, 'http://localhost').searchParams.get('$select')?.split(',')
      if (names?.some((name) => !(name in row))) return { status: 400 }
      const value = [names ? Object.fromEntries(names.map((name) => [name, row[name]])) : row]
      return { body: { value, '@odata.count': 1 } }
    })
    const expected = [{ [key]: 7, Title: 'Bees', href: '/things(7)' }]
    expect((await rows.fields('Title').page(1)).entries).toEqual(expected)
    expect((await rows.fields('Title').page(1)).entries).toEqual(expected)
    expect(requests).toHaveLength(cost + 1)
  })

  test('with links, each request prefers the page size', async () => {
    const { rows } = await connect(odata({ paging: 'link' }), ({ url, headers }) => {
      const size = Number(/odata.maxpagesize=(\d+)/.exec(`${headers.prefer}`)?.[1] ?? 100)
      const start = Number(/token=(\d+)/.exec(url)?.[1] ?? 0)
      const next = start + size < IDS.length ? `?$skiptoken=${start + size}` : undefined
      const value = IDS.slice(start, start + size).map((id) => ({ id }))
      return { body: { value, '@odata.nextLink': next } }
    })
    expect(idsOf((await rows.page(2, { perPage: 3 })).entries)).toEqual([4, 5, 6])
    expect(idsOf(await rows.toArray({ perPage: 3 }))).toEqual(IDS)
  })
})

describe('Spring', () => {
  const link = (path: string) => ({ href: `/api${path}` })
  const car = {
    name: 'Van',
    engine: { size: 2 },
    _links: { self: link('/cars/5'), owner: link('/cars/5/owner') },
  }

  function dataRest({ url, method }: Received) {
    if (url.endsWith('/owner')) return { body: { _links: { self: link('/people/2') } } }
    const isList = method === 'GET' && url === '/api/cars'
    return { body: isList ? { _embedded: { cars: [] }, _links: { self: link('/cars') } } : car }
  }

  test.each([[{ href: '/people/1' }], [{ href: '/people/1', name: 'Ada' }]])(
    'Data REST gets the URI of %j',
    async (owner) => {
      const { api, baseUrl, requests } = await connect(spring(), dataRest)
      await api.collection('/cars').create({ owner, drivers: [owner] })
      await api.resource('/cars/5').update({ owner })
      const uri = `${baseUrl}/people/1`
      const writes = requests.filter(({ body }) => body).map(({ body }) => JSON.parse(body))
      expect(writes).toEqual([{ owner: uri, drivers: [uri] }, { owner: uri }])
    },
  )

  test('a row that is saved as it was read keeps its owner, and a copy gets it too', async () => {
    const { api, baseUrl, requests } = await connect(spring(), dataRest)
    const { href, ...read } = await api.resource('/cars/5').load()
    const lastBody = () => JSON.parse(`${requests.at(-1)?.body}`)
    await api.resource(href).update(read)
    expect(lastBody()).toEqual({ name: 'Van', engine: { size: 2 } })
    await api.collection('/cars').create(read)
    expect(lastBody().owner).toBe(`${baseUrl}/people/2`)
  })

  test.each([
    ['JSON', { id: 5 }],
    ['HAL', { owner: { id: 2 }, _links: { self: link('/cars/5') } }],
  ])('a plain controller that answers in %s gets nested objects', async (_, body) => {
    const { api, requests } = await connect(spring(), { body })
    const owner = { id: 1, href: '/people/1' }
    await api.resource('/cars/5').update({ owner })
    expect(JSON.parse(`${requests.at(-1)?.body}`)).toEqual({ owner })
  })

  test.each<[string, (rows: object[], numbers: object, page: number) => object]>([
    ['a Page', (content, numbers, page) => ({ content, ...numbers, number: page - 1 })],
    [
      'a PagedModel',
      (content, numbers, page) => ({ content, page: { ...numbers, number: page - 1 } }),
    ],
    ['HAL', (cars, numbers, number) => ({ _embedded: { cars }, page: { ...numbers, number } })],
  ])('one-indexed parameters page %s', async (_, shape) => {
    const server = paged({ page: 'page', size: 'size' }, ({ rows, size, total, page }) => ({
      body: shape(rows, { size, totalElements: total }, page),
    }))
    const { rows } = await connect(spring({ firstPage: 1 }), server)
    const pages = await Promise.all([1, 2, 3].map((page) => rows.page(page, { perPage: 3 })))
    expect(pages.map(({ entries }) => idsOf(entries).join())).toEqual(['1,2,3', '4,5,6', '7,8'])
  })
})

test("Stripe's stub of a deleted row is no row, while elsewhere `deleted` is a field", async () => {
  const reply = { body: { id: 'c1', object: 'customer', deleted: true } }
  const { api, rows } = await connect(stripe(), reply)
  expect(await rows.getOne('c1')).toBeNull()
  expect((await failureOf(api.resource('/things/c1').load())).code).toBe('not_found')
  await api.resource('/things/c1').remove()
  expect(await (await connect(pageNumber(), reply)).rows.getOne('c1')).toMatchObject(reply.body)
})

test("Laravel's cursor is taken from its link, and goes with the rest of the query", async () => {
  const { rows, asked } = await connect(
    laravel({ paging: 'cursor' }),
    { body: { data: [{ id: 1 }], per_page: 1, next_page_url: 'http://app.invalid/?cursor=abc' } },
    { body: { data: [{ id: 2 }], per_page: 1, next_page_url: null } },
  )
  expect(idsOf(await rows.params({ max: 5 }).toArray({ perPage: 1 }))).toEqual([1, 2])
  expect(asked()[1]).toBe('/api/things?max=5&cursor=abc&per_page=1')
})

test.each([
  ['/search', 'http://site.invalid/wp-json/wp/v2/posts/7', '/posts/7'],
  ['/wp/v2/search', 'http://site.invalid/wp-json/wp/v2/pages/7', '/wp/v2/pages/7'],
  ['/posts', 'http://site.invalid/wp-json/wp/v2/posts/7', '/posts/7'],
  [
    '/?rest_route=/wp/v2/search',
    '/index.php?rest_route=/wp/v2/posts/7',
    '/?rest_route=/wp/v2/posts/7',
  ],
])("WordPress's row of %s that links to %s is at %s", async (collection, self, href) => {
  const { api } = await connect(wordpress(), {
    body: [{ id: 7, _links: { self: [{ href: self }] } }],
  })
  expect((await api.collection(collection).first())?.href).toBe(href)
})
