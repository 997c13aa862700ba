import {
  aggregate,
  createWalker,
  type Entry,
  removeMany,
  resumeWalker,
  updateMany,
} from '@api-bee/core'
import { batch, relation, transaction, updateAll } from '@api-bee/parse'
import { beforeAll, describe, expect, test } from 'vitest'
import { parseForTests, recordingFetch, type User } from './server.ts'

const parse = parseForTests({
  maxLimit: 30,
  filesAdapter: '@parse/fs-files-adapter',
  requestComplexity: { batchRequestLimit: 25 },
  rateLimit: [
    {
      requestPath: '/classes/Limited',
      requestTimeWindow: 600_000,
      requestCount: 1,
      includeInternalRequests: true,
    },
  ],
})
const titlesOf = (rows: Entry[]) => rows.map((row) => row.title)
const numbered = (count: number) => Array.from({ length: count }, (_, n) => ({ n }))
let ann: User

beforeAll(async () => {
  ann = await parse.signUp('ann')
})

function recorded(as: User | 'master' | null = null) {
  const { sent, fetch } = recordingFetch()
  const sentTo = (path: string) => sent.filter(({ url }) => url.pathname.includes(path))
  return { api: parse.client(as, { fetch }), sent, sentTo }
}

describe('search', () => {
  const RANKED = ['lamp lamp lamp', 'lamp lamp red', 'red lamp shade']
  const books = () =>
    parse.client(null, { searchFields: { Book: 'title' } }).collection('/classes/Book')

  beforeAll(async () => {
    const titles = ['red lamp shade', 'red chair', 'lamp lamp lamp', 'lamp lamp red']
    const rows = [...titles, "O'Neil at ann@example.com"].map((title, n) => ({ title, score: n }))
    await parse.insert('Book', [...rows, { title: 'lamp lamp lamp lamp', ACL: {} }])
    await parse.insert('Book', Array(40).fill({ title: 'tied words' }))
  })

  test('gives whole rows, best first, and leaves a column named score alone', async () => {
    const page = await books().search('Lamps').page()
    expect(titlesOf(page.entries)).toEqual(RANKED)
    expect(page.entries.map((row) => row.score)).toEqual([2, 3, 0])
    expect(page).toMatchObject({ totalEntries: 3, hasNextPage: false })
  })

  test('needs every word, and joins a filter, fields, an order and a relation', async () => {
    const lamps = books().search('lamp')
    expect(await books().search('lamp red').count()).toBe(2)
    const some = await lamps
      .where({ score: { $ne: 3 } })
      .fields('title')
      .toArray()
    expect(titlesOf(some)).toEqual([RANKED[0], RANKED[2]])
    expect(some[0]).not.toHaveProperty('score')
    const sorted = await lamps.orderBy('-title').toArray({ perPage: 1 })
    expect(titlesOf(sorted)).toEqual(RANKED.toReversed())

    const [shelf = ''] = await parse.insert('Shelf', [{}])
    const onShelf = relation(books().client, shelf, 'books')
    await onShelf.add(sorted.slice(0, 2))
    expect(titlesOf(await onShelf.collection.search('lamp').toArray())).toEqual(RANKED.slice(1))
  })

  test('is paged, walked and resumed through ties and past maxLimit', async () => {
    const tied = books().search('tied')
    const { entries } = await tied.page(1, { perPage: 40 })
    expect(new Set(entries.map(({ href }) => href)).size).toBe(40)
    expect((await tied.page(2, { perPage: 15 })).entries).toEqual(entries.slice(15, 30))
    const walker = createWalker(tied, { perPage: 15 })
    const seen = await walker.next()
    const resumed = resumeWalker(books().client, JSON.stringify(walker))
    while (!resumed.done) seen.push(...(await resumed.next()))
    expect(seen).toEqual(entries)
  })

  test.each([
    ['-lamp', 3],
    ['lamp:* | !chair', 0],
    ['("red" & \\chair\')', 1],
    ['ann@example.com', 1],
    ['$1 $2:name', 0],
    ['?!', 0],
  ])('takes %s as text', async (text, count) => {
    expect(await books().search(text).toArray()).toHaveLength(count)
  })

  test('narrows an aggregate and updateAll, for the master key too', async () => {
    const all = parse.client('master').collection('/classes/Book')
    const red = all.search('red', { fields: { title: 1 } })
    expect(await aggregate(red, { of: 'score' })).toMatchObject({ count: 3, sum: 4 })
    expect(await updateAll(red, { isRed: true })).toHaveLength(3)
  })
})

test('getMany reads in one request, with null for a row that is missing or hidden', async () => {
  const hrefs = await parse.insert('Tag', [{ n: 0 }, { n: 1 }, { n: 2, ACL: {} }])
  const [a = '', b = '', hidden = ''] = hrefs.map((href) => href.split('/')[3])
  const { api, sent } = recorded()
  const rows = await api.collection('/classes/Tag').getMany([b, 'none', a, hidden, b])
  expect(rows).toMatchObject([{ n: 1 }, null, { n: 0 }, null, { n: 1 }])
  expect(sent).toHaveLength(1)
})

test('updateMany and removeMany go through /batch, and report each row', async () => {
  const hrefs = await parse.insert('Task', numbered(59))
  const [locked = ''] = await parse.insert('Task', [{ n: 0, ACL: { '*': { read: true } } }])
  const { api, sentTo } = recorded()
  const told = new Map<string, unknown>()
  api.subscribe((event) => event.type === 'update' && told.set(event.href, event.row.n))

  const patch = { n: { __op: 'Increment', amount: 100 } }
  const updated = await updateMany(api, [...hrefs, locked], patch, { concurrency: 1 })
  expect(updated).toMatchObject({ done: hrefs, failed: [{ error: { code: 'not_found' } }] })
  expect(hrefs.map((href) => told.get(href))).toEqual(hrefs.map((_, n) => n + 100))
  // One is refused for its size. Then come 25, 25 and 10.
  expect(sentTo('/batch')).toHaveLength(4)

  const removed = await removeMany(api, api.collection('/classes/Task'))
  expect(removed.failed).toMatchObject([{ href: locked }])
  expect(sentTo('/batch')).toHaveLength(7)
  expect(await api.collection('/classes/Task').count()).toBe(1)
})

describe('a batch over the limit', () => {
  const creates = (create: string) => numbered(40).map((attributes) => ({ create, attributes }))

  test('is made in smaller ones, in order', async () => {
    await parse.createClass('Vote', { n: 'Number' })
    const api = parse.client()
    const results = await batch(api, creates('/classes/Vote'))
    const rows = await api.collection('/classes/Vote').orderBy('n').toArray()
    expect(rows).toHaveLength(40)
    expect(results).toEqual(rows.map(({ href }) => ({ ok: true, href })))
  })

  test('is not split if it is a transaction', async () => {
    await parse.createClass('Whole', { n: 'Number' })
    const api = parse.client()
    await expect(transaction(api, creates('/classes/Whole'))).rejects.toMatchObject({
      code: 'http',
      body: { code: 107 },
    })
    expect(await api.collection('/classes/Whole').count()).toBe(0)
  })
})

describe('a refused write', () => {
  beforeAll(async () => {
    await parse.createClass('Closed', { n: 'Number' }, { create: {} })
    for (const name of ['Poll', 'Limited', 'Refused'])
      await parse.createClass(name, { n: 'Number' })
  })

  test.each([
    ['a dead token', 'Poll', { n: 1 }, 'r:dead', 'http', 209],
    ['a denied class', 'Closed', { n: 1 }, undefined, 'http', 119],
    ['a wrong type', 'Poll', { n: 'one' }, undefined, 'validation', 111],
    ['Cloud Code', 'Refused', { n: 1 }, undefined, 'validation', 141],
  ])('for %s', async (_, className, attributes, sessionToken, code, parseCode) => {
    const api = parse.client(null, { sessionToken })
    const create = `/classes/${className}`
    const error = { code, body: { code: parseCode } }
    await expect(api.collection(create).create(attributes)).rejects.toMatchObject(error)
    expect(await batch(api, [{ create, attributes }])).toMatchObject([{ error }])
  })

  test('for a rate limit is no fault of the fields', async () => {
    const results = await batch(parse.client(), [
      { create: '/classes/Limited', attributes: {} },
      { create: '/classes/Limited', attributes: {} },
    ])
    expect(results).toMatchObject(Array(2).fill({ error: { code: 'http', body: { code: 100 } } }))
  })
})

describe('a file', () => {
  const BYTES = new Uint8Array([0, 255, 13, 10, 128])
  const photo = new File([BYTES], 'Zoë & me (1).png', { type: 'image/png' })
  const download = async (file: unknown) =>
    new Uint8Array(await (await fetch((file as { url: string }).url)).arrayBuffer())

  test('is stored as a Parse file at any depth, and survives being saved back', async () => {
    const { api, sentTo } = recorded(ann)
    await parse.createClass('Album', { cover: 'File', more: 'Array' })
    const notes = new Blob(['{ "a": 1 }'], { type: 'application/json' })
    const row = await api.collection('/classes/Album').create({ cover: photo, more: [{ notes }] })
    expect(row.cover).toMatchObject({ __type: 'File', name: expect.stringMatching(/Zoe.*\.png$/) })
    expect(await download(row.cover)).toEqual(BYTES)
    const [more] = row.more as { notes: unknown }[]
    expect(new TextDecoder().decode(await download(more?.notes))).toBe('{ "a": 1 }')
    expect((await api.resource(row).update(row)).cover).toEqual(row.cover)
    expect(sentTo('/files/')).toHaveLength(2)
  })

  test('that many rows share is uploaded once', async () => {
    const hrefs = await parse.insert('Poster', numbered(60))
    const { api, sentTo } = recorded(ann)
    expect((await updateMany(api, hrefs, { photo })).failed).toEqual([])
    await transaction(
      api,
      hrefs.slice(0, 2).map((update) => ({ update, patch: { photo } })),
    )
    expect(sentTo('/files/')).toHaveLength(2)
    expect(await download((await parse.must('GET', `${hrefs[59]}`)).photo)).toEqual(BYTES)
  })

  test('that is refused fails its own write alone', async () => {
    await parse.createClass('Upload', { photo: 'File' })
    const create = '/classes/Upload'
    const page = new File(['<p>'], 'page.html')
    const writes = [page, photo].map((file) => ({ create, attributes: { photo: file } }))
    const results = await batch(parse.client(ann), writes)
    expect(results).toMatchObject([{ error: { body: { code: 130 } } }, { ok: true }])
    await expect(parse.client().collection(create).create({ photo })).rejects.toThrow(
      'File upload by public is disabled',
    )
    expect(await parse.client().collection(create).count()).toBe(1)
  })
})
