import { type Entry, type Filter, matchesFilter } from '@api-bee/core'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { DATABASE, parseForTests, pointer, recordingFetch } from './server.ts'

const parse = parseForTests()
const songs = () => parse.client().collection('/classes/Song')
const numbersOf = (rows: Entry[]) => rows.map((row) => row.n)

const TITLES = ['Blue Moon', 'blue', 'Moonlight in Vermont', 'Café Olé', 'a.b', '', undefined]
const PLAYS = [0, -1.5, 7, 40, undefined]
const DATES = ['2020-01-01T00:00:00.000Z', '2021-06-15T12:30:00.250Z', undefined]
const TAGS = [['jazz'], ['jazz', 'live'], [], undefined]
const artists: string[] = []
let stored: Entry[]

beforeAll(async () => {
  artists.push(...(await parse.insert('Artist', [{ name: 'Ella' }, { name: 'Billie' }])))
  const rows = Array.from({ length: 84 }, (_, n) => ({
    n,
    title: TITLES[n % 7],
    plays: PLAYS[n % 5],
    live: [true, false, undefined][(n >> 1) % 3],
    released: DATES[n % 3] && { __type: 'Date', iso: DATES[n % 3] },
    tags: TAGS[n % 4],
    artist: n % 11 > 2 ? pointer(artists[n % 2]) : undefined,
    meta: n % 6 ? { rank: n % 4, label: n % 5 ? TITLES[n % 2] : undefined } : undefined,
  }))
  await parse.insert('Song', rows.slice(0, 12))
  await parse.insert('Song', rows.slice(12))
  stored = await songs().orderBy('n').toArray()
})

describe('filters', () => {
  function testsOf(field: string, values: unknown[], kinds: string): fc.Arbitrary<Filter> {
    const value = fc.constantFrom(...values.filter((each) => each !== undefined))
    const orNull = fc.option(value, { freq: 5 })
    const text = fc.constantFrom('blue', 'Blue', 'moon BLUE', 'moo', 'CAFÉ', 'caf', 'a.', '', '?')
    const operands = [
      ...['$eq', '$ne'].map((name) => [name, orNull] as const),
      ...['$in', '$nin'].map((name) => [name, fc.array(orNull, { maxLength: 3 })] as const),
      ['$exists', fc.boolean()] as const,
      ...(kinds.includes('range') ? ['$lt', '$lte', '$gt', '$gte'] : []).map(
        (name) => [name, value] as const,
      ),
      ...(kinds.includes('text') ? ['$startsWith', '$contains', '$containsPrefix'] : []).map(
        (name) => [name, text] as const,
      ),
    ]
    const tests = operands.map(([name, operand]) =>
      (operand as fc.Arbitrary<unknown>).map((given) => ({ [field]: { [name]: given } })),
    )
    return fc.oneof(...tests)
  }

  test('select the rows that they select in memory', async () => {
    const leaf = fc.oneof(
      testsOf('title', TITLES, 'range text'),
      testsOf('plays', PLAYS, 'range'),
      testsOf('live', [true, false], 'range'),
      testsOf('released', DATES, 'range'),
      testsOf('createdAt', [stored[3]?.createdAt, stored[50]?.createdAt], 'range'),
      testsOf('tags', ['jazz', 'live', 'rock'], ''),
      testsOf(
        'artist',
        artists.map((href) => ({ href })),
        '',
      ),
      testsOf('meta.rank', [0, 1, 3], 'range'),
      testsOf('meta.label', TITLES.slice(0, 2), 'range text'),
    )
    const { filter } = fc.letrec<{ filter: Filter }>((tie) => ({
      filter: fc.oneof(
        { maxDepth: 3 },
        leaf,
        leaf,
        fc.record({ $not: tie('filter') }),
        fc.record({ $or: fc.array(tie('filter'), { maxLength: 3 }) }),
        fc.record({ $and: fc.array(tie('filter'), { maxLength: 3 }) }),
      ),
    }))
    const agrees = fc.asyncProperty(filter, fc.boolean(), async (where, asMaster) => {
      const api = parse.client(asMaster ? 'master' : null)
      const found = api.collection('/classes/Song').where(where).orderBy('n').fields('n')
      const expected = stored.filter((row) => matchesFilter(row, found.request.query?.where ?? {}))
      const page = await found.page(1)
      expect(numbersOf(page.entries)).toEqual(numbersOf(expected))
      expect(page.totalEntries).toBe(expected.length)
    })
    await fc.assert(agrees, { seed: 8, numRuns: 600 })
  })

  test('take a Date, an entry and an href as values', async () => {
    const since = await songs()
      .where({ released: { $gt: new Date('2021-01-01') } })
      .toArray()
    expect(since.map((row) => row.released)).toEqual(Array(28).fill(DATES[1]))
    const ella = await parse.client().resource(`${artists[0]}`).load()
    const hers = stored.filter((row) => (row.artist as Entry)?.href === ella.href)
    expect(await songs().where({ artist: ella }).count()).toBe(hers.length)
    const two = songs().where({ href: { $in: [stored[4]?.href, stored[9]?.href] } })
    expect(numbersOf(await two.orderBy('n').toArray())).toEqual([4, 9])
  })

  test("treat users' text as text", async () => {
    const texts = [
      ...["it's", "it''s", "'; --", '\\', '\\Q', 'a\\E', '\\Q.\\E', '$1', '^', '.*', '(', '[a-'],
      ...[
        'a|b',
        'x{2}',
        'end$',
        '50%_',
        'two\nlines',
        '日本語',
        '🎵 x',
        '***=',
        '(?i)',
        '"',
        '#&+',
      ],
    ]
    await parse.insert(
      'Note',
      [...texts, 'plain'].map((text) => ({ text: `${text} tail` })),
    )
    const notes = parse.client().collection('/classes/Note')
    const all = await notes.toArray()
    for (const text of texts) {
      for (const test of [{ $startsWith: text }, { $contains: text }, { $eq: `${text} tail` }]) {
        const expected = all.filter((row) => matchesFilter(row, { text: test }))
        expect(expected.length).toBeGreaterThan(0)
        expect(await notes.where({ text: test }).toArray(), JSON.stringify(test)).toEqual(expected)
      }
    }
  })

  test('go in the body when too long for a URL', async () => {
    const { sent, fetch } = recordingFetch()
    const many = Array.from({ length: 5000 }, (_, index) => 80 + index)
    const found = parse.client(null, { fetch }).collection('/classes/Song')
    const page = await found
      .where({ n: { $in: many } })
      .orderBy('n')
      .fields('n')
      .page(2, { perPage: 3 })
    expect(page).toMatchObject({ entries: [{ n: 83 }], totalEntries: 4 })
    expect(sent.map(({ init }) => init.method)).toEqual(['POST'])
  })

  test('add up with raw constraints', async () => {
    const byElla = { $inQuery: { className: 'Artist', where: { name: 'Ella' } } }
    const where = JSON.stringify({ tags: { $all: ['jazz'] }, artist: byElla })
    const found = songs()
      .params({ where })
      .where({ n: { $lt: 30 } })
      .orderBy('n')
    expect(numbersOf(await found.toArray({ perPage: 2 }))).toEqual([4, 8, 16, 20, 28])
  })

  // MongoDB compares values of any types, and finds nothing.
  test.runIf(DATABASE === 'postgresql')("that do not fit the column's type say so", async () => {
    await expect(songs().where({ plays: 'many' }).page()).rejects.toMatchObject({
      status: 500,
      message: expect.stringContaining("does not fit its column's type"),
    })
  })
})

describe('lists', () => {
  test('carry only the fields asked for, whatever they are sorted by', async () => {
    const rows = await songs().fields('title').orderBy('-n').toArray({ perPage: 20 })
    expect(rows.map((row) => row.href)).toEqual(stored.map((row) => row.href).reverse())
    expect(Object.keys(rows[1] ?? {}).sort()).toEqual([
      'createdAt',
      'href',
      'objectId',
      'title',
      'updatedAt',
    ])
  })

  test('skip rows', async () => {
    const rest = songs().orderBy('n').skip(79)
    expect(numbersOf(await rest.toArray({ perPage: 2 }))).toEqual([79, 80, 81, 82, 83])
    expect(numbersOf((await rest.page(2, { perPage: 2 })).entries)).toEqual([81, 82])
    expect(await rest.count()).toBe(5)
  })

  test('lose no tied row between numbered pages', async () => {
    const pages = Array.from({ length: 17 }, (_, at) =>
      songs()
        .orderBy('live')
        .page(at + 1, { perPage: 5 }),
    )
    const rows = (await Promise.all(pages)).flatMap((page) => page.entries)
    expect(new Set(numbersOf(rows)).size).toBe(84)
  })

  test('are counted exactly for the master key, which Parse would give an estimate', async () => {
    // MongoDB's estimate is right unless it has crashed.
    if (DATABASE === 'postgresql')
      expect((await parse.must('GET', '/classes/Song?count=1&limit=0')).count).not.toBe(84)
    expect(await parse.client('master').collection('/classes/Song').count()).toBe(84)
  })

  test('give one row by id, or null', async () => {
    expect(await songs().getOne(`${stored[5]?.objectId}`)).toEqual(stored[5])
    expect(await songs().getOne('no/such?row')).toBeNull()
  })

  test('are told from rows by api.get', async () => {
    const api = parse.client()
    const list = await api.get('/classes/Song').resolve()
    expect(list.kind === 'collection' && (await list.toArray()).length).toBe(84)
    expect((await api.get(`${artists[0]}`).resolve()).kind).toBe('resource')
  })
})
