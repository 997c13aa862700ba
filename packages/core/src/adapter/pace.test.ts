import { createClient, httpAdapter, removeMany } from '@api-bee/core'
import { pageNumber } from '@api-bee/core/dialects'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { firstPace, nextPace, type Pace } from './pace.ts'

const afterRound = (pace: Pace, latency: number) =>
  Array.from({ length: pace.limit }).reduce<Pace>(
    (current) => nextPace(current, { kind: 'answer', latency, limitWhenSent: pace.limit }),
    pace,
  )
const at = (limit: number): Pace => ({ ...firstPace(), limit, bestLatency: 100 })

test.each([
  ['doubles while latency is flat', 8, 110, 16],
  ['stops at its cap', 32, 110, 48],
  ['holds while latency is in between', 8, 170, 8],
  ['falls to a little over the workers when latency rises', 12, 400, 5],
  ['keeps two in flight however slow the server is', 4, 9000, 2],
])('the limit %s', (_, limit, latency, expected) => {
  expect(afterRound(at(limit), latency).limit).toBe(expected)
})

test('a refusal brings the limit down to what was accepted, and it stays there for a while', () => {
  const refused = nextPace(at(8), { kind: 'refusal', othersInFlight: 5 })
  expect(afterRound(refused, 100).limit).toBe(5)
  expect(
    Array.from({ length: 12 }).reduce<Pace>((pace) => afterRound(pace, 100), refused).limit,
  ).toBe(6)
})

describe("concurrency: 'auto'", () => {
  beforeEach(
    () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] }),
  )
  afterEach(() => void vi.useRealTimers())

  /** 2,000 rows, ten a page, each answer taking 100 ms of one worker. */
  function serve({ workers = 1000, accepts = 1000, status = 429, dialect = {} }) {
    const seen = { most: 0, refusals: 0 }
    const freeAt = Array.from({ length: workers }, () => 0)
    let inFlight = 0
    async function fetch(url: string, { method }: RequestInit) {
      if (inFlight >= accepts) return ++seen.refusals && new Response(null, { status })
      seen.most = Math.max(seen.most, ++inFlight)
      freeAt.sort((a, b) => a - b)
      const doneAt = Math.max(freeAt[0] as number, performance.now()) + 100
      freeAt[0] = doneAt
      await new Promise((resolve) => setTimeout(resolve, doneAt - performance.now()))
      inFlight--
      if (method === 'DELETE') return new Response(null, { status: 204 })
      const first = (Number(new URL(url).searchParams.get('page')) - 1) * 10
      const data = Array.from({ length: 10 }, (_, index) => ({ id: first + index + 1 }))
      return Response.json({ data, total: 2000, per_page: 10 })
    }
    const adapter = httpAdapter({
      baseUrl: 'https://api.example',
      fetch,
      dialect: pageNumber(dialect),
    })
    return { api: createClient({ adapter }), seen }
  }

  async function finish<T>(work: Promise<T>): Promise<T> {
    let isDone = false
    const done = () => (isDone = true)
    work.then(done, done)
    while (!isDone) {
      await new Promise((resolve) => setImmediate(resolve))
      await vi.advanceTimersByTimeAsync(10)
    }
    return work
  }

  const ids = Array.from({ length: 2000 }, (_, index) => index + 1)
  const hrefs = ids.slice(0, 200).map((id) => `/rows/${id}`)
  const jobs = {
    async 'a walk'({ api }: ReturnType<typeof serve>) {
      const rows = await finish(api.collection('/rows').toArray({ concurrency: 'auto' }))
      expect(rows.map((row) => row.id)).toEqual(ids)
    },
    async 'a bulk write'({ api }: ReturnType<typeof serve>) {
      expect((await finish(removeMany(api, hrefs, { concurrency: 'auto' }))).done).toEqual(hrefs)
    },
  }

  describe.each(Object.entries(jobs))('%s', (_, run) => {
    test('grows to its cap on a server with room', async () => {
      const server = serve({})
      await run(server)
      expect(server.seen.most).toBe(48)
    })

    test('stays low on a server with three workers', async () => {
      const server = serve({ workers: 3 })
      await run(server)
      expect(server.seen.most).toBeLessThanOrEqual(16)
    })

    test('is seldom refused by a server that takes five at once', async () => {
      const server = serve({ accepts: 5 })
      await run(server)
      expect(server.seen.refusals).toBeGreaterThan(0)
      expect(server.seen.refusals).toBeLessThanOrEqual(20)
    })

    test("keeps to a dialect's own limit", async () => {
      const server = serve({ dialect: { concurrency: 3 } })
      await run(server)
      expect(server.seen.most).toBe(3)
    })
  })

  test('a walk falls back on a 503 too', async () => {
    const server = serve({ accepts: 5, status: 503 })
    await jobs['a walk'](server)
    expect(server.seen.refusals).toBeLessThanOrEqual(20)
  })
})
