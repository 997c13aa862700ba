import { createOrUpdate, findOrCreate, type Row } from '@api-bee/core'
import { expect, it, vi } from 'vitest'
import { clientOn, failureOf, shop } from '../../test/adapters.ts'

/** A server that ignores filters. Its list has one row, `listed`, which in full is `full`. */
function careless(listed: Row, full = listed) {
  const write = vi.fn()
  const { api } = clientOn({
    get: (href) => (href === '/posts' ? [{ id: 253, ...listed }] : { id: 253, ...full }),
    create: write,
    update: write,
    capabilities: () => ({ operators: true }),
  })
  return { posts: api.collection('/posts'), write }
}

it.each<[Row, Row?]>([
  [{ title: 'Post 253' }],
  [{ title: { rendered: 'Post 253' } }],
  [{ title: { en: 'Post 253' } }],
  [{}, { title: 'Post 253' }],
  [{}, {}],
])('neither writes nor creates if the row found is %j, in full %j', async (listed, full) => {
  const { posts, write } = careless(listed, full)
  for (const upsert of [findOrCreate, createOrUpdate]) {
    const error = await failureOf(() => upsert(posts, { title: 'Post 7' }, { text: 'x' }))
    expect(error.message).toContain('title')
  }
  expect(write).not.toHaveBeenCalled()
})

it.each<[Row, Row, Row?]>([
  [{ title: 'Post 7' }, { title: { rendered: 'Post 7' } }],
  [{ title: 'Post 7' }, {}, { title: 'Post 7' }],
  [{ parent: null }, {}, {}],
  [{ price: 10 }, { price: '10.00' }],
  [{ author: 3 }, { author: { id: 3, name: 'Ann' } }],
])('takes %j for a match of %j, in full %j', async (match, listed, full) => {
  expect(await findOrCreate(careless(listed, full).posts, match)).toMatchObject({ id: 253 })
})

it('creates nothing if the client is reset during the search', async () => {
  const { api, list } = shop(0)
  const making = failureOf(() => findOrCreate(list, { sku: 'a' }))
  api.reset()
  expect([(await making).code, await list.count()]).toEqual(['conflict', 0])
})
