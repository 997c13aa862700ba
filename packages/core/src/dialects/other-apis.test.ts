import { type Dialect, isApiBeeError, type Page } from '@api-bee/core'
import * as dialects from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect, IDS, idsOf, paged, type Slice } from '../../test/api-shapes.ts'

const { auto, cursor, hal, hydra, jsonApi, laravel, linkHeader, odata, offset } = dialects
const { pageNumber, spring } = dialects

interface Api {
  asking: Parameters<typeof paged>[0]
  body(slice: Slice): unknown
  headers?(slice: Slice): Record<string, string>
  /** Dialects that give the right rows. */
  reads: Record<string, Dialect>
  /** Dialects that may fail, but never give wrong rows. */
  mayRefuse?: Record<string, Dialect>
}

const token = ({ more, start, size }: Slice) => (more ? `${start + size}` : undefined)
const link = ({ next }: Slice) => (next ? { link: `<${next}>; rel="next"` } : {})
const resources = ({ rows }: Slice) => rows.map(({ id }) => ({ type: 't', id, attributes: {} }))
const byPage = { page: 'page', size: 'per_page' }

const apis: Record<string, Api> = {
  DummyJSON: {
    asking: { offset: 'skip', size: 'limit' },
    body: (s) => ({ products: s.rows, total: s.total, skip: s.start, limit: s.rows.length }),
    reads: { auto: auto(), named: offset({ offsetParam: 'skip', entries: 'products' }) },
    mayRefuse: { offset: offset({ entries: 'products' }) },
  },
  PokeAPI: {
    asking: { offset: 'offset', size: 'limit' },
    body: (s) => ({
      count: s.total,
      next: s.next ? `${s.next.split('?')[0]}?offset=${token(s)}&limit=${s.size}` : null,
      previous: s.start ? '?offset=0' : null,
      results: s.rows,
    }),
    reads: { auto: auto(), offset: offset(), named: offset({ total: 'count' }) },
  },
  Strapi: {
    asking: { page: 'pagination[page]', size: 'pagination[pageSize]' },
    body: (s) => ({
      data: s.rows,
      meta: { pagination: { page: s.page, pageSize: s.size, pageCount: s.pages, total: s.total } },
    }),
    reads: {
      named: pageNumber({ pageParam: 'pagination[page]', sizeParam: 'pagination[pageSize]' }),
    },
    mayRefuse: { auto: auto(), pageNumber: pageNumber() },
  },
  Directus: {
    asking: { offset: 'offset', size: 'limit' },
    body: (s) => ({ data: s.rows }),
    reads: { offset: offset() },
  },
  Payload: {
    asking: { page: 'page', size: 'limit' },
    body: (s) => ({
      docs: s.rows,
      totalDocs: s.total,
      limit: s.size,
      totalPages: s.pages,
      page: s.page,
      hasNextPage: s.more,
      nextPage: s.more ? s.page + 1 : null,
    }),
    reads: { auto: auto(), named: pageNumber({ entries: 'docs', sizeParam: 'limit' }) },
  },
  PocketBase: {
    asking: { page: 'page', size: 'perPage' },
    body: (s) => ({
      page: s.page,
      perPage: s.size,
      totalItems: s.total,
      totalPages: s.pages,
      items: s.rows,
    }),
    reads: { auto: auto(), pageNumber: pageNumber(), named: pageNumber({ sizeParam: 'perPage' }) },
  },
  Contentful: {
    asking: { offset: 'skip', size: 'limit' },
    body: (s) => ({ sys: {}, total: s.total, skip: s.start, limit: s.size, items: s.rows }),
    reads: { auto: auto(), named: offset({ offsetParam: 'skip' }) },
    mayRefuse: { offset: offset() },
  },
  Notion: {
    asking: { offset: 'start_cursor', size: 'page_size' },
    body: (s) => ({
      object: 'list',
      results: s.rows,
      next_cursor: token(s) ?? null,
      has_more: s.more,
    }),
    reads: { named: cursor({ cursorParam: 'start_cursor', sizeParam: 'page_size' }) },
    mayRefuse: { auto: auto(), cursor: cursor() },
  },
  Slack: {
    asking: { offset: 'cursor', size: 'limit' },
    body: (s) => ({
      ok: true,
      members: s.rows,
      response_metadata: { next_cursor: token(s) ?? '' },
    }),
    reads: { auto: auto(), named: cursor({ entries: 'members' }) },
  },
  Shopify: {
    asking: { offset: 'page_info', size: 'limit' },
    body: (s) => ({ products: s.rows }),
    headers: link,
    reads: { auto: auto(), named: linkHeader({ entries: 'products', sizeParam: 'limit' }) },
  },
  GitLab: {
    asking: byPage,
    body: (s) => s.rows,
    headers: (s) => ({ ...link(s), 'x-total': `${s.total}` }),
    reads: { auto: auto(), linkHeader: linkHeader(), pageNumber: pageNumber() },
  },
  'fastapi-pagination': {
    asking: { page: 'page', size: 'size' },
    body: (s) => ({ items: s.rows, total: s.total, page: s.page, size: s.size, pages: s.pages }),
    reads: { auto: auto(), pageNumber: pageNumber(), named: pageNumber({ sizeParam: 'size' }) },
  },
  'nestjs-paginate': {
    asking: { page: 'page', size: 'limit' },
    body: (s) => ({
      data: s.rows,
      meta: { itemsPerPage: s.size, totalItems: s.total, currentPage: s.page, totalPages: s.pages },
      links: { next: s.next },
    }),
    reads: { auto: auto(), pageNumber: pageNumber(), named: pageNumber({ sizeParam: 'limit' }) },
  },
  Kaminari: {
    asking: { page: 'page', size: 'per' },
    body: (s) => ({
      things: s.rows,
      meta: { current_page: s.page, total_pages: s.pages, total_count: s.total },
    }),
    reads: { auto: auto(), named: pageNumber({ entries: 'things', sizeParam: 'per' }) },
  },
  TMDB: {
    asking: { page: 'page' },
    body: (s) => ({ page: s.page, results: s.rows, total_pages: s.pages, total_results: s.total }),
    reads: { auto: auto(), pageNumber: pageNumber() },
  },
  Airtable: {
    asking: { offset: 'offset', size: 'pageSize' },
    body: (s) => ({ records: s.rows, offset: token(s) }),
    reads: {
      named: cursor({ cursorParam: 'offset', nextCursor: 'offset', sizeParam: 'pageSize' }),
    },
    mayRefuse: { auto: auto() },
  },
  X: {
    asking: { offset: 'pagination_token', size: 'max_results' },
    body: (s) => ({ data: s.rows, meta: { result_count: s.rows.length, next_token: token(s) } }),
    reads: { named: cursor({ cursorParam: 'pagination_token', nextCursor: 'meta.next_token' }) },
    mayRefuse: { auto: auto(), cursor: cursor({ cursorParam: 'pagination_token' }) },
  },
  NewsAPI: {
    asking: { page: 'page', size: 'pageSize' },
    body: (s) => ({ status: 'ok', totalResults: s.total, articles: s.rows }),
    reads: { named: pageNumber({ entries: 'articles', sizeParam: 'pageSize' }) },
    mayRefuse: { auto: auto() },
  },
  'Spring with a page class of its own': {
    asking: { page: 'page', firstPage: 0, size: 'size' },
    body: (s) => ({ content: s.rows, pageNo: s.page - 1, totalElements: s.total, last: !s.more }),
    reads: { spring: spring() },
    mayRefuse: { auto: auto() },
  },
  'Spring with a slice class of its own': {
    asking: { page: 'page', firstPage: 0, size: 'size' },
    body: (s) => ({ content: s.rows, hasNext: s.more }),
    reads: { spring: spring() },
    mayRefuse: { auto: auto() },
  },
  "Spring's SlicedModel": {
    asking: { page: 'page', firstPage: 0, size: 'size' },
    body: (s) => ({
      _embedded: s.rows.length ? { things: s.rows } : undefined,
      _links: { next: s.next && { href: s.next } },
      page: { size: s.size, number: s.page - 1 },
    }),
    reads: { auto: auto(), spring: spring() },
  },
  'Laravel with Fractal': {
    asking: byPage,
    body: (s) => ({
      data: s.rows,
      meta: { pagination: { total: s.total, per_page: s.size, current_page: s.page } },
    }),
    reads: { auto: auto(), pageNumber: pageNumber() },
    mayRefuse: { laravel: laravel() },
  },
  'JSON:API that counts the rows of the page': {
    asking: { page: 'page[number]', size: 'page[size]' },
    body: (s) => ({ data: resources(s), meta: { count: s.rows.length }, links: { next: s.next } }),
    reads: { auto: auto(), jsonApi: jsonApi() },
  },
  'JSON:API with no links': {
    asking: { page: 'page[number]', size: 'page[size]' },
    body: (s) => ({ data: resources(s), meta: { total_pages: s.pages } }),
    reads: {},
    mayRefuse: { auto: auto(), jsonApi: jsonApi() },
  },
  'JSON:API with no links, and its parameter named': {
    asking: { page: 'page[number]', size: 'page[size]' },
    body: (s) => ({ data: resources(s), meta: { total: s.total } }),
    reads: { named: jsonApi({ pageParam: 'page[number]' }) },
  },
  'JSON:API with no links or counts': {
    asking: { page: 'page[number]', size: 'page[size]' },
    body: (s) => ({ data: resources(s) }),
    reads: { named: jsonApi({ pageParam: 'page[number]' }) },
  },
  'cursors that count the rows of the page': {
    asking: { offset: 'cursor', size: 'limit' },
    body: (s) => ({ data: s.rows, total: s.rows.length, next_cursor: token(s) }),
    reads: { auto: auto(), cursor: cursor() },
  },
  'HAL with links in arrays': {
    asking: { page: 'page', size: 'size' },
    body: (s) => ({
      _embedded: { things: s.rows },
      _links: { next: s.next && [{ href: s.next }] },
    }),
    reads: { auto: auto(), hal: hal() },
  },
  "Hydra's older PagedCollection": {
    asking: { page: 'page' },
    body: (s) => ({ 'hydra:member': s.rows, 'hydra:nextPage': s.next }),
    reads: { named: hydra({ nextLink: 'hydra:nextPage' }) },
    mayRefuse: { auto: auto(), hydra: hydra() },
  },
  'Microsoft Graph': {
    asking: { offset: '$skiptoken', size: '$top' },
    body: (s) => ({ '@odata.context': '$metadata', '@odata.nextLink': s.next, value: s.rows }),
    reads: { auto: auto(), named: odata({ paging: 'link' }) },
  },
}

describe.each(Object.entries(apis))('%s', (_, { asking, body, headers, reads, mayRefuse = {} }) => {
  const server = paged(asking, (slice) => ({ body: body(slice), headers: headers?.(slice) ?? {} }))

  describe.each(Object.entries({ ...reads, ...mayRefuse }))('with %s', (name, dialect) => {
    const refusal = (error: unknown) => {
      if (!(name in mayRefuse && isApiBeeError(error, 'bad_response'))) throw error
    }

    test.each([undefined, 2, 4, 50])('pages are right at size %s', async (perPage) => {
      for (const number of [1, 2, 3, 4, 6]) {
        const { rows } = await connect(dialect, server)
        const page = await rows.page(number, { perPage }).catch(refusal)
        if (!page) continue
        const size = page.perPage ?? 3
        const expected = IDS.slice((number - 1) * size, number * size)
        expect(idsOf(page.entries), `page ${number} of ${size}`).toEqual(expected)
        expect(page.outOfBounds).toBe(!expected.length)
        if (number * size < IDS.length) expect(page.hasNextPage).toBe(true)
        expect([null, IDS.length]).toContain(page.totalEntries)
      }
    })

    test.each([undefined, 2, 4, 50])('a walk is whole at size %s', async (perPage) => {
      const { rows } = await connect(dialect, server)
      const all = await rows.toArray({ perPage }).catch(refusal)
      if (all) expect(idsOf(all)).toEqual(IDS)
    })
  })
})

describe('a server that hides rows after paging, as Drupal does', () => {
  describe.each([
    ['offsets', { offset: 'page[offset]', size: 'page[limit]' }],
    ['page numbers', { page: 'page[number]', size: 'page[size]' }],
  ])('by %s', (_, asking) => {
    test.each([
      [[2]],
      [[3]],
      [[4]],
      [[6]],
      [[7]],
      [[3, 4, 7]],
      [[5]],
      [[4, 5]],
      [[4, 5, 6]],
      [[1, 2, 3]],
    ])('without %j', async (hidden) => {
      const shown = IDS.filter((id) => !hidden.includes(id))
      const server = paged(asking, (s) => ({
        body: {
          data: resources(s).filter(({ id }) => shown.includes(id)),
          links: { next: s.next && { href: s.next } },
        },
      }))
      for (const perPage of [undefined, 2, 3]) {
        const walked = await connect(jsonApi(), server)
        const all = await walked.rows.toArray({ perPage })
        expect(idsOf(all)).toEqual(shown)

        const { rows } = await connect(jsonApi(), server)
        const seen: number[] = []
        for (let next: number | null = 1; next; ) {
          const page: Page = await rows.page(next, { perPage })
          seen.push(...idsOf(page.entries))
          next = page.nextPage
        }
        expect(seen).toEqual(shown)
      }
    })
  })
})

test.each([
  [cursor(), { data: [{ id: 1 }], nextSyncToken: 'x', next_billing_date: 1 }],
  [cursor(), { data: [{ id: 1 }], paging: { cursors: { after: 'x' } }, account: { total: 9 } }],
  [cursor(), { data: [{ id: 1 }], has_more: false, next_token: 'x' }],
  [cursor({ hasMore: () => false }), { data: [{ id: 1 }], count: 9 }],
  [hal(), { _embedded: { order: { id: 1, total: 30 } }, _links: { next: { href: null } } }],
  [hydra(), { '@context': { next: { '@id': 'hydra:next' } }, member: [{ id: 1 }] }],
  [laravel(), { data: [{ id: 1 }], count: 1 }],
])('an only page is not mistaken for the first of many: %#', async (dialect, body) => {
  const { rows, requests } = await connect(dialect, { body })
  expect(idsOf(await rows.toArray())).toEqual([1])
  expect(requests).toHaveLength(1)
})

test.each([
  ['auto', auto()],
  ['pageNumber', pageNumber({ sizeParam: 'perPage' })],
])('%s on a server that answers a page past the end with its last', async (_, dialect) => {
  const { rows } = await connect(dialect, ({ url }) => {
    const page = Math.min(Number(/\bpage=(\d+)/.exec(url)?.[1] ?? 1), 3)
    const items = IDS.slice(page * 3 - 3, page * 3).map((id) => ({ id }))
    return { body: { page, perPage: 3, totalItems: IDS.length, totalPages: 3, items } }
  })
  expect(await rows.page(5)).toMatchObject({ entries: [], outOfBounds: true })
  expect(idsOf(await rows.toArray())).toEqual(IDS)
})

test.each([
  ['PokeAPI', offset({ urlField: 'url' }), '/things', { url: '/api/things/7/' }, '/things/7/'],
  ['GitLab', linkHeader({ idField: 'iid' }), '/things', { id: 90, iid: 7 }, '/things/7'],
  [
    'Shopify',
    linkHeader({ rowHref: (_, id) => `/products/${id}.json` }),
    '/products.json',
    { id: 7 },
    '/products/7.json',
  ],
])("%s's rows are reached by an option", async (_, dialect, path, row, href) => {
  const { api } = await connect(dialect, { body: [row] })
  expect((await api.collection(path).first())?.href).toBe(href)
})

test('a next link that is not found does not end a walk', async () => {
  const first = { body: { results: [{ id: 1 }], next: '?cursor=x', previous: null } }
  const { rows } = await connect(auto(), first, { status: 404 })
  await expect(rows.toArray()).rejects.toThrow()
})

describe.each([
  ['offset', offset({ entries: 'things' }), { offset: 'other' }],
  ['pageNumber', pageNumber({ entries: 'things' }), { page: 'other' }],
])('%s on a server that ignores it', (_, dialect, asking) => {
  test.each([true, false])('fails a walk (total: %s)', async (counts) => {
    const server = paged(asking, (s) => ({
      body: { things: s.rows, ...(counts && { total: s.total }) },
    }))
    const { rows } = await connect(dialect, server)
    await expect(rows.toArray()).rejects.toThrow()
  })
})
