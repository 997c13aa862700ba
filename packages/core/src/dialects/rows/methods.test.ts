import type { Dialect } from '@api-bee/core'
import {
  cursor,
  defineDialect,
  django,
  hydra,
  jsonApi,
  laravel,
  offset,
  pageNumber,
  strapi,
  stripe,
  wordpress,
} from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect } from '../../../test/api-shapes.ts'
import { failureOf, type Received } from '../../../test/http-server.ts'

test('a PUT can carry the patch alone', async () => {
  const dialect = pageNumber({ updateMethod: 'PUT', updateSends: 'patch' })
  const { api, requests } = await connect(dialect, { status: 204 })
  await api.resource('/things/1').update({ price: 70 })
  expect(requests).toMatchObject([{ method: 'PUT', body: '{"price":70}' }])
})

test.each([offset, defineDialect])(
  'isNotFound names the answer for a missing row: %#',
  async (make) => {
    const { api, rows } = await connect(make({ isNotFound: ({ status }) => status === 403 }), {
      status: 403,
    })
    expect(await rows.getOne(9)).toBeNull()
    expect((await failureOf(api.resource('/things/9').load())).code).toBe('not_found')
    expect((await failureOf(rows.page(1))).code).toBe('http')
  },
)

describe('a write that is answered with 200', () => {
  const errors = [{ message: 'Too short' }]

  test.each([[{ errors }], [{ errors, data: { save: null } }]])(
    'and %j is refused',
    async (body) => {
      const { rows } = await connect(cursor(), { body })
      const error = await failureOf(rows.create({ a: 1 }))
      expect(error).toMatchObject({ code: 'validation', body })
      expect(error.message).toContain('Too short')
    },
  )

  test.each([
    [{ id: 1, errors }],
    [{ data: { id: 1 }, errors }],
    [{ data: { id: 1 }, errors: [] }],
  ])('and %j is made', async (body) => {
    const { rows } = await connect(cursor(), { body })
    expect((await rows.create({ a: 1 })).id).toBe(1)
  })
})

test.each([
  ['query ($after: String) { things }', 'unsupported'],
  ['lamp', 'not_found'],
])('a row of a list that posts the query %j is %s', async (query, code) => {
  const { api } = await connect(cursor({ method: 'POST', body: () => ({ query }) }), {
    status: 404,
  })
  expect((await failureOf(api.resource('/things/7').load())).code).toBe(code)
  expect((await failureOf(api.resource('/things/7').update({ a: 1 }))).code).toBe(code)
})

describe('files', () => {
  const file = new File(['Bees'], 'a.txt')
  const fields = { file, on: false, no: null, tags: ['x', 'y'], size: { w: 1 }, parts: [{ n: 2 }] }

  async function partsOf({ body, headers }: Received): Promise<string> {
    const type = { 'content-type': `${headers['content-type']}` }
    const form = await new Response(body, { headers: type }).formData()
    return [...form].map(([name, value]) => `${name}=${(value as File).name ?? value}`).join(' ')
  }

  test.each<[string, Dialect, string]>([
    [
      'POST',
      laravel(),
      'on=0 no= tags[]=x tags[]=y size[w]=1 parts[0][n]=2 file=a.txt _method=PATCH',
    ],
    ['PATCH', django(), 'file=a.txt on=false no= tags=x tags=y size.w=1 parts[0]n=2 size={"w":1}'],
    [
      'PATCH',
      pageNumber({ multipart: 'brackets', writeType: { update: 'application/merge-patch+json' } }),
      'on=0 no= tags[]=x tags[]=y size[w]=1 parts[0][n]=2 file=a.txt',
    ],
    ['POST', stripe(), 'file=a.txt on=false no= tags[0]=x tags[1]=y size[w]=1 parts[0][n]=2'],
  ])('an update goes by %s as a form: %#', async (method, dialect, parts) => {
    const { api, requests } = await connect(dialect, { body: { id: 1, file: '/a.txt' } })
    await api.resource('/things/1').update(fields)
    expect(requests[0]?.method).toBe(method)
    expect(await partsOf(requests[0] as Received)).toBe(parts)
  })

  test.each<[Dialect, object]>([
    [pageNumber(), { file }],
    [jsonApi(), { file }],
    [hydra(), { parts: [{ file }] }],
    [strapi(), { file }],
    [laravel(), { file, tags: [] }],
  ])('what a dialect has no form for is not sent: %#', async (dialect, attributes) => {
    const { rows, requests } = await connect(dialect, { body: {} })
    expect((await failureOf(rows.create({ ...attributes }))).code).toBe('unsupported')
    expect(requests).toEqual([])
  })

  test('a writeBody may turn a file into text', async () => {
    const dialect = pageNumber({
      writeBody: async (row) => ({ text: await (row.file as File).text() }),
    })
    const { rows, requests } = await connect(dialect, { body: { id: 1 } })
    await rows.create({ file })
    expect(requests[0]?.body).toBe('{"text":"Bees"}')
  })
})

describe('an action', () => {
  test("is posted with the dialect's headers, and its answer is read as a row", async () => {
    const data = { type: 'orders', id: '7', attributes: { state: 'cancelled' } }
    const { api, requests } = await connect(jsonApi(), { body: { data } })
    const order = api.resource('/things/7')
    await order.action('cancel', { reason: 'Late' })
    expect(order.data).toMatchObject({ href: '/things/7', state: 'cancelled' })
    expect(requests).toMatchObject([
      {
        url: '/api/things/7/cancel',
        body: '{"reason":"Late"}',
        headers: { accept: 'application/vnd.api+json' },
      },
    ])
  })

  test('goes to Stripe as a form', async () => {
    const { api, requests } = await connect(stripe(), { body: { id: 'p1' } })
    await api.resource('/things/p1').action('capture', { amount: 5 })
    expect(requests[0]).toMatchObject({ url: '/api/things/p1/capture', body: 'amount=5' })
  })

  test("goes inside the route of WordPress's plain permalinks", async () => {
    const { api, asked } = await connect(wordpress(), { body: { id: 7 } })
    await api.resource('/?rest_route=/wp/v2/media/7').action('edit')
    expect(asked()[0]).toBe('/api/?rest_route=/wp/v2/media/7/edit')
  })
})
