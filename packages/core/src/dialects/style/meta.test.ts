import type { Dialect } from '@api-bee/core'
import * as dialects from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect } from '../../../test/api-shapes.ts'

const { auto, cursor, defineDialect, graphql, offset, pageNumber } = dialects
const rows = [{ id: 1 }, { id: 2 }]
const facets = { total: 2, next: 1, sizes: [{ count: 1 }, { count: 1 }] }
const url = 'http://127.0.0.1/api/things'
const laravel = { current_page: 1, from: 1, to: 2, last_page: 1, per_page: 5, total: 2, path: url }

// biome-ignore format: each API reads better in a row
const ENVELOPES: [keyof typeof dialects, (extra: object) => object][] = [
  ['django', (extra) => ({ count: 2, next: null, previous: null, results: rows, ...extra })],
  ['feathers', (extra) => ({ total: 2, limit: 5, skip: 0, data: rows, ...extra })],
  ['github', (extra) => ({ total_count: 2, items: rows, ...extra })],
  ['directus', (extra) => ({ data: rows, meta: { filter_count: 2, total_count: 2, ...extra } })],
  ['strapi', (extra) => ({ data: rows, meta: { pagination: { page: 1, pageSize: 5, pageCount: 1, total: 2 }, ...extra } })],
  ['stripe', (extra) => ({ object: 'list', url: '/v1/things', has_more: false, data: rows, ...extra })],
  ['odata', (extra) => ({ '@odata.context': '$metadata#Things', '@odata.count': 2, value: rows, ...extra })],
  ['laravel', (extra) => ({ data: rows, ...laravel, links: [], first_page_url: url, last_page_url: url, next_page_url: null, prev_page_url: null, ...extra })],
  ['laravel', (extra) => ({ data: rows, links: { next: null }, meta: { ...laravel, links: [], ...extra } })],
  ['payload', (extra) => ({ docs: rows, totalDocs: 2, limit: 5, totalPages: 1, page: 1, pagingCounter: 1, hasPrevPage: false, hasNextPage: false, prevPage: null, nextPage: null, ...extra })],
  ['hal', (extra) => ({ _embedded: { things: rows }, _links: { self: { href: '/things' } }, page: { size: 5, totalElements: 2, totalPages: 1, number: 0 }, ...extra })],
  ['spring', (extra) => ({ content: rows, pageable: { offset: 0 }, sort: { unsorted: true }, first: true, last: true, empty: false, size: 5, number: 0, numberOfElements: 2, totalElements: 2, totalPages: 1, ...extra })],
  ['hydra', (extra) => ({ '@context': '/c', '@id': '/things', '@type': 'Collection', member: rows, totalItems: 2, view: { '@id': '/things' }, search: { '@type': 'IriTemplate' }, ...extra })],
  ['jsonApi', (extra) => ({ jsonapi: {}, data: [{ id: '1', type: 'things', attributes: {} }], included: [], links: { self: url }, meta: { total: 1, ...extra } })],
  ['pageNumber', (extra) => ({ items: rows, pagination: { page: 1, per_page: 5, total: 2, has_next: false }, ...extra })],
  ['offset', (extra) => ({ results: rows, count: 2, offset: 0, limit: 5, total: 2, ...extra })],
  ['cursor', (extra) => ({ data: rows, response_metadata: { next_cursor: '' }, ...extra })],
]

async function firstPage(dialect: Dialect, body: object, headers: Record<string, string> = {}) {
  return (await connect(dialect, { body, headers })).rows.page()
}

describe.each(ENVELOPES)('an envelope for %s()', (name, envelope) => {
  test.each([name, 'auto'] as const)('gives %s() its other fields, and no paging', async (used) => {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: a test of each dialect
    const dialect = dialects[used] as () => Dialect
    expect((await firstPage(dialect(), envelope({ facets }))).meta).toEqual({ facets })
    expect(await firstPage(dialect(), envelope({}))).not.toHaveProperty('meta')
  })
})

test('a total that counts no rows is kept', async () => {
  const body = { count: 2, next: null, results: rows, total: 990, from: '2026-01-01' }
  expect((await firstPage(dialects.django(), body)).meta).toEqual({
    total: 990,
    from: '2026-01-01',
  })
})

test('rows that lie deep, or that a function makes, are left out', async () => {
  const body = { took: 3, hits: { total: { value: 2 }, max_score: 1, hits: rows }, facets }
  const copies = () => rows.map((row) => ({ ...row }))
  for (const entries of ['hits.hits', copies]) {
    const page = await firstPage(offset({ entries, total: 'hits.total' }), {
      ...body,
      facets: { a: 1 },
    })
    expect(page.meta).toEqual({ took: 3, hits: { max_score: 1 }, facets: { a: 1 } })
  }
})

test('the meta option names its place', async () => {
  const dialect = pageNumber({ meta: { header: 'x-stats', path: 'now' } })
  const page = await firstPage(dialect, rows, { 'x-stats': '{"now":{"page":"home"}}' })
  expect(page.meta).toEqual({ page: 'home' })
})

test.each([cursor(), auto()])('each page by cursor has its own', async (dialect) => {
  const { rows: things } = await connect(dialect, ({ url }) => ({
    body: url.includes('cursor=b')
      ? { data: [{ id: 3 }], next_cursor: null, took: 2 }
      : { data: rows, next_cursor: 'b', took: 1 },
  }))
  const metas: unknown[] = []
  for await (const page of things.pages()) metas.push(page.meta)
  expect(metas).toEqual([{ took: 1 }, { took: 2 }])
  expect((await things.page(2)).meta).toEqual({ took: 2 })
})

test('auto() keeps it when it filters a whole list itself', async () => {
  const { rows: things } = await connect(auto(), { body: { things: rows, currency: 'EUR' } })
  expect((await things.where({ id: 2 }).page()).meta).toEqual({ currency: 'EUR' })
})

test('defineDialect gives what response returns, but no second copy of the rows', async () => {
  const response = ({ body }: { body: unknown }) => ({
    ...(body as object),
    entries: (body as { things: unknown[] }).things,
    meta: { took: 1 },
  })
  const page = await firstPage(defineDialect({ response }), { things: rows, facets })
  expect(page.meta).toEqual({ facets, took: 1 })
})

test('GraphQL gives what is selected in and beside the connection', async () => {
  const query = 'query ($after: String) { shop { things(after: $after) { nodes { id } } } }'
  const things = {
    __typename: 'Things',
    nodes: rows,
    totalCount: 2,
    pageInfo: { hasNextPage: false },
  }
  const body = {
    data: { shop: { name: 'North', things: { ...things, facets } } },
    extensions: { cost: 3 },
  }
  const { meta } = await firstPage(graphql({ query }), body)
  expect(meta).toEqual({ name: 'North', facets, extensions: { cost: 3 } })
  expect(await firstPage(graphql({ query }), { data: { things } })).not.toHaveProperty('meta')
})
