// An API with the quirks of ordinary servers, and the plain pager that we must never be worse than.

import { cursor, offset, pageNumber } from '../packages/core/src/dialects/index.ts'
import { createClient, httpAdapter } from '../packages/core/src/index.ts'

export interface Thing {
  id: number
  type?: string
  name: string
}

export interface Quirks {
  paging: 'page' | 'offset' | 'cursor'
  rows: Thing[]
  perPage: number
  /** How it says that more rows follow. A cursor does so anyway. */
  sign?: 'flag' | 'link' | undefined
  /** The total that it reports for so many rows, in its nth answer. */
  total?: ((count: number, turn: number) => number) | undefined
  countsPages?: boolean
  /** Whether it states the size that it used, or echoes the one asked for. */
  size?: 'stated' | 'echoed' | undefined
  cap?: number | undefined
  /** Rows that it takes out of a page after paging. */
  hides?: ((row: Thing) => boolean) | undefined
  /** A row that it puts on top of every page. */
  pinned?: Thing | undefined
  /** What it does with a window that is not one of the plain pager's. */
  oddWindows?: 'refused' | 'rounded' | 'refusedPastEnd' | undefined
  notFoundPastEnd?: boolean
  /** Changes the rows before each answer but the first. */
  churn?: ((rows: Thing[]) => void) | undefined
}

export const things = (count: number, type?: string): Thing[] =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    ...(type && { type }),
    name: `${type ?? 'thing'} ${index + 1}`,
  }))

export const namesOf = (rows: readonly Thing[]): string[] => rows.map((row) => row.name)

/** A fresh server with these quirks, and a client on it. */
export function serveQuirks(quirks: Quirks) {
  const rows = [...quirks.rows]
  const requests: string[] = []

  async function fetch(url: string): Promise<Response> {
    if (requests.push(url) > 3000) throw new Error('The reading does not end.')
    if (requests.length > 1) quirks.churn?.(rows)
    return answer(quirks, rows, new URL(url).searchParams, requests.length)
  }

  const dialect = { page: pageNumber, offset, cursor }[quirks.paging]()
  const adapter = httpAdapter({ baseUrl: 'https://api.example', dialect, fetch, retry: 0 })
  const api = createClient({ adapter })
  return { api, list: api.collection<Thing>('/things'), rows, requests, fetch }
}

function answer(quirks: Quirks, rows: Thing[], query: URLSearchParams, turn: number): Response {
  const { paging, oddWindows, hides, pinned } = quirks
  const pageSize = Math.min(quirks.perPage, quirks.cap ?? quirks.perPage)
  const asked = Number(query.get(paging === 'page' ? 'per_page' : 'limit') ?? quirks.perPage)
  let size = Math.min(asked, quirks.cap ?? asked)
  let start = startOf(paging, rows, query, size)

  const isOdd = paging !== 'cursor' && (size !== pageSize || start % pageSize !== 0)
  const end = Math.ceil(rows.length / pageSize) * pageSize
  const isRefused =
    oddWindows === 'refused' || (oddWindows === 'refusedPastEnd' && start + size > end)
  if (isOdd && isRefused) return Response.json({ message: 'Bad window' }, { status: 400 })
  if (isOdd && oddWindows === 'rounded') {
    size = pageSize
    start = paging === 'page' ? startOf(paging, rows, query, size) : start - (start % size)
  }

  const window = rows.slice(start, start + size)
  if (quirks.notFoundPastEnd && start > 0 && window.length === 0) {
    return Response.json({ message: 'No such page' }, { status: 404 })
  }
  const hasMore = start + size < rows.length
  const total = quirks.total?.(rows.length, turn)
  const stated = quirks.size === 'echoed' ? asked : size
  return Response.json({
    data: [...(pinned ? [pinned] : []), ...window.filter((row) => !hides?.(row))],
    total,
    total_pages: quirks.countsPages && total !== undefined ? Math.ceil(total / size) : undefined,
    per_page: quirks.size && stated,
    has_more: quirks.sign === 'flag' ? hasMore : undefined,
    next: quirks.sign === 'link' ? nextLink(quirks, hasMore, start + size, size) : undefined,
    next_cursor:
      paging === 'cursor' && hasMore ? `${start + size} ${rows[start + size]?.name}` : undefined,
  })
}

/** A cursor names the next row, and falls back on its place if that row is gone. */
function startOf(paging: Quirks['paging'], rows: Thing[], query: URLSearchParams, size: number) {
  if (paging === 'page') return (Number(query.get('page') ?? 1) - 1) * size
  if (paging === 'offset') return Number(query.get('offset') ?? 0)
  const [, place = '0', name] = /^(\d+) (.*)/.exec(query.get('cursor') ?? '') ?? []
  const near = (index: number) => Math.abs(index - Number(place))
  const found = rows.flatMap((row, index) => (row.name === name && near(index) < 5 ? index : []))
  return found.sort((a, b) => near(a) - near(b))[0] ?? Number(place)
}

function nextLink({ paging }: Quirks, hasMore: boolean, start: number, size: number) {
  if (!hasMore) return null
  return paging === 'page' ? `/things?page=${start / size + 1}` : `/things?offset=${start}`
}

/**
 * Asks for page after page at one size. It goes on while a flag, link or cursor says that there is
 * more, and with none of those until the total is met, or a page is short of its size or empty.
 */
export async function readPlainly(quirks: Quirks) {
  const server = serveQuirks(quirks)
  const { paging, perPage } = quirks
  const size = Math.min(perPage, quirks.cap ?? perPage)
  const given: Thing[] = []
  for (let page = 1, token = ''; ; page++) {
    const place = {
      page: `page=${page}&per_page=${perPage}`,
      offset: `offset=${(page - 1) * size}&limit=${perPage}`,
      cursor: `cursor=${token}&limit=${perPage}`,
    }[paging]
    const response = await server.fetch(`https://api.example/things?${place}`)
    if (!response.ok) break
    const body = await response.json()
    given.push(...body.data)
    token = body.next_cursor
    const { length } = body.data
    const isShort = length === 0 || (body.per_page !== undefined && length < size)
    const goesOn = !isShort && !(page * size >= body.total)
    const said = paging === 'cursor' ? token : (body.has_more ?? body.next)
    if (!(said === undefined && paging !== 'cursor' ? goesOn : said)) break
  }
  return { ...server, given }
}

/** A small seeded generator, so that a failure can be run again by its seed. */
function randomOf(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  function next(): number {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    below,
    chance: (odds: number) => next() < odds,
    pick: <const T>(...choices: T[]) => choices[below(choices.length)] as T,
  }
}

type Random = ReturnType<typeof randomOf>

/** A server whose data holds still, with a mix of quirks under which a plain pager gets every row. */
export function stillQuirks(seed: number): Quirks {
  const random = randomOf(seed)
  const { below, chance, pick } = random
  const paging = pick('page', 'offset', 'cursor')
  const perPage = pick(2, 3, 5, 6, 8, 10, 12, 15, 20, 25)
  const sign = paging === 'cursor' ? pick('flag', undefined) : pick('flag', 'link', undefined)
  const saysMore = sign !== undefined || paging === 'cursor'
  const [every, at] = [3 + below(5), below(3)]
  const hides = saysMore && chance(0.3) ? (row: Thing) => row.id % every === at : undefined
  const cap = !hides && chance(0.25) ? 2 + below(perPage) : undefined
  const isPinned = sign && paging !== 'cursor' && !hides && !cap && chance(0.15)
  return {
    paging,
    perPage,
    sign,
    hides,
    cap,
    rows: rowsOf(random, paging === 'cursor' || (paging === 'offset' && hides !== undefined)),
    total: totalOf(random, saysMore),
    countsPages: paging === 'page' && chance(0.3),
    size: pick('stated', saysMore || !cap ? 'echoed' : 'stated', undefined),
    pinned: isPinned ? { id: 9999, name: 'pinned' } : undefined,
    oddWindows: chance(0.25) ? pick('refused', 'rounded', 'refusedPastEnd') : undefined,
    notFoundPastEnd: chance(0.2),
  }
}

function rowsOf({ below, chance }: Random, mayOverlap: boolean): Thing[] {
  const count = below(130)
  if (chance(0.15)) return [...things(count >> 1, 'folder'), ...things(count >> 1, 'file')]
  const rows = things(count)
  // Where pages may overlap, a repeat of the row just before cannot be told from that.
  const leastDistance = mayOverlap ? 30 : 1
  for (let doubles = chance(0.25) ? 1 + below(4) : 0; doubles > 0; doubles--) {
    const from = below(count - leastDistance)
    const row = rows[from]
    const isOnce = rows.filter((each) => each === row).length === 1
    if (row && isOnce && count > leastDistance)
      rows.splice(from + leastDistance + below(20), 0, row)
  }
  return rows
}

function totalOf({ below, pick }: Random, saysMore: boolean): Quirks['total'] {
  const [excess, most] = [1 + below(30), 10 + below(60)]
  const exact = (count: number) => count
  return pick<Quirks['total']>(
    undefined,
    exact,
    exact,
    (count) => count + excess,
    (_, turn) => 12_000 + ((turn * 7919) % 401),
    saysMore ? (count) => Math.min(count, most) : exact,
  )
}

/** A quirky server on which rows are inserted, deleted and moved. `moved` collects the latter. */
export function changingQuirks(seed: number, moved = new Set<Thing>()): Quirks {
  const { below, chance, pick } = randomOf(-seed - 1)
  const kinds = pick(['insert'], ['remove'], ['move'], ['insert', 'remove', 'move'])
  const odds = pick(0.2, 0.5, 0.8)
  let made = 10_000
  function churn(rows: Thing[]): void {
    if (made++ > 10_060 || !chance(odds) || rows.length === 0) return
    const kind = pick(...kinds)
    const where = pick(0, below(rows.length))
    if (kind === 'insert') rows.splice(where, 0, { id: made, name: `new ${made}` })
    else {
      const [row] = rows.splice(below(2) ? where : below(rows.length), 1) as [Thing]
      if (kind === 'remove') return
      moved.add(row)
      rows.splice(pick(0, rows.length, below(rows.length)), 0, row)
    }
  }
  return { ...stillQuirks(seed), churn }
}
