import type { Dialect } from '@api-bee/core'
import * as dialects from '@api-bee/core/dialects'
import { expect, test } from 'vitest'
import { connect, idsOf } from '../../test/api-shapes.ts'
import { failureOf } from '../../test/http-server.ts'

const { auto, github, graphql, odata, pageNumber, postgrest } = dialects
const TEXT = 'red "lamp" & \\'

async function paramsSent(dialect: Dialect, href: string, fields?: Record<string, number>) {
  const { api, requests, origin } = await connect(dialect, { body: [] })
  await api.collection(href).search(TEXT, { fields }).page()
  return Object.fromEntries(new URL(`${requests.at(-1)?.url}`, origin).searchParams)
}

test.each<[Record<string, string>, Dialect, string]>([
  [{ search: TEXT }, dialects.django(), '/things/'],
  [{ search: TEXT }, dialects.directus(), '/items/things'],
  [{ search: TEXT }, dialects.wordpress(), '/posts'],
  [{ q: TEXT }, dialects.jsonServer(), '/things'],
  [{ q: TEXT }, github(), '/search/issues'],
  [{ _q: TEXT }, dialects.strapi(), '/things'],
  [{ $search: '"red" "\\"lamp\\"" "&" "\\\\"' }, odata(), '/Things'],
  [{ term: TEXT }, pageNumber({ search: 'term' }), '/things'],
  [{ 'filter[search]': TEXT }, dialects.jsonApi({ search: 'filter[search]' }), '/things'],
])('sends %j, and refuses a choice of fields', async (params, dialect, href) => {
  expect(await paramsSent(dialect, href)).toMatchObject(params)
  expect((await failureOf(paramsSent(dialect, href, { title: 1 }))).code).toBe('unsupported')
})

test('PostgREST searches the columns named, without weights', async () => {
  const sent = (fields?: Record<string, number>) => paramsSent(postgrest(), '/things', fields)
  const quoted = '"red \\"lamp\\" & \\\\"'
  expect((await sent({ body: 1 })).body).toBe(`wfts.${TEXT}`)
  expect((await sent({ a: 2, b: 2 })).or).toBe(`(a.wfts.${quoted},b.wfts.${quoted})`)
  expect((await failureOf(sent({ a: 2, b: 1 }))).message).toContain('weights')
  expect((await failureOf(sent())).message).toContain('no fields')
})

test('a function gets fields and weights once the dialect says that it takes them', async () => {
  const search = (q: string, { fields }: { fields?: object | undefined }) => ({
    q,
    in: JSON.stringify(fields),
  })
  const fields = { body: 1, title: 3 }
  const sent = await paramsSent(pageNumber({ search, searchTakes: 'weights' }), '/things', fields)
  expect(sent).toMatchObject({ q: TEXT, in: '{"body":1,"title":3}' })
  const refused = paramsSent(postgrest({ search }), '/things', { title: 1 })
  expect((await failureOf(refused)).code).toBe('unsupported')
})

test.each<[string, Dialect, string]>([
  ['no text search', dialects.stripe(), '/things'],
  ['none at this path', github(), '/issues'],
  ['its parameter in the href already', github(), '/search/issues?q=bee'],
])('a dialect with %s refuses before any request', async (_, dialect, href) => {
  const { api, requests } = await connect(dialect, { body: [] })
  expect((await failureOf(api.collection(href).search('a').page())).code).toBe('unsupported')
  expect(requests).toEqual([])
})

test('GraphQL sends it as a variable', async () => {
  const query = `query ($after: String, $text: String) {
    things(after: $after, search: $text) { nodes { id } pageInfo { hasNextPage endCursor } }
  }`
  const body = { data: { things: { nodes: [], pageInfo: { hasNextPage: false } } } }
  const { rows, requests } = await connect(graphql({ query, search: 'text' }), { body })
  await rows.search(TEXT).page()
  expect(JSON.parse(`${requests[0]?.body}`).variables).toEqual({ text: TEXT })
})

test('auto() searches a whole list itself, and refuses for an API that it only pages', async () => {
  const things = [
    { id: 1, title: 'Desk', body: 'lamp' },
    { id: 2, title: 'Chair' },
    { id: 3, title: 'Lamp' },
  ]
  const whole = await connect(auto(), { body: things })
  const found = whole.rows.search('lamp', { fields: { title: 3, body: 1 } })
  expect(idsOf(await found.toArray())).toEqual([3, 1])
  const paged = await connect(auto(), { body: { items: things, page: 1, total_pages: 4 } })
  expect((await failureOf(paged.rows.search('lamp').page())).code).toBe('unsupported')
})
