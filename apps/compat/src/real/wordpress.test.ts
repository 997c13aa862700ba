import type { Dialect } from '@api-bee/core'
import { auto, wordpress } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { readConformance } from '../conformance/reads.ts'
import { startWordPress } from '../servers/wordpress.ts'
import { clientOf, SHOP, serverForTests } from './support.ts'

const server = serverForTests(startWordPress)

/** A title is `{ rendered }`, and the suites tell rows apart by its text. */
const parseJson = (text: string) => JSON.parse(text, (_, value) => value?.rendered ?? value)
const connect = (dialect: Dialect, url = server.url) =>
  clientOf({ ...server, url }, dialect, { parseJson }).api

describe.each([
  ['wordpress()', wordpress()],
  ['auto()', auto()],
])('%s', (_, dialect) => {
  readConformance(() => ({
    ...SHOP,
    href: '/posts',
    emptyHref: '/pages',
    cap: 100,
    query: {
      where: { id: { $in: SHOP.titles.slice(0, 12).map((_, index) => 101 + index) } },
      orderBy: ['-title'],
      expected: SHOP.titles.slice(0, 12).reverse(),
    },
    lazy: { field: 'slug', value: 'product-001' },
    connect: () => connect(dialect),
  }))

  test('creates and updates a post, and moves it to the trash', async () => {
    const api = connect(dialect)
    const posts = api.collection('/posts')
    await posts.first()
    const post = api.resource(await posts.create({ title: 'New', status: 'publish' }))
    await post.update({ title: 'Newer' })
    expect((await posts.first())?.title).toBe('Newer')
    await post.remove()
    expect(await posts.count()).toBe(53)
    expect((await post.reload()).status).toBe('trash')
  })

  test('a search result is at its post, whichever fields are asked for', async () => {
    const api = connect(dialect)
    const found = api.collection('/search').params({ search: 'Product 007' })
    for (const row of [await found.first(), await found.fields('title').first()]) {
      expect(row?.href).toBe('/posts/107')
    }
    expect((await api.resource('/posts/107').reload()).slug).toBe('product-007')
  })
})

test('with plain permalinks, rows load and take writes', async () => {
  const api = connect(wordpress(), new URL(server.url).origin)
  const posts = api.collection('/?rest_route=/wp/v2/posts')
  const href = '/?rest_route=/wp/v2/posts/107'
  expect((await posts.page(2, { perPage: 6 })).entries[0]?.href).toBe(href)
  expect((await posts.getOne(107))?.href).toBe(href)
  expect(await posts.toArray({ perPage: 20 })).toHaveLength(53)
  await api.resource(href).update({ sticky: false, comment_status: 'closed' })
  expect((await api.resource(href).reload()).comment_status).toBe('closed')
  const search = api.collection('/?rest_route=/wp/v2/search').params({ search: 'Product 007' })
  expect((await search.first())?.href).toBe(href)
})

test('uploads a file with its fields', async () => {
  const file = new File(['How to keep bees'], 'manual.txt', { type: 'text/plain' })
  const row = await connect(wordpress()).collection('/media').create({ file, title: 'Manual' })
  expect(row.title).toBe('Manual')
  expect(await (await fetch(`${row.source_url}`)).text()).toBe('How to keep bees')
})

test('an order that is all ties gives every row or names the ties, and soon', async () => {
  const { api, sent } = clientOf(server, wordpress())
  const walk = api.collection('/posts').orderBy('author').toArray({ perPage: 5 })
  const outcome = await walk.then((rows) => new Set(rows.map(({ id }) => id)).size, String)
  expect(`${outcome}`).toMatch(/^53$|\bties?\b/)
  expect(sent.length).toBeLessThan(40)
})
