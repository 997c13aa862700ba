import {
  createClient,
  httpAdapter,
  memoryAdapter,
  type ReadRequest,
  type WalkProgress,
} from '@api-bee/core'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { settle } from '../../test/adapters.ts'
import { hrefs, modelServer } from '../../test/model-server.ts'

describe('laziness', () => {
  test.each(['page', 'offset', 'cursor'] as const)(
    'take(10) is one request by %s',
    async (paging) => {
      const { collection, requests, original } = modelServer({ rows: 500, paging, defaultSize: 3 })
      expect(hrefs(await collection.take(10))).toEqual(original.slice(0, 10))
      expect(requests).toMatchObject([{ perPage: 10 }])
    },
  )

  test('take(0) asks for nothing, and first() for one row', async () => {
    const { collection, requests } = modelServer({ rows: 5 })
    expect(await collection.take(0)).toEqual([])
    expect(await collection.first()).toEqual({ href: '/rows/1' })
    expect(requests).toMatchObject([{ perPage: 1 }])
  })

  test('skip goes straight to its page', async () => {
    const { collection, requests, original } = modelServer({ rows: 500 })
    expect(hrefs(await collection.skip(300).take(10))).toEqual(original.slice(300, 310))
    expect(requests).toMatchObject([{ page: 31, perPage: 10 }])
  })

  test('count() asks for the smallest page, and walks only with no total', async () => {
    const counted = modelServer({ rows: 250 })
    expect(await counted.collection.count()).toBe(250)
    expect(counted.requests).toMatchObject([{ perPage: 1 }])
    const uncounted = modelServer({ rows: 250, total: false })
    expect(await uncounted.collection.count()).toBe(250)
    expect(uncounted.requests).toHaveLength(4)
  })

  test('last() jumps to the end', async () => {
    const { collection, requests } = modelServer({ rows: 5050 })
    expect(await collection.last()).toEqual({ href: '/rows/5050' })
    expect(requests).toHaveLength(2)
  })

  test('last() takes page numbers where cursors are only preferred', async () => {
    const capabilities = { paging: ['cursor', 'page'] as const }
    const { collection, requests } = modelServer({ rows: 5050, paging: 'cursor', capabilities })
    expect(await collection.last()).toEqual({ href: '/rows/5050' })
    expect(requests).toHaveLength(2)
  })

  test('nothing past expectedRows is requested ahead', async () => {
    const { collection, requests } = modelServer({ rows: 500 })
    await collection.take(30, { perPage: 10, concurrency: 6, expectedRows: 30 })
    expect(requests).toHaveLength(3)
  })

  test('an empty collection has one empty page, and no first or last row', async () => {
    const { collection } = modelServer({ rows: 0 })
    const pages = []
    for await (const page of collection.pages()) pages.push(page)
    expect(pages).toMatchObject([{ entries: [], page: 1, totalPages: 1, hasNextPage: false }])
    expect([await collection.first(), await collection.last()]).toEqual([null, null])
  })

  test('an embedded page costs no request, and the rest follow on from it', async () => {
    const { api, rows, requests, original } = modelServer({ rows: 7, statesSize: false })
    const embedded = api.collection({ href: '/rows', total_entries: 7, entries: rows.slice(0, 3) })
    expect(await embedded.first()).toEqual(rows[0])
    expect(await embedded.count()).toBe(7)
    expect(requests).toEqual([])
    expect(hrefs(await embedded.toArray())).toEqual(original)
    expect(requests).toMatchObject([
      { page: 2, perPage: 3 },
      { page: 3, perPage: 3 },
    ])
    for (const perPage of [2, 5]) {
      expect(hrefs(await embedded.toArray({ perPage }))).toEqual(original)
      expect(hrefs(await embedded.toArray({ perPage, drift: 'verify' }))).toEqual(original)
    }
  })

  test('a bare array is read once and cut into pages', async () => {
    const get = vi.fn(() => [1, 2, 3, 4, 5].map((id) => ({ id })))
    const pages = []
    const collection = createClient({ adapter: { get } }).collection('/rows')
    for await (const page of collection.pages({ perPage: 2 })) pages.push(page.entries.length)
    expect(pages).toEqual([2, 2, 1])
    expect(get).toHaveBeenCalledOnce()
  })
})

test('rows come in order to calls that do not wait for one another, and none after return', async () => {
  const { collection, original } = modelServer({ rows: 25 })
  const rows = collection.entries()
  const results = await Promise.all(original.slice(0, 13).map(() => rows.next()))
  expect(results.map(({ value }) => value?.href)).toEqual(original.slice(0, 13))
  expect((await rows.next()).value?.href).toBe(original[13])
  await rows.return()
  expect(await rows.next()).toEqual({ done: true, value: undefined })
})

describe('concurrency', () => {
  /** A server whose answers after the first wait until the test lets them go. */
  function gated(options: { paging?: 'page' | 'offset'; concurrency?: number } = {}) {
    const waiting: { request: ReadRequest; release: () => void }[] = []
    const model = modelServer({
      rows: 200,
      paging: options.paging ?? 'page',
      capabilities: { concurrency: options.concurrency },
      before: (_, turn, request) =>
        turn &&
        new Promise<void>((release) => {
          waiting.push({ request, release })
          request.signal?.addEventListener('abort', () => release())
        }),
    })
    return { ...model, waiting }
  }

  test.each([
    ['page', 'auto', undefined, 6],
    ['page', 'verify', undefined, 6],
    ['offset', 'auto', undefined, 6],
    ['page', 'auto', 2, 2],
  ] as const)(
    'by %s under %s, limit %s: %i in flight, rows in order',
    async (paging, drift, concurrency, most) => {
      const { collection, waiting, original } = gated({ paging, concurrency })
      const rows = collection.toArray({ drift })
      const batches = []
      for (await settle(); waiting.length; await settle()) {
        batches.push(waiting.length)
        for (const { release } of waiting.splice(0).reverse()) release()
      }
      expect(new Set(batches.slice(0, 3))).toEqual(new Set([most]))
      expect(hrefs(await rows)).toEqual(original)
    },
  )

  test('a slow consumer holds the walk back', async () => {
    const { collection, requests } = modelServer({ rows: 200 })
    const pages = collection.pages({ concurrency: 3 })
    await pages.next()
    await pages.next()
    await settle()
    expect(requests).toHaveLength(4)
  })

  test('leaving a loop aborts what is in flight and asks for nothing more', async () => {
    const { collection, waiting, requests } = gated()
    void settle().then(() => waiting[0]?.release())
    for await (const page of collection.pages({ concurrency: 3 })) if (page.page === 2) break
    await settle()
    expect(requests).toHaveLength(4)
    expect(waiting.slice(1).map(({ request }) => request.signal?.aborted)).toEqual([true, true])
  })

  test("an abort rejects with the signal's reason and reaches every request", async () => {
    const { collection, waiting } = gated()
    const controller = new AbortController()
    const rows = collection.toArray({ signal: controller.signal })
    await settle()
    controller.abort('enough')
    await expect(rows).rejects.toBe('enough')
    expect(waiting.map(({ request }) => request.signal?.aborted)).toEqual(Array(6).fill(true))
  })

  test('a page that fails ahead of the consumer is reported when it is reached', async () => {
    const { collection } = modelServer({
      rows: 50,
      before: (_, __, { page }) => page === 4 && Promise.reject(new Error('down')),
    })
    const given = []
    const walk = async () => {
      for await (const row of collection.entries({ concurrency: 6 })) given.push(row)
    }
    await expect(walk()).rejects.toThrow('down')
    expect(given).toHaveLength(30)
  })
})

test('over HTTP, a passing failure repeats that page only', async () => {
  const asked: number[] = []
  const fetch = async (url: string) => {
    const page = Number(new URL(url).searchParams.get('page'))
    const isFirstTry = !asked.includes(page)
    asked.push(page)
    if (page === 3 && isFirstTry) return new Response(null, { status: 503 })
    return Response.json({ entries: [{ id: page }], total_entries: 5, per_page: 1 })
  }
  const adapter = httpAdapter({
    baseUrl: 'https://api.example',
    fetch,
    retry: { limit: 1, delay: 1 },
  })
  const rows = await createClient({ adapter }).collection('/rows').toArray()
  expect(rows.map((row) => row.id)).toEqual([1, 2, 3, 4, 5])
  expect(asked.toSorted()).toEqual([1, 2, 3, 3, 4, 5])
})

test('onProgress reports rows, pages and the total', async () => {
  const reports: WalkProgress[] = []
  const { collection } = modelServer({ rows: 25 })
  await collection.skip(10).toArray({ perPage: 10, onProgress: (report) => reports.push(report) })
  expect(reports).toEqual([
    { rows: 10, pages: 1, total: 15 },
    { rows: 15, pages: 2, total: 15 },
  ])
})

test('a schema runs on the rows that are handed out', async () => {
  const api = createClient({ adapter: memoryAdapter({ rows: [{ id: 1, n: '1' }, { id: 2 }] }) })
  const rows = api.collection('/rows', { schema: z.object({ n: z.string().transform(Number) }) })
  expect(await rows.first()).toMatchObject({ n: 1 })
  expect(await rows.count()).toBe(2)
  await expect(rows.toArray()).rejects.toMatchObject({ code: 'validation' })
})

test.each([{ perPage: 0 }, { perPage: 1.5 }, { concurrency: 0 }, { drift: 'yes' }])(
  'the option %o is refused by name',
  async (options) => {
    await expect(
      modelServer({ rows: 1 }).collection.toArray(options as never),
    ).rejects.toMatchObject({
      code: 'invalid_argument',
      message: expect.stringContaining(Object.keys(options)[0] as string),
    })
  },
)
