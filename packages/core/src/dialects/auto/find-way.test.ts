import type { Dialect } from '@api-bee/core'
import * as dialects from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect } from '../../../test/api-shapes.ts'
import { failureOf } from '../../../test/http-server.ts'
import { type ListApi, listServer, placesOf, range } from '../../../test/list-server.ts'

const { auto } = dialects

function pasted(source: string): Dialect {
  return new Function(...Object.keys(dialects), `return ${source}`)(...Object.values(dialects))
}

const link = (query: string, next: string | undefined) => next && `/api/things?${query}=${next}`

const apis: Record<string, ListApi> = {
  'a bare list by page': { by: 'page', param: 'page', sizeParam: 'limit' },
  'a bare list by page from 0': { by: 'page', param: 'page', first: 0, sizeParam: 'per_page' },
  'a bare list of 7 rows a page': {
    by: 'offset',
    param: 'skip',
    sizeParam: 'take',
    defaultSize: 7,
  },
  'a bare list of one row a page': {
    by: 'row',
    param: 'after',
    sizeParam: 'limit',
    defaultSize: 1,
  },
  'a bare list that goes on before its last row': {
    by: 'row',
    param: 'before',
    sizeParam: 'limit',
  },
  'a server that refuses unknown names': {
    ...{ by: 'offset', param: 'from', sizeParam: 'size', isStrict: true },
    body: ({ rows, total }) => ({
      took: 3,
      hits: { total: { value: total, relation: 'eq' }, hits: rows },
    }),
  },
  'an offset that counts pages': { by: 'page', param: 'offset', first: 0, sizeParam: 'limit' },
  'an offset from 1': {
    ...{ by: 'offset', param: 'startIndex', first: 1, sizeParam: 'count' },
    body: ({ rows, start, total }) => ({
      Resources: rows,
      startIndex: start + 1,
      totalResults: total,
    }),
  },
  'a size that is the number of rows sent': {
    ...{ by: 'offset', param: 'offset', sizeParam: 'limit' },
    body: ({ rows, total }) => ({ things: rows, itemsPerPage: rows.length, total }),
  },
  'a parameter named after the object that states it': {
    ...{ by: 'page', param: 'paging[page]', sizeParam: 'paging[pageSize]', isStrict: true },
    body: ({ rows, page, size, total }) => ({
      data: rows,
      meta: { paging: { page, pageSize: size, total } },
    }),
  },
  'a page that is stated, where only an offset is taken': {
    ...{ by: 'offset', param: 'offset', sizeParam: 'limit' },
    body: ({ rows, page, total }) => ({ list: rows, pageInfo: { page, totalRows: total } }),
  },
  'an offset that is stated, where only a page is taken': {
    ...{ by: 'page', param: 'page', sizeParam: 'limit' },
    body: ({ rows, start, total }) => ({ docs: rows, meta: { offset: start, hits: total } }),
  },
  'a token under a name of its own, with an end flag': {
    ...{ by: 'token', param: 'bookmark', sizeParam: 'limit' },
    body: ({ rows, start, size, more }) => ({
      docs: rows,
      bookmark: `t${start + size}=`,
      done: !more,
    }),
  },
  'a token that goes back under another name': {
    ...{ by: 'token', param: 'start_cursor', sizeParam: 'page_size' },
    body: ({ rows, next }) => ({ results: rows, next_cursor: next ?? null }),
  },
  'a token in a header': {
    ...{ by: 'token', param: 'x-continuation', sizeParam: 'limit' },
    headers: ({ next }) => (next ? { 'x-continuation': next } : {}),
  },
  'a list that is left out when it is empty': {
    ...{ by: 'token', param: 'pageToken', sizeParam: 'pageSize' },
    body: ({ rows, next }) => ({ files: rows.length ? rows : undefined, nextPageToken: next }),
  },
  'counts in a header of JSON': {
    ...{ by: 'page', param: 'pageNumber', sizeParam: 'pageSize', maxSize: 25 },
    headers: ({ total, page, more }) => ({
      'x-pagination': JSON.stringify({ TotalCount: total, CurrentPage: page, HasNext: more }),
    }),
  },
  'a total in Content-Range': {
    ...{ by: 'offset', param: 'offset', sizeParam: 'limit' },
    headers: ({ start, rows, total }) => ({
      'content-range': `${start}-${start + rows.length - 1}/${total}`,
    }),
  },
  'a next link in a list of links, which drops the size': {
    ...{ by: 'token', param: 'ct', sizeParam: '_count' },
    body: ({ rows, next }) => ({
      link: [
        { relation: 'self', url: '/api/things' },
        ...(next ? [{ relation: 'next', url: link('ct', next) }] : []),
      ],
      entry: rows,
    }),
  },
  'rows a few levels deep, past other lists': {
    ...{ by: 'page', param: 'page', sizeParam: 'limit' },
    body: ({ rows, more }) => ({
      errors: [],
      tags: ['a'],
      included: [{ id: 1 }],
      response: { body: { widgets: rows, has_more: more } },
    }),
  },
  'counts and rows as a pair': {
    ...{ by: 'page', param: 'page', sizeParam: 'per_page' },
    body: ({ rows, page, total }) => [{ page, total }, rows],
  },
  'an API that looks like Stripe': {
    ...{ by: 'row', param: 'after', sizeParam: 'limit' },
    body: ({ rows, more }) => ({ object: 'list', data: rows, has_more: more }),
  },
  'an API that looks like Stripe, and has links': {
    ...{ by: 'token', param: 'cursor', sizeParam: 'limit' },
    body: ({ rows, more, next }) => ({
      object: 'list',
      data: rows,
      has_more: more,
      next: link('cursor', next),
    }),
  },
  'an API that looks like Feathers': {
    ...{ by: 'offset', param: 'skip', sizeParam: 'limit' },
    body: ({ rows, total, size, start }) => ({ data: rows, total, limit: size, skip: start }),
  },
}

describe.each(Object.entries(apis))('%s', (_, api) => {
  test.each([0, 7, 10, 11, 43])('is read whole at %i rows, by GET', async (length) => {
    const { rows, requests } = await connect(auto(), listServer({ ...api, length }))
    expect(placesOf(await rows.toArray())).toEqual(range(1, length))
    expect(requests.filter(({ method }) => method !== 'GET')).toEqual([])
  })

  test('opens a later page at the size that is asked for, and probes once', async () => {
    const { rows, requests } = await connect(auto(), listServer(api))
    const page = await rows.page(3, { perPage: 4 })
    expect(placesOf(page.entries)).toEqual(range(9, 12))
    expect([null, 43]).toContain(page.totalEntries)

    requests.length = 0
    const last = await rows.page(3, { perPage: 20 })
    expect(placesOf(last.entries)).toEqual(range(41, 43))
    expect(last).toMatchObject({ perPage: 20 })
    expect(requests.length).toBeLessThanOrEqual(3)
  })

  test.each([7, 43])(
    'is told to onDetect at %i rows, as a dialect with no probes',
    async (length) => {
      const heard: string[][] = []
      const onDetect = (path: string, source: string) => heard.push([path, source])
      const detecting = await connect(auto({ onDetect }), listServer({ ...api, length }))
      await detecting.rows.page(1)
      await detecting.rows.toArray()
      expect(heard).toEqual([['/things', expect.any(String)]])

      const { rows, requests } = await connect(pasted(`${heard[0]?.[1]}`), listServer(api))
      expect(placesOf(await rows.toArray({ perPage: 6, drift: 'ignore' }))).toEqual(range(1, 43))
      // Eight pages, and an empty one where nothing else shows the end.
      expect([8, 9]).toContain(requests.length)
      expect(await rows.count()).toBe(43)
    },
  )
})

describe('a bare list', () => {
  const bare: ListApi = { by: 'page', param: 'page', sizeParam: 'limit' }

  test("goes on past the caller's own limit", async () => {
    const { rows } = await connect(auto(), listServer({ ...bare, length: 90, defaultSize: 200 }))
    expect(await rows.params({ limit: 100 }).count()).toBe(90)
    expect(placesOf(await rows.params({ limit: 35 }).toArray())).toEqual(range(1, 90))
  })

  test.each([5, 10])(
    'that was whole at %i rows is paged once it outgrows its page',
    async (length) => {
      const api = { ...bare, length }
      const { rows } = await connect(auto(), listServer(api))
      expect(await rows.count()).toBe(length)
      api.length = 23
      expect(await rows.count()).toBe(23)
    },
  )

  test('of exactly 100 rows that are all there is costs one probe', async () => {
    const { rows, requests } = await connect(auto(), { body: range(1, 100).map((id) => ({ id })) })
    expect([await rows.count(), await rows.count()]).toEqual([100, 100])
    expect(requests).toHaveLength(3)
  })

  test('that has other rows in each answer is taken as it comes', async () => {
    let drawn = 0
    const { rows } = await connect(auto(), () => ({
      body: range(1, 3).map(() => ({ id: ++drawn })),
    }))
    expect((await rows.toArray()).map(({ id }) => id)).toEqual([1, 2, 3])
  })

  test('that only a larger size shows to be cut off is an error', async () => {
    const { rows } = await connect(auto(), listServer({ ...bare, param: 'leaf', defaultSize: 7 }))
    expect((await failureOf(rows.toArray())).message).toContain('has more rows')
  })
})

test('a row that is added during the probes does not pass for an offset from 1', async () => {
  const api: ListApi = { by: 'offset', param: 'offset' }
  const grown = listServer({ ...api, length: 44, row: (n) => ({ id: 97 + 3 * n }) })
  const { rows } = await connect(auto(), listServer(api), grown)
  await rows.page(1)
  expect(placesOf((await rows.page(2)).entries)).toEqual(range(11, 20))
})

test('callers who come together probe once', async () => {
  const body: ListApi['body'] = ({ rows, page, total }) => ({ rows, page, total })
  const { rows, asked } = await connect(auto(), listServer({ by: 'page', param: 'page', body }))
  const pages = await Promise.all([3, 4, 5].map((page) => rows.page(page)))
  expect(pages.map(({ entries }) => entries[0]?.n)).toEqual([21, 31, 41])
  expect(asked().filter((url) => url.endsWith('page=2'))).toHaveLength(1)
})

describe('where no parameter leads on', () => {
  test('the first page again under a new token is an error with a dialect to fill in', async () => {
    let issued = 0
    const body: ListApi['body'] = ({ rows, next }) => ({ rows, next_token: next, id: ++issued })
    const server = listServer({ by: 'token', param: 'resume_at', body })
    const { rows, requests } = await connect(auto(), server)
    const { code, message } = await failureOf(rows.page(2))
    expect(code).toBe('bad_response')
    expect(requests.length).toBeLessThan(10)

    const source = message.slice(message.indexOf('cursor(')).replace('PARAMETER', 'resume_at')
    const named = await connect(pasted(source), server)
    expect(placesOf(await named.rows.toArray())).toEqual(range(1, 43))
  })

  test('the search is not made again at once', async () => {
    const { rows, requests } = await connect(auto(), {
      body: { rows: [{ id: 1 }], has_more: true },
    })
    await failureOf(rows.toArray())
    requests.length = 0
    await failureOf(rows.toArray())
    expect(requests).toHaveLength(1)
  })

  test('a secret in the envelope never goes into a URL', async () => {
    const body = {
      rows: [{ id: 1 }],
      has_more: true,
      csrf: 'k3y-k3y-k3y',
      access_token: 'k3y-k3y-k3y',
    }
    const { rows, asked } = await connect(auto(), { body })
    await failureOf(rows.toArray())
    expect(asked().join()).not.toContain('k3y')
  })
})

describe('a next link', () => {
  const byCursor: ListApi = {
    ...{ by: 'token', param: 'cursor', sizeParam: 'per_page' },
    body: ({ rows, next, query }) => ({
      things: rows.map((row) => ({ ...row, currency: query.get('currency') })),
      next_url: link('cursor', next),
    }),
  }

  test.each(['params', 'the href'])('that drops what was in %s gets it back', async (where) => {
    const { api, rows } = await connect(auto(), listServer(byCursor))
    const list =
      where === 'params' ? rows.params({ currency: 'EUR' }) : api.collection('/things?currency=EUR')
    expect((await list.toArray()).map(({ currency }) => currency)).toEqual(Array(43).fill('EUR'))
  })

  test('that must go without them is sent as it came', async () => {
    const server = listServer(byCursor)
    const { rows, requests } = await connect(auto(), (request) =>
      /cursor=.*currency/.test(request.url) ? { status: 400 } : server(request),
    )
    expect(placesOf(await rows.params({ currency: 'EUR' }).toArray())).toEqual(range(1, 43))
    expect(requests).toHaveLength(6)
  })

  test('that adds a page number beside constants allows a jump', async () => {
    const body: ListApi['body'] = ({ rows, next }) => ({
      rows,
      next: link('sort=id&v=2&page', next),
    })
    const { rows, requests } = await connect(
      auto(),
      listServer({ by: 'page', param: 'page', length: 900, body }),
    )
    expect(placesOf((await rows.page(80)).entries)).toEqual(range(791, 800))
    expect(requests.length).toBeLessThan(8)
  })

  test('whose page number is only for show is followed', async () => {
    const body: ListApi['body'] = ({ rows, next, page }) => ({
      rows,
      next: link(`page=${page + 1}&k`, next),
    })
    const { rows } = await connect(auto(), listServer({ by: 'token', param: 'k', body }))
    expect(placesOf((await rows.page(4)).entries)).toEqual(range(31, 40))
  })
})

test('names from the server stay text in the source', async () => {
  const key = "it's\\\n`x`"
  let source = ''
  const server = listServer({ by: 'page', param: 'page', body: ({ rows }) => ({ [key]: rows }) })
  await (await connect(auto({ onDetect: (_, text) => (source = text) }), server)).rows.first()
  expect(await (await connect(pasted(source), server)).rows.count()).toBe(43)
})

test('a source that reads one page says so', async () => {
  let source = ''
  const { rows } = await connect(auto({ onDetect: (_, text) => (source = text) }), { body: [1, 2] })
  await rows.count()
  expect(source).toContain('No paging was seen')
  expect(await (await connect(pasted(source), { body: [1, 2] })).rows.count()).toBe(2)
})

test('a server that refuses a page of one row still gets other sizes', async () => {
  const server = listServer({ by: 'page', param: 'page', sizeParam: 'limit' })
  const { rows } = await connect(auto(), (request) =>
    /limit=1$/.test(request.url) ? { status: 400 } : server(request),
  )
  expect((await rows.first())?.n).toBe(1)
  expect(placesOf((await rows.page(2, { perPage: 4 })).entries)).toEqual(range(5, 8))
})

test('onDetect must be a function', () => {
  expect(() => auto({ onDetect: 'log' as never })).toThrow(/onDetect must be a function/)
})
