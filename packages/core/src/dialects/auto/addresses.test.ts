import { auto } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect } from '../../../test/api-shapes.ts'
import { failureOf, type Received, type Reply } from '../../../test/http-server.ts'

type Row = Record<string, unknown>

/** Rows at `/things/` and their `pathField`. A write to a path with no row does nothing, and succeeds. */
async function serveRows(all: Row[], pathField: string, dialect = auto()) {
  const server = await connect(dialect, ({ method, url }: Received): Reply => {
    const key = /things\/([^?]+)/.exec(url)?.[1]
    if (!key) return { body: { things: all, total: all.length } }
    const row = all.find((each) => `${each[pathField]}` === key)
    if (method !== 'GET') return row ? { body: row } : { status: 204 }
    return row ? { body: row } : { status: 404 }
  })
  return { ...server, writes: () => server.log().filter((line) => !line.startsWith('GET')) }
}

/** Each id is another row's number. */
const issues = [
  { id: 27, number: 7 },
  { id: 47, number: 27 },
]
const linked = issues.map((issue) => ({ ...issue, url: `/api/things/${issue.number}` }))

test.each([
  [{ _id: 'a' }, '/things/a'],
  [{ Id: 'a' }, '/things/a'],
  [{ thing_id: 4, owner_id: 9 }, '/things/4'],
  [{ sys: { id: 'a' }, owner: { id: 9 } }, '/things/a'],
  [{ owner: { id: 9 }, owner_id: 9 }, undefined],
  [{ id: 4, documentId: 'abcdefghij0123456789klmn' }, '/things/abcdefghij0123456789klmn'],
  [{ id: 4, documentId: 12 }, '/things/4'],
  [{ id: 4, url: '/api/things/slug' }, '/things/slug'],
  [{ id: 4, url: 'http://internal.invalid/api/things/4/' }, '/things/4/'],
  [{ id: 4, self: '/api/others/9' }, '/others/9'],
  [{ id: 4, _links: [{ rel: 'self', href: '/api/others/9' }] }, '/others/9'],
  [{ id: 4, url: '/api/things/4/download' }, '/things/4'],
  [{ id: 4, url: 'https://example.com/things/9' }, '/things/4'],
])('the row %j is at %s', async (row, href) => {
  const { rows } = await serveRows([row], 'id')
  expect((await rows.first())?.href).toBe(href)
})

test('a row of a list that ends in .json is beside it', async () => {
  const { api } = await serveRows([{ id: 4 }], 'id')
  expect((await api.collection('/things.json').first())?.href).toBe('/things/4.json')
})

test("a write goes straight to a row's own URL", async () => {
  const { api, rows, log } = await serveRows(linked, 'number')
  await api.resource((await rows.toArray())[0] as never).update({ title: 'New' })
  expect(log()).toEqual(['GET /api/things', 'PATCH /api/things/7'])
})

describe('an href that was made from an id', () => {
  test('is written once a GET has shown the row there, which is asked once', async () => {
    const { api, rows, log } = await serveRows(issues, 'id')
    await rows.toArray()
    await api.resource('/things/27').update({ title: 'New' })
    await rows.toArray()
    await api.resource('/things/27').remove()
    expect(log().filter((line) => line.includes('27'))).toEqual(
      ['GET', 'PATCH', 'DELETE'].map((method) => `${method} /api/things/27`),
    )
  })

  test('gives way to the key under which the server has that row', async () => {
    const { api, rows, writes } = await serveRows(issues, 'number')
    for (const row of await rows.toArray()) await api.resource(row).remove()
    expect(writes()).toEqual(['DELETE /api/things/7', 'DELETE /api/things/27'])
    expect(await api.resource('/things/47').load()).toMatchObject({ number: 27 })
  })

  test('is neither read nor written if another row is there', async () => {
    const { api, rows, writes } = await serveRows(issues, 'number')
    await rows.toArray()
    expect((await failureOf(api.resource('/things/27').load())).code).toBe('bad_response')
    const error = await failureOf(api.resource('/things/27').update({ title: 'New' }))
    expect(error).toMatchObject({
      code: 'conflict',
      message: expect.stringContaining("idField: 'number'"),
    })
    expect(writes()).toEqual([])
  })

  test('is not written if no row is there, though the server would say yes', async () => {
    const { api, rows, writes } = await serveRows([{ id: 4, token: 'x' }], 'token')
    expect((await failureOf(api.resource((await rows.first()) as never).remove())).code).toBe(
      'not_found',
    )
    expect(writes()).toEqual([])
  })

  test('is not written if the API reads no single rows', async () => {
    const { api, log } = await connect(auto(), { status: 405 })
    expect((await failureOf(api.resource('/things/4').remove())).code).toBe('unsupported')
    expect(log()).toEqual(['GET /api/things/4'])
  })

  test('is corrected in the source for onDetect', async () => {
    let source = ''
    const { rows } = await serveRows(
      issues,
      'number',
      auto({ onDetect: (_, text) => (source = text) }),
    )
    await rows.first()
    expect(source).toContain("idField: 'number'")
  })
})

describe('a row from a stored cache, whose href was made from its id', () => {
  const stored = { ...linked[0], href: '/things/27' }

  test.each([false, true])('is written where it really is (list read: %s)', async (isListed) => {
    const { api, rows, writes } = await serveRows(linked, 'number')
    if (isListed) await rows.toArray()
    await api.resource(stored).update({ title: 'New' })
    expect(writes()).toEqual(['PATCH /api/things/7'])
  })

  test('is not written by its href alone', async () => {
    const { api, writes } = await serveRows(linked, 'number')
    expect((await failureOf(api.resource(stored.href).remove())).code).toBe('conflict')
    expect((await failureOf(api.resource(stored.href).action('close'))).code).toBe('conflict')
    expect(writes()).toEqual([])
  })
})

describe('an href that the caller wrote', () => {
  test('is written once it has been read', async () => {
    const { api, rows, writes } = await serveRows(issues, 'number')
    await rows.getOne(7)
    await api.resource('/things/7').remove()
    expect(writes()).toEqual(['DELETE /api/things/7'])
  })

  test('is written as it is if it ends in a word', async () => {
    const { api, log } = await connect(auto(), { status: 204 })
    await api.resource('/me/password').update({ to: 'x' })
    expect(log()).toEqual(['PATCH /api/me/password'])
  })
})
