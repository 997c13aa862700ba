import { createClient, type Dialect, httpAdapter, identityOf } from '@api-bee/core'
import { cursor, jsonApi, offset, pageNumber } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { namesOf, type Quirks, serveQuirks, things } from '../../../../test/quirky-server.ts'

const everyFifth = (row: { id: number }) => row.id % 5 === 0

async function walk(quirks: Quirks, options = {}) {
  const { list, requests } = serveQuirks(quirks)
  const rows = await list.toArray({ perPage: quirks.perPage, ...options })
  return { names: namesOf(rows), rows, requests }
}

function listOn(dialect: Dialect, answer: (query: URLSearchParams) => unknown) {
  const fetch = async (url: string) => Response.json(answer(new URL(url).searchParams))
  const adapter = httpAdapter({ baseUrl: 'https://api.example', dialect, fetch })
  return createClient({ adapter }).collection<{ id: number; name: string }>('/things')
}

describe.each(['page', 'offset'] as const)('by %s', (paging) => {
  describe.each(['stated', undefined] as const)('rows hidden after paging, size %s', (size) => {
    const quirks = {
      paging,
      size,
      rows: things(60),
      perPage: 12,
      sign: 'flag',
      hides: everyFifth,
    } as const
    const shown = things(60).filter((row) => !everyFifth(row))

    test('do not end a walk', async () => {
      expect((await walk(quirks)).names).toEqual(namesOf(shown))
    })

    test('leave a short page with a next one, and no total', async () => {
      const { list } = serveQuirks(quirks)
      expect(await list.page(1, { perPage: 12 })).toMatchObject({
        hasNextPage: true,
        totalEntries: null,
      })
      expect(await list.page(5, { perPage: 12 })).toMatchObject({
        hasNextPage: false,
        totalEntries: null,
      })
    })

    test('do not shift a page that is opened directly', async () => {
      const page = await serveQuirks(quirks).list.page(3, { perPage: 12 })
      expect(page.entries.map((row) => row.id)).toEqual([26, 27, 28, 29, 31, 32, 33, 34, 36])
    })
  })

  describe.each(['flag', 'link'] as const)('a %s outweighs a capped total', (sign) => {
    const quirks = { paging, sign, rows: things(140), perPage: 20, total: () => 60 }

    test('in a walk', async () => {
      expect((await walk(quirks)).names).toHaveLength(140)
    })

    test.each([
      [3, true],
      [6, true],
      [7, false],
    ])('on page %i', async (number, hasNextPage) => {
      const page = await serveQuirks(quirks).list.page(number, { perPage: 20 })
      expect(page).toMatchObject({ hasNextPage, outOfBounds: false })
      expect(page.entries[0]?.id).toBe(number * 20 - 19)
      expect(page.totalEntries).toBe(hasNextPage ? null : 140)
    })
  })

  test('too high a total is an error only when verifying', async () => {
    const quirks = { paging, rows: things(33), perPage: 15, total: () => 34 }
    expect((await walk(quirks)).names).toHaveLength(33)
    await expect(walk(quirks, { drift: 'verify' })).rejects.toMatchObject({ code: 'bad_response' })
  })

  test.each(['auto', 'ignore'])(
    'an estimate that wavers costs few requests under %s',
    async (drift) => {
      const total = (_: number, turn: number) => 12_000 + ((turn * 37) % 101)
      const quirks = { paging, rows: things(70), perPage: 15, total }
      const { names, requests } = await walk(quirks, { drift, concurrency: 1 })
      expect(names).toEqual(namesOf(things(70)))
      expect(requests.length).toBeLessThanOrEqual(paging === 'offset' ? 7 : 9)
    },
  )

  test('a page whose rows are all hidden is passed if the total says that more follow', async () => {
    const hides = (row: { id: number }) => row.id === 15 || (row.id > 30 && row.id <= 40)
    const quirks = { paging, rows: things(50), perPage: 10, total: () => 50, hides }
    expect((await walk(quirks)).names).toEqual(namesOf(things(50).filter((row) => !hides(row))))
  })

  test('an absurd total costs a few requests', async () => {
    const { names, requests } = await walk({
      paging,
      rows: things(2),
      perPage: 10,
      total: () => 1e15,
    })
    expect(names).toHaveLength(2)
    expect(requests.length).toBeLessThan(5)
  })

  test('a size that is echoed and not used loses no row', async () => {
    const total = (count: number) => count
    const quirks = {
      paging,
      rows: things(110),
      perPage: 60,
      cap: 25,
      size: 'echoed',
      total,
    } as const
    expect((await walk(quirks)).names).toEqual(namesOf(things(110)))
    const page = await serveQuirks(quirks).list.page(4, { perPage: 60 })
    expect(page).toMatchObject({ perPage: 25, totalPages: 5, offset: 75, hasNextPage: true })
    expect(page.entries[0]?.id).toBe(76)
  })

  test.each([true, false])(
    'a song that is queued twice comes twice (total: %s)',
    async (counts) => {
      const rows = things(35)
      rows.splice(12, 0, ...rows.slice(1, 2))
      const total = counts ? () => 36 : undefined
      expect((await walk({ paging, rows, perPage: 8, total })).names).toEqual(namesOf(rows))
    },
  )

  test('folders and files with the same ids all come, each with its own identity', async () => {
    const rows = [...things(18, 'folder'), ...things(18, 'file')]
    const given = await walk({ paging, rows, perPage: 6 })
    expect(given.names).toEqual(namesOf(rows))
    expect(new Set(given.rows.map(identityOf)).size).toBe(36)
  })

  test('a row that is edited and moves to the end takes no others with it', async () => {
    let turn = 0
    const churn: Quirks['churn'] = (rows) => void (turn++ || rows.push(...rows.splice(1, 1)))
    const { names } = await walk({ paging, rows: things(16), perPage: 8, total: () => 16, churn })
    expect(names).toEqual(namesOf(things(16)))
  })

  test('a server that links to a next page even past its end does not trap a walk', async () => {
    const list = listOn(paging === 'page' ? pageNumber() : offset(), (query) => {
      const start = Number(query.get('offset') ?? (Number(query.get('page')) - 1) * 5)
      return { data: things(12).slice(start, start + 5), total: 12, per_page: 5, next: '/more' }
    })
    expect(await list.toArray()).toHaveLength(12)
    expect(await list.page(3)).toMatchObject({ hasNextPage: false })
  })
})

test('a window that the server refuses gives way to plain pages, unless verifying', async () => {
  const quirks = {
    paging: 'offset',
    rows: things(2000),
    perPage: 250,
    oddWindows: 'refusedPastEnd',
    total: () => 2000,
  } as const
  expect((await walk(quirks)).names).toEqual(namesOf(things(2000)))
  await expect(walk(quirks, { drift: 'verify' })).rejects.toMatchObject({ status: 400 })
})

test('an offset that the server rounds gives way to plain pages, unless verifying', async () => {
  const quirks = { paging: 'offset', rows: things(45), perPage: 10, oddWindows: 'rounded' } as const
  expect((await walk(quirks)).names).toEqual(namesOf(things(45)))
  await expect(walk(quirks, { drift: 'verify' })).rejects.toMatchObject({ code: 'drift' })
})

test('a next link that is rounded to whole pages does not look like drift', async () => {
  const list = listOn(jsonApi(), (query) => {
    const start = Number(query.get('page[offset]') ?? 0)
    const next = (Math.floor(start / 50) + 1) * 50
    return {
      data: things(170)
        .slice(start, start + 50)
        .map(({ id }) => ({ type: 'things', id, attributes: {} })),
      links: { next: start + 50 < 170 ? `/things?page[offset]=${next}&page[limit]=50` : null },
    }
  })
  expect((await list.toArray()).map((row) => Number(row.id))).toEqual(
    things(170).map((row) => row.id),
  )
})

test('ties that each window breaks its own way give every row or an error that names them', async () => {
  const list = listOn(pageNumber(), (query) => {
    const [page, size] = [Number(query.get('page')), Number(query.get('per_page'))]
    const shuffled = things(100).sort(
      (a, b) => ((a.id * page * size) % 101) - ((b.id * page * size) % 101),
    )
    return { data: shuffled.slice((page - 1) * size, page * size), total: 100 }
  })
  const outcome = await list.toArray({ perPage: 20 }).then(
    (rows) => new Set(namesOf(rows)).size,
    (error) => error.message,
  )
  expect(String(outcome)).toMatch(/^100$|as ties do/)
})

describe('a dialect that does not quite fit', () => {
  test.each(['as it took it', 'as it was sent'])('offsets from 1, echoed %s', async (echo) => {
    const open = () =>
      listOn(offset({ offsetParam: 'start', offset: 'start' }), (query) => {
        const sent = Number(query.get('start'))
        const start = Math.max(1, sent)
        const data = things(24).slice(start - 1, start - 1 + Number(query.get('limit')))
        return { data, start: echo === 'as it was sent' ? sent : start }
      })
    expect(namesOf((await open().page(3, { perPage: 8 })).entries)).toEqual(
      namesOf(things(24).slice(16)),
    )
    expect(namesOf(await open().toArray({ perPage: 8, drift: 'ignore' }))).toEqual(
      namesOf(things(24)),
    )
  })

  test.each([{ total_pages: 3 }, { total: 36 }])(
    'pages from 0 with %j are an error',
    async (counts) => {
      const list = listOn(pageNumber(), (query) => {
        const start = Number(query.get('page')) * 12
        return { data: things(36).slice(start, start + 12), ...counts }
      })
      await expect(list.toArray({ perPage: 12 })).rejects.toThrow('firstPage: 0')
    },
  )

  test('a cursor that is ignored is an error, for a page and for a walk', async () => {
    let turn = 0
    const list = listOn(cursor(), () => ({ data: things(6), next_cursor: `token ${++turn}` }))
    await expect(list.page(4, { perPage: 6 })).rejects.toMatchObject({ code: 'bad_response' })
    await expect(list.toArray({ perPage: 6 })).rejects.toMatchObject({ code: 'bad_response' })
    expect(turn).toBeLessThan(10)
  })
})

test('a cursor API whose only page is full ends without an error', async () => {
  expect((await walk({ paging: 'cursor', rows: things(25), perPage: 25 })).names).toHaveLength(25)
})

test('a row that a cursor API repeats at the start of its next page arrives once', async () => {
  const list = listOn(cursor(), (query) => {
    const start = Number(query.get('cursor') ?? 0)
    return {
      data: things(20).slice(start, start + 6),
      next_cursor: start + 6 < 20 ? `${start + 5}` : null,
    }
  })
  expect(namesOf(await list.toArray())).toEqual(namesOf(things(20)))
})

test('a page past a list that fits on one page tells that there is one', async () => {
  const list = listOn(pageNumber(), (query) => ({
    data: query.get('page') === '1' ? things(7) : [],
    total: 7,
  }))
  expect(await list.page(2)).toMatchObject({ outOfBounds: true, totalPages: 1, totalEntries: 7 })
})
