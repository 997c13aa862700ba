import { createWalker, type Entry, resumeWalker } from '@api-bee/core'
import { beforeAll, describe, expect, test } from 'vitest'
import { DATABASE, parseForTests, pointer, recordingFetch } from './server.ts'

const parse = parseForTests()
const hrefsOf = (rows: Entry[]) => rows.map((row) => row.href)
// A missing value is the largest to PostgreSQL, and the least to MongoDB.
const [UP, DOWN] = DATABASE === 'postgresql' ? ['rank', '-rank'] : ['-rank', 'rank']
const MISSING_RANK = DATABASE === 'postgresql' ? 99 : -1

describe('a walk', () => {
  const items = () => parse.client().collection('/classes/Item')

  beforeAll(async () => {
    const owners = await parse.insert('Owner', [{ name: 'A' }, { name: 'B' }])
    await parse.createClass('Item', {
      ...{ rank: 'Number', name: 'String', done: 'Boolean', due: 'Date' },
      ...{ owner: 'Pointer<Owner>', meta: 'Object', tags: 'Array' },
    })
    const rows = Array.from({ length: 60 }, (_, n) => ({
      rank: [0, 0.1 + 0.2, -3, 2 ** 60, undefined][n % 5],
      name: ['', "O'Neil", 'é', undefined][n % 4],
      done: [true, false, undefined][n % 3],
      due: n % 7 > 1 ? { __type: 'Date', iso: new Date(n % 3).toJSON() } : undefined,
      owner: n % 9 > 2 ? pointer(owners[n % 2]) : undefined,
      meta: n % 4 ? { level: n % 3 ? n % 11 : undefined } : undefined,
      tags: [n],
    }))
    await parse.insert('Item', rows)
  })

  const keys = ['rank', 'name', 'done', 'due', 'owner', 'meta.level', 'createdAt', 'neverSet']
  test.each([
    ...keys.flatMap((key) => [key, `-${key}`]),
    ...['done,-name,rank', '-due,done', 'owner,-rank,-done,name', '-objectId,rank', 'rank,-rank'],
  ])("by %s gives the server's order, through ties and missing values", async (order) => {
    const sorted = items()
      .orderBy(...order.split(','))
      .include('owner')
    const { entries } = await sorted.page(1)
    expect(entries).toHaveLength(60)
    for (const perPage of [1, 7]) {
      expect(hrefsOf(await sorted.toArray({ perPage }))).toEqual(hrefsOf(entries))
    }
  })

  test('takes a request a page, never skips, and counts once', async () => {
    const { sent, fetch } = recordingFetch()
    await parse.client(null, { fetch }).collection('/classes/Item').toArray({ perPage: 10 })
    const having = (name: string) => sent.filter(({ url }) => url.searchParams.has(name)).length
    expect([sent.length, having('skip'), having('count')]).toEqual([6, 0, 1])
  })

  test('is resumed after its last row is deleted', async () => {
    await parse.insert(
      'Task',
      Array.from({ length: 12 }, () => ({ rank: 1 })),
    )
    const tasks = parse.client().collection('/classes/Task').orderBy('rank')
    const all = hrefsOf(await tasks.toArray())
    const walker = createWalker(tasks, { perPage: 5 })
    const seen = await walker.next()
    await parse.must('DELETE', `${seen.at(-1)?.href}`)
    const resumed = resumeWalker(parse.client(), JSON.stringify(walker))
    while (!resumed.done) seen.push(...(await resumed.next()))
    expect(hrefsOf(seen)).toEqual(all)
  })

  // Each inserted row is the first of its kind, so no mark says that the walk has passed it.
  test.each([
    [DOWN, [{ rank: 3 }, { rank: 2 }, { rank: 1 }], {}, 1],
    [UP, [{}, {}, {}], { rank: 1 }, 1],
    ['rank,name', [1, 2, 3].map((rank) => ({ rank, name: 'a' })), { rank: 1 }, 7],
  ])('by %s leaves out rows that are inserted behind it', async (order, rows, late, count) => {
    const className = `Late${order.length}`
    await parse.createClass(className, { rank: 'Number', name: 'String' })
    await parse.insert(className, rows)
    const sorted = parse.client().collection(`/classes/${className}`)
    const all = hrefsOf(await sorted.orderBy(...order.split(',')).toArray())

    const walker = createWalker(sorted.orderBy(...order.split(',')), { perPage: 2 })
    const seen = await walker.next()
    await parse.insert(className, Array(count).fill(late))
    while (!walker.done) seen.push(...(await walker.next()))
    expect(hrefsOf(seen)).toEqual(all)
  })

  test('throws, and does not lose rows, if it cannot compare its sort key', async () => {
    await expect(items().orderBy('tags').toArray({ perPage: 10 })).rejects.toMatchObject({
      code: 'unsupported',
      message: expect.stringContaining('order of tags'),
    })
    expect((await items().orderBy('tags').page(2, { perPage: 10 })).entries).toHaveLength(10)
  })

  // MongoDB sorts a nested null with the missing values, so a walk need not stop for one.
  test.runIf(DATABASE === 'postgresql').each(['meta.level', '-meta.level'])(
    'by %s throws at a nested null',
    async (key) => {
      const className = key[0] === '-' ? 'Down' : 'Up'
      const metas = [{}, {}, {}, { level: 1 }, { level: null }]
      await parse.insert(
        className,
        metas.map((meta) => ({ meta })),
      )
      const rows = parse.client().collection(`/classes/${className}`).orderBy(key)
      await expect(rows.toArray({ perPage: 2 })).rejects.toThrow('is a nested null')
    },
  )

  test.each(['rank', '-rank'])('by %s goes through nulls among missing values', async (key) => {
    const className = `Nulls${key.length}`
    await parse.createClass(className, { rank: 'Number' })
    await parse.insert(
      className,
      Array.from({ length: 24 }, (_, n) => ({ rank: [null, undefined, n][n % 3] })),
    )
    const sorted = parse.client().collection(`/classes/${className}`).orderBy(key)
    const { entries } = await sorted.page(1)
    for (const perPage of [1, 5]) {
      expect(hrefsOf(await sorted.toArray({ perPage }))).toEqual(hrefsOf(entries))
    }
  })

  test('throws if rows come without their sort key', async () => {
    // On MongoDB the walk may go round in a circle, which core is the first to notice.
    const code = DATABASE === 'mongodb' ? expect.stringMatching(/^(drift|bad_response)$/) : 'drift'
    const blind = items().orderBy('rank').params({ excludeKeys: 'rank' })
    await expect(blind.toArray({ perPage: 10 })).rejects.toMatchObject({ code })
  })
})

test('a walk of 10,000 tied rows is exact while others insert, update and delete', {
  timeout: 600_000,
}, async () => {
  const rankOf = (n: number) => (n % 10 ? n % 7 : undefined)
  await parse.createClass('Event', { rank: 'Number', edits: 'Number' })
  const hrefs = await parse.insert(
    'Event',
    Array.from({ length: 10_000 }, (_, n) => ({ rank: rankOf(n) })),
  )

  const deleted = new Set<string>()
  let writes = 0
  async function disturb() {
    const n = ++writes
    const [gone, edited] = [hrefs[(n * 7919) % 10_000], hrefs[(n * 613) % 10_000]]
    deleted.add(`${gone}`)
    await Promise.all([
      parse.must('DELETE', `${gone}`),
      parse.must('POST', '/classes/Event', { rank: rankOf(n) }),
      parse.rest('PUT', `${edited}`, { edits: n }),
    ])
  }

  // These writes race with each read of the walk.
  const racing: typeof fetch = async (...request) =>
    (await Promise.all([fetch(...request), disturb(), disturb(), disturb()]))[0]
  const events = parse.client(null, { fetch: racing }).collection('/classes/Event')
  // Core drops repeats unless told to ignore drift, which would hide the adapter's.
  const rows = await events.orderBy('-rank').toArray({ perPage: 100, drift: 'ignore' })

  const seen = new Set(hrefsOf(rows))
  expect(writes).toBeGreaterThanOrEqual(290)
  expect(rows).toHaveLength(seen.size)
  expect(hrefs.filter((href) => !deleted.has(href) && !seen.has(href))).toEqual([])
  const ranks = rows.map((row) => (row.rank as number | undefined) ?? MISSING_RANK)
  expect(ranks).toEqual(ranks.toSorted((a, b) => b - a))
})
