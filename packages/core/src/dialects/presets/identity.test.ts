import { identityOf, type Row } from '@api-bee/core'
import { github, jsonApi, linkHeader } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { connect, idsOf } from '../../../test/api-shapes.ts'
import { failureOf } from '../../../test/http-server.ts'

const REPO = 'https://api.github.com/repos/a/b'

describe('GitHub', () => {
  const url = `${REPO}/statuses/${'a1'.repeat(20)}`

  test.each<[string, Row[][]]>([
    ['statuses of one commit', [[71, 72].map((id) => ({ id, url }))]],
    ['statuses on two pages', [71, 72].map((id) => [{ id, url }])],
    ['any rows with one url', [[71, 72].map((id) => ({ id, url: `${REPO}/pulls/1` }))]],
    ['files with one content', [['a', 'b'].map((path) => ({ path, url: `${REPO}/git/blobs/f` }))]],
  ])('%s stay apart', async (_, pages) => {
    const link = '<?page=2>; rel=next'
    const replies = pages.map((body, index) => ({ body, headers: pages[index + 1] && { link } }))
    const { rows } = await connect(github(), ...(replies as never[]))
    const all = await rows.toArray()
    expect(all).toHaveLength(2)
    expect(new Set(all.map((row) => identityOf(row) ?? row)).size).toBe(2)
  })

  test('an issue and a commit are at their url, even if listed twice', async () => {
    const issue = { id: 27, url: `${REPO}/issues/7` }
    const sha = 'b2'.repeat(20)
    const body = [issue, issue, { sha, url: `${REPO}/commits/${sha}` }]
    const { rows } = await connect(github(), { body })
    expect((await rows.page(1)).entries.map(({ href }) => href)).toEqual([
      '/repos/a/b/issues/7',
      '/repos/a/b/issues/7',
      `/repos/a/b/commits/${sha}`,
    ])
  })

  test('counts in one request where a header has the total', async () => {
    const headers = { 'x-total-count': '253', link: '<?page=2>; rel=next' }
    const { rows, requests } = await connect(github(), { body: [{ id: 1 }], headers })
    expect(await rows.count()).toBe(253)
    expect(requests).toHaveLength(1)
  })

  const newestFirst = (day: (id: number) => number) => ({
    body: [3, 2, 1].map((id) => ({ id, created_at: `2026-01-0${day(id)}T00:00:00Z` })),
    headers: { 'x-total-count': '3' },
  })

  test.each([
    ['times', newestFirst((id) => id)],
    ['ids, where the times tie', newestFirst(() => 1)],
  ])('an order that the %s contradict is an error', async (_, reply) => {
    const { rows } = await connect(github(), reply)
    const error = await failureOf(rows.orderBy('created_at').take(3))
    expect(error).toMatchObject({ code: 'unsupported' })
    expect(error.message).toContain('ignored the order by created_at')
    expect(idsOf(await rows.orderBy('-created_at').take(3))).toEqual([3, 2, 1])
  })
})

describe('JSON:API', () => {
  const player = (team: string) => ({
    type: 'players',
    id: '3',
    attributes: {},
    relationships: {
      team: { data: { type: 'teams', id: team }, links: { related: '/api/things/3/team' } },
    },
  })
  const reds = { type: 'teams', id: '8', attributes: { name: 'Reds' } }

  test('two rows that take turns behind one related link are not one row', async () => {
    const { api, rows, log } = await connect(
      jsonApi(),
      { body: { data: [player('8')], included: [reds] } },
      { body: { data: player('9') } },
      { body: { data: { type: 'teams', id: '9', attributes: { name: 'Blues' } } } },
    )
    const before = (await rows.first())?.team
    const patch = { team: { type: 'teams', id: '9' } }
    const after = (await api.resource('/things/3').update(patch)).team as { href: string }
    expect(identityOf(after)).not.toBe(identityOf(before))
    expect(await api.resource(after.href).load()).toMatchObject({ id: '9', name: 'Blues' })
    expect(log().at(-1)).toBe('GET /api/things/3/team')
  })

  test.each([
    ['?resourceVersion=id%3A41', ''],
    ['?lang=a%20b&resourceVersion=id%3A41&x', '?lang=a%20b&x'],
    ['?version=41', '?version=41'],
  ])('a self link with %j gives an href with %j', async (query, kept) => {
    const data = [{ ...reds, links: { self: { href: `/api/things/8${query}` } } }]
    const { rows } = await connect(jsonApi(), { body: { data } })
    expect((await rows.first())?.href).toBe(`/things/8${kept}`)
  })

  test('a revision that was asked for does not pose as the current row', async () => {
    const href = '/things/8?resourceVersion=id%3A40'
    const data = { ...reds, links: { self: `/api${href}` } }
    const { api } = await connect(jsonApi(), { body: { data } })
    expect((await api.resource(href).load()).href).toBe(href)
  })
})

test('a next link that is marked as having no results ends the list', async () => {
  const all = Array.from({ length: 9 }, (_, index) => ({ id: index + 1 }))
  const { rows, requests } = await connect(linkHeader(), ({ url }) => {
    const start = Number(/cursor=0:(\d+)/.exec(decodeURIComponent(url))?.[1] ?? 0)
    const link = `<?cursor=0:${start + 4}:0>; rel="next"; results="${start + 4 < all.length}"`
    return { body: all.slice(start, start + 4), headers: { link } }
  })
  expect(await rows.toArray()).toMatchObject(all)
  expect(requests).toHaveLength(3)
  expect((await rows.page(3)).hasNextPage).toBe(false)
})
