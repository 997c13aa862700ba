import { createClient, type Drift, type ReadRequest } from '@api-bee/core'
import { describe, expect, test } from 'vitest'
import { hrefs, type ModelOptions, modelServer } from '../../test/model-server.ts'

type Quirk = Omit<ModelOptions, 'rows'>

const lying = (total: (turn: number) => number): Quirk => {
  let turn = 0
  return { answer: (page) => ({ ...page, total_entries: total(turn++) }) }
}

/** Takes rows out of the third answer only. */
const glitch = (keep: number): Quirk => {
  let turn = 0
  return {
    answer: (page) => (++turn === 3 ? { ...page, entries: page.entries.slice(0, keep) } : page),
  }
}

describe.each(['page', 'offset'] as const)('by %s', (paging) => {
  async function outcome(quirk: Quirk, drift: Drift, concurrency = 1) {
    const model = modelServer({ rows: 55, paging, ...quirk })
    const result = await model.collection.toArray({ perPage: 10, drift, concurrency }).then(
      (rows) => (hrefs(rows).join() === model.original.join() ? 'all' : `${rows.length} rows`),
      (error) => error.code,
    )
    expect(model.requests.length).toBeLessThan(600)
    return result
  }

  describe.each([
    ['auto', 1],
    ['auto', 6],
    ['verify', 1],
    ['verify', 6],
  ] as const)('under %s, %i at a time', (drift, concurrency) => {
    test.each<[string, () => Quirk]>([
      ['caps the size', () => ({ cap: 7 })],
      ['caps the size without saying so', () => ({ cap: 7, statesSize: false, total: false })],
      ['has a size of its own', () => ({ fixed: true, defaultSize: 12, statesSize: false })],
      ['answers "not found" past the end', () => ({ notFoundPastEnd: true, total: false, cap: 5 })],
      ['gives too low a total', () => lying(() => 23)],
      ['gives a total of 0', () => lying(() => 0)],
    ])('all rows arrive from a server that %s', async (_, quirk) => {
      expect(await outcome(quirk(), drift, concurrency)).toBe('all')
    })

    test.each<[string, () => Quirk]>([
      ['gives too high a total', () => lying(() => 80)],
      ['gives an absurd total', () => lying(() => 1e12)],
      ['changes its total at random', () => lying((turn) => 40 + ((turn * 37) % 31))],
      ['sends a short page in the middle', () => glitch(4)],
      ['sends an empty page in the middle', () => glitch(0)],
    ])('all rows arrive, or an error, from a server that %s', async (_, quirk) => {
      expect(['all', 'bad_response', 'drift']).toContain(await outcome(quirk(), drift, concurrency))
    })

    test('a row that is hidden after paging is left out, and only verifying minds', async () => {
      const answer: Quirk['answer'] = (page) => ({
        ...page,
        entries: page.entries.filter((row) => row?.href !== '/rows/25'),
      })
      const expected = drift === 'auto' ? /^54 rows$/ : /^(bad_response|drift)$/
      expect(await outcome({ answer }, drift, concurrency)).toMatch(expected)
    })
  })

  describe.each(['auto', 'verify', 'ignore'] as const)('under %s', (drift) => {
    test.each([
      [true, true],
      [true, false],
      [false, true],
      [false, false],
    ])('a server that does not page is an error (total: %s, hrefs: %s)', async (total, named) => {
      const entries = [1, 2, 3, 4, 5].map((n) => (named ? { href: `/rows/${n}` } : { n }))
      let requests = 0
      const get = () => ++requests && { entries, per_page: 5, ...(total && { total_entries: 10 }) }
      const api = createClient({ adapter: { get, capabilities: () => ({ paging: [paging] }) } })
      await expect(api.collection('/rows').toArray({ drift })).rejects.toMatchObject({
        code: expect.stringMatching(/bad_response|drift/),
      })
      expect(requests).toBeLessThan(40)
    })
  })

  test('rows without identity are never merged, and cannot be verified', async () => {
    const answer: Quirk['answer'] = (page) => ({
      ...page,
      entries: page.entries.map(() => ({ same: true })),
    })
    const { collection } = modelServer({ rows: 55, paging, answer })
    expect(await collection.toArray()).toHaveLength(55)
    await expect(collection.toArray({ drift: 'verify' })).rejects.toMatchObject({ code: 'drift' })
  })

  test('a null holds its place and is no row', async () => {
    const answer: Quirk['answer'] = (page) => ({
      ...page,
      entries: page.entries.map((row) => (/[05]$/.test(row?.href ?? '') ? null : row)),
    })
    const { collection, original } = modelServer({ rows: 55, paging, answer })
    expect(hrefs(await collection.toArray())).toEqual(
      original.filter((href) => !/[05]$/.test(href)),
    )
  })

  test("'ignore' takes a total that is too high as it comes", async () => {
    expect(
      await outcome(
        lying(() => 80),
        'ignore',
      ),
    ).toBe('all')
  })

  test('a collection that disappears during the walk is not found', async () => {
    let turn = 0
    const answer: Quirk['answer'] = (page) => (++turn > 2 ? null : page)
    expect(await outcome({ answer }, 'auto')).toBe('not_found')
  })
})

test('a page that was pointed to and is not found is not taken for the end', async () => {
  const answer: Quirk['answer'] = (page, request) =>
    request.page === 1 ? { ...page, next: 'more' } : null
  for (const drift of ['auto', 'ignore'] as const) {
    const { collection } = modelServer({ rows: 55, total: false, answer })
    await expect(collection.toArray({ drift })).rejects.toMatchObject({ name: 'ApiBeeError' })
  }
})

test("under 'verify' a shortfall names both counts", async () => {
  const { collection } = modelServer({ rows: 55, ...lying(() => 80) })
  await expect(collection.toArray({ drift: 'verify' })).rejects.toThrow(
    '/rows counts 80 rows but gave 55.',
  )
})

test('last() allows for a total that is wrong either way', async () => {
  for (const total of [23, 800]) {
    const { collection } = modelServer({ rows: 255, ...lying(() => total) })
    expect(await collection.last()).toEqual({ href: '/rows/255' })
  }
})

describe('cursors', () => {
  const serve = (next: (cursor: number) => number | null, rowsAt: (cursor: number) => number) =>
    createClient({
      adapter: {
        capabilities: () => ({ paging: ['cursor'] }),
        get(_: string, request: ReadRequest) {
          const cursor = Number(request.cursor ?? 0)
          const entries = Array.from({ length: rowsAt(cursor) }, (_, n) => ({
            id: `${cursor}-${n}`,
          }))
          return { entries, next: next(cursor)?.toString() ?? null }
        },
      },
    }).collection('/rows')

  test.each([1, 2, 37])('a cycle of %i is an error', async (length) => {
    for (const drift of ['auto', 'ignore'] as const) {
      const rows = serve(
        (cursor) => (cursor % length) + 1,
        () => 2,
      ).toArray({ drift })
      await expect(rows).rejects.toMatchObject({ code: 'bad_response' })
    }
  })

  test('empty pages in the middle are passed, but not for ever', async () => {
    const sparse = serve(
      (cursor) => (cursor < 100 ? cursor + 1 : null),
      (cursor) => +(cursor % 50 === 0),
    )
    expect(await sparse.toArray()).toHaveLength(3)
    await expect(
      serve(
        (cursor) => cursor + 1,
        () => 0,
      ).toArray(),
    ).rejects.toMatchObject({ code: 'bad_response' })
  })
})
