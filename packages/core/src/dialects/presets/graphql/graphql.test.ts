import { createClient, httpAdapter } from '@api-bee/core'
import { type GraphqlOptions, graphql } from '@api-bee/core/dialects'
import { expect, test } from 'vitest'
import { connect, IDS, idsOf } from '../../../../test/api-shapes.ts'
import { failureOf, type Received, serve } from '../../../../test/http-server.ts'

const query = `# Takes no $secret: String
query Things($n: Int, $from: String, $min: Int, $tags: [String!]) {
  shop { things(tags: $tags, min: $min, first: $n, after: $from) { ...Page } }
}`

function things({ body }: Received) {
  const { n, from = 0, min = 0 } = JSON.parse(body).variables
  const rest = IDS.filter((id) => id > Number(from) && id >= min)
  const edges = rest.slice(0, n).map((id) => ({ cursor: `${id}`, rank: -id, node: { id } }))
  const page = { edges, totalCount: IDS.length, pageInfo: { hasNextPage: rest.length > n } }
  return { body: { data: { shop: { things: page } } } }
}

async function start(options: Partial<GraphqlOptions>, ...steps: Parameters<typeof serve>) {
  const server = await connect(graphql({ query, ...options }), ...steps)
  const variables = () => server.requests.map(({ body }) => JSON.parse(body).variables)
  return { ...server, variables }
}

test('pages a connection that lies deep, under its own names for the variables', async () => {
  const { rows, log } = await start({}, things)
  expect(await rows.page(2, { perPage: 3 })).toMatchObject({
    entries: [{ id: 4, rank: -4, href: '/things/4' }, { id: 5 }, { id: 6 }],
    totalEntries: 8,
  })
  expect(idsOf(await rows.toArray({ perPage: 3 }))).toEqual(IDS)
  expect(log()[0]).toBe('POST /api/graphql')
})

test.each([
  ['/graphql', '/things', '/graphql'],
  ['', '/v1/graphql', '/v1/graphql'],
  ['/gql', '/things', '/gql', ''],
])('with baseUrl %j, %s is read at %s', async (base, href, path, endpoint?: string) => {
  const { origin, log } = await serve(things)
  const dialect = graphql({ query, endpoint: endpoint === undefined ? undefined : origin + base })
  await createClient({ adapter: httpAdapter({ baseUrl: origin + base, dialect }) })
    .collection(href)
    .page(1)
  expect(log()).toEqual([`POST ${path}`])
})

test('params and filters are variables of the declared types', async () => {
  const { rows, variables } = await start({ where: { $gte: 'min' } }, things)
  await rows.params({ min: '7', tags: [1, '2'] }).page(1)
  await rows.where({ id: { $gte: 3 } }).page(1, { perPage: 2 })
  expect(variables()).toEqual([
    { min: 7, tags: ['1', '2'], n: 50 },
    { min: 3, n: 2 },
  ])
})

test('what the operations cannot say is unsupported, and nothing is sent', async () => {
  const { api, rows, requests } = await start({}, things)
  const row = api.resource('/things/1')
  const calls = [
    rows.params({ secret: 'x' }).page(1),
    rows.params({ n: 1 }).page(1),
    rows.where({ a: 1 }).page(1),
    rows.getOne(1),
    rows.create({}),
    row.update({ a: 1 }),
    row.remove(),
    row.action('cancel'),
  ]
  for (const error of await Promise.all(calls.map(failureOf)))
    expect(error.code).toBe('unsupported')
  expect(requests).toEqual([])
})

const page = (pageInfo: object) => ({ nodes: [{ id: 1 }], pageInfo })

test.each<[string, string, object]>([
  ['http', 'No shop', { data: null, errors: [{ message: 'No shop' }] }],
  [
    'http',
    'No price',
    { data: { a: page({ hasNextPage: false }) }, errors: [{ message: 'No price' }] },
  ],
  ['not_found', 'not found', { data: { shop: null } }],
  ['bad_response', 'hasNextPage', { data: { a: page({}) } }],
  ['bad_response', 'endCursor', { data: { a: page({ hasNextPage: true }) } }],
  ['bad_response', 'no connection', { data: { a: [] } }],
  ['bad_response', 'endpoint', { ok: true }],
  ['config', 'several', { data: { a: page({}), b: page({}) } }],
])('a 200 fails with %s: %s', async (code, words, body) => {
  const { rows } = await start({}, { body })
  const error = await failureOf(rows.page(1))
  expect(error.code).toBe(code)
  expect(error.message).toContain(words)
})

test('a query that does not page is named at once', () => {
  expect(() => graphql({ query: '{ things { nodes { id } } }' })).toThrow(/after: \$after/)
  expect(() => graphql(undefined as never)).toThrow(/^query must be/)
})

test('reads one row by an id that a path cannot hold as it is', async () => {
  const { rows, variables } = await start(
    { getOne: 'query ($id: ID!) { node(id: $id) { id } }' },
    { body: { data: { node: { id: 'a/b==' } } } },
    { body: { data: { node: null } } },
  )
  expect(await rows.getOne('a/b==')).toEqual({ id: 'a/b==', href: '/things/a%2Fb%3D%3D' })
  expect(await rows.getOne(7)).toBeNull()
  expect(variables()).toEqual([{ id: 'a/b==' }, { id: '7' }])
})

test.each([
  ['($id: Int!, $patch: Patch!)', { id: 7, patch: { title: 'X' } }],
  ['($input: Input!)', { input: { id: '7', title: 'X' } }],
  ['($id: ID!, $title: String)', { id: '7', title: 'X' }],
])('an update that declares %s is sent %j', async (declared, expected) => {
  const thing = { id: 7, title: 'X', slug: 'x' }
  const { api, variables } = await start(
    { update: `mutation ${declared} { save { thing { id } } }` },
    { body: { data: { save: { thing, userErrors: [] } } } },
  )
  const href = '/things/7'
  expect(await api.resource(href).update({ id: 7, href, title: 'X' })).toEqual({ ...thing, href })
  expect(variables()).toEqual([expected])
})

test.each<[string, object]>([
  ['validation', { data: { save: null }, errors: [{ message: 'Too short' }] }],
  ['validation', { data: { save: { thing: null, userErrors: [{ message: 'Too short' }] } } }],
  ['http', { errors: [{ message: 'Who?', extensions: { code: 'UNAUTHENTICATED' } }] }],
  ['validation', { data: { save: { __typename: 'InputError', message: 'Too short' } } }],
  ['validation', { data: { save: { ok: false } }, errors: [{ message: 'No', path: ['save'] }] }],
  ['not_found', { data: { save: null } }],
  ['not_found', { data: { save: { thing: null, userErrors: [] } } }],
])('a write fails with %s for %j, and is not repeated', async (code, body) => {
  const { api, requests } = await start({ update: 'mutation ($input: I) { save }' }, { body })
  expect((await failureOf(api.resource('/things/7').update({ a: 1 }))).code).toBe(code)
  expect(requests).toHaveLength(1)
})

test('an action is the mutation of its name', async () => {
  const { api, variables } = await start(
    { actions: { cancel: 'mutation ($id: ID!, $reason: String) { cancel { id state } }' } },
    { body: { data: { cancel: { id: '7', state: 'cancelled' } } } },
  )
  const order = api.resource('/things/7')
  await order.action('cancel', { reason: 'Late' })
  expect(order.data.state).toBe('cancelled')
  expect(variables()).toEqual([{ id: '7', reason: 'Late' }])
})

test('a create is made even if a field of its result fails, and keeps a field named href', async () => {
  const errors = [{ message: 'No access', path: ['add', 'thing', 'price'] }]
  const { rows, variables } = await start(
    { create: 'mutation ($input: I) { add { thing { id price } } }' },
    { body: { data: { add: { thing: { id: 7, price: null } } }, errors } },
  )
  const input = { href: 'https://example.com/' }
  expect(await rows.create(input)).toEqual({ id: 7, href: '/things/7' })
  expect(variables()).toEqual([{ input }])
})
