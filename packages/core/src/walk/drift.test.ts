import type { Drift } from '@api-bee/core'
import { describe, expect, test } from 'vitest'
import { hrefs, type Model, modelServer } from '../../test/model-server.ts'

const read = async ({ collection }: Model, drift?: Drift, perPage = 100, concurrency = 1) =>
  hrefs(await collection.toArray({ drift, perPage, concurrency }))

describe.each([
  ['page', 1],
  ['page', 6],
  ['offset', 1],
  ['offset', 6],
] as const)('by %s, %i at a time', (paging, concurrency) => {
  test.each([
    [3, 100],
    [3, 5],
    [15, 20],
  ])('%i inserts on top after each request, %i a page, repeat nothing', async (count, perPage) => {
    const before = (model: Model, turn: number) => turn && model.insert(0, count)
    const model = modelServer({ rows: 1000, paging, before })
    const first = new Set(model.original)
    const given = await read(model, 'auto', perPage, concurrency)
    expect(given.filter((href) => first.has(href))).toEqual(model.original)
  })

  test.each([
    [3, 100],
    [3, 10],
  ])(
    '%i deletes from the top after each request, %i a page, lose nothing',
    async (count, perPage) => {
      const before = (model: Model, turn: number) => turn && model.remove(0, count)
      const model = modelServer({ rows: 1000, paging, before })
      const given = await read(model, 'auto', perPage, concurrency)
      expect(given.slice(-model.rows.length)).toEqual(hrefs(model.rows))
      if (perPage === 100) expect(given).toEqual(model.original)
    },
  )

  test.each([true, false])('deleting each row as it arrives, total: %s', async (total) => {
    const model = modelServer({ rows: 95, paging, total })
    const given = []
    const drift = total ? 'auto' : 'verify'
    for await (const row of model.collection.entries({ drift, concurrency })) {
      given.push(row.href)
      model.remove(hrefs(model.rows).indexOf(row.href))
    }
    expect(given).toEqual(model.original)
  })
})

test("a quiet collection costs 'auto' no extra request, and 'verify' at most a fifth more", async () => {
  const [auto, verify] = [modelServer({ rows: 10_000 }), modelServer({ rows: 10_000 })]
  await read(auto)
  await read(verify, 'verify')
  expect(auto.requests.map(({ page }) => page)).toEqual(
    Array.from({ length: 100 }, (_, n) => n + 1),
  )
  expect(verify.requests.length).toBeLessThanOrEqual(120)
  expect(Math.max(...verify.requests.map(({ perPage }) => perPage ?? 0))).toBe(100)
})

test("'ignore' gives the pages as they come", async () => {
  const model = modelServer({ rows: 4, before: (model, turn) => turn === 1 && model.insert(0) })
  expect(await read(model, 'ignore', 2)).toEqual([1, 2, 2, 3, 4].map((id) => `/rows/${id}`))
})

test('the change in the total leads straight past a large insert', async () => {
  const model = modelServer({
    rows: 300,
    before: (model, turn) => turn === 1 && model.insert(0, 5000),
  })
  expect(await read(model)).toEqual(model.original)
  expect(model.requests.length).toBeLessThan(8)
})

test('a jump past inserts that lands just beyond the last row does not go round in circles', async () => {
  const before = (model: Model, turn: number) => (turn === 2 || turn === 3) && model.insert(0, 2)
  const model = modelServer({ rows: 8, total: false, statesSize: false, before })
  expect(await read(model, 'verify', 5)).toEqual(model.original)
})

test('a fixed size that a short first page hid is learnt when the list grows', async () => {
  const before = (model: Model, turn: number) => turn === 1 && model.insert(0, 8)
  const model = modelServer({ rows: 3, fixed: true, statesSize: false, before })
  expect(await read(model, 'verify', 1)).toEqual(model.original)
})

test('a row that moves up past the walk is found by a second look', async () => {
  const model = modelServer({ rows: 50, before: (model, turn) => turn === 2 && model.move(45, 0) })
  expect((await read(model, 'auto', 10)).toSorted()).toEqual(model.original.toSorted())
})

test('inserts that outrun the walk at no steady rate end it with an error', async () => {
  const model = modelServer({
    rows: 100,
    before: (model, turn) => turn && model.insert(0, 20 * (turn % 7) + 20),
  })
  await expect(read(model, 'auto', 5)).rejects.toMatchObject({ code: 'drift' })
})

describe('with more rows than it remembers', () => {
  test('it still follows drift', async () => {
    const model = modelServer({
      rows: 60_000,
      before: (model, turn) => turn === 56 && model.remove(0, 1500),
    })
    expect((await read(model, 'auto', 1000)).join()).toBe(model.original.join())
  })

  test('it throws if all that it remembers is gone, rather than repeat the rest', async () => {
    const before = (model: Model, turn: number) => turn === 58 && model.remove(2000, 56_000)
    const model = modelServer({ rows: 60_000, before })
    await expect(read(model, 'auto', 1000)).rejects.toMatchObject({ code: 'drift' })
  })
})

describe('cursors and links', () => {
  test('rows that a cursor API repeats arrive once', async () => {
    const answer: NonNullable<Parameters<typeof modelServer>[0]['answer']> = (page) => ({
      ...page,
      entries: [{ href: '/rows/1' }, ...page.entries],
    })
    const model = modelServer({ rows: 25, paging: 'cursor', answer })
    expect(await read(model, 'auto', 10)).toEqual(model.original)
  })

  test('an adapter that declares nothing but sends `next` is followed by cursor', async () => {
    const model = modelServer({ rows: 25, paging: 'cursor', capabilities: { paging: undefined } })
    expect(await read(model, 'auto', 10)).toEqual(model.original)
    expect(model.requests[1]).toMatchObject({ cursor: '/rows/10' })
  })

  test('links give way to offsets once rows move', async () => {
    const before = (model: Model, turn: number) => turn === 2 && model.remove(0, 3)
    const capabilities = { paging: ['link', 'offset'] as const }
    const model = modelServer({ rows: 45, paging: 'link', capabilities, before })
    expect(await read(model, 'auto', 10)).toEqual(model.original)
  })

  test('skip jumps by number rather than follow links', async () => {
    const capabilities = { paging: ['link', 'page'] as const }
    const { collection, requests } = modelServer({ rows: 500, capabilities })
    expect(hrefs(await collection.skip(400).take(1, { perPage: 10 }))).toEqual(['/rows/401'])
    expect(requests).toMatchObject([{ page: 41 }])
  })

  test('links alone cannot step back, and say so', async () => {
    const before = (model: Model, turn: number) => turn === 2 && model.remove(0, 3)
    const drift = { code: 'drift' }
    await expect(
      read(modelServer({ rows: 45, paging: 'link', before }), 'auto', 10),
    ).rejects.toMatchObject(drift)
    await expect(
      read(modelServer({ rows: 45, paging: 'link' }), 'verify', 10),
    ).rejects.toMatchObject(drift)
  })
})
