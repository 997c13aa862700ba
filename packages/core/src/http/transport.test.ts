import { inspect } from 'node:util'
import { createClient, type HttpAdapterOptions, httpAdapter } from '@api-bee/core'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { failureOf, gate, neverAnswer, type Reply, serve } from '../../test/http-server.ts'
import { supervised } from '../adapter/supervisor.ts'
import { findJsonFault } from './json-fault.ts'

const clientOf = (options: HttpAdapterOptions) => createClient({ adapter: httpAdapter(options) })
const to = (location: string, status: number) => ({ status, headers: { location } })
const until = (check: () => void) => vi.waitFor(check, 20_000)

afterEach(() => {
  vi.unstubAllGlobals()
})

describe('a status', () => {
  test('of 410 is not_found, and keeps its status', async () => {
    const api = clientOf(await serve({ status: 410 }))
    expect(await api.collection('/issues').getOne(204)).toBeNull()
    const error = await failureOf(api.resource('/issues/204').load())
    expect(error).toMatchObject({ code: 'not_found', status: 410 })
  })

  test('that is named as unauthorized renews the credentials', async () => {
    const server = await serve({ status: 403 }, { body: 1 })
    const onUnauthorized = vi.fn()
    await httpAdapter({ ...server, onUnauthorized, unauthorizedStatuses: [403] }).request('/a')
    expect(onUnauthorized).toHaveBeenCalledTimes(1)
  })

  test("gets its code from the dialect's rules", async () => {
    const code = ({ status }: { status: number }) => (status === 403 ? 'not_found' : undefined)
    const server = await serve({ status: 403 }, { status: 409 })
    const adapter = httpAdapter({ ...server, dialect: { connect: () => ({}), rules: { code } } })
    expect((await failureOf(adapter.request('/a'))).code).toBe('not_found')
    expect((await failureOf(adapter.request('/a'))).code).toBe('conflict')
  })

  test('of 406 widens Accept, once for the adapter', async () => {
    const server = await serve(({ headers }) => ({
      status: headers.accept?.includes('*') ? 200 : 406,
    }))
    const adapter = httpAdapter({ ...server, retry: 0 })
    await adapter.request('/a')
    await adapter.post('/a', {})
    expect(server.requests).toHaveLength(3)
  })

  test('for a long URL says so', async () => {
    const ids = Array.from({ length: 3000 }, (_, id) => id)
    const list = clientOf({ ...(await serve({})), retry: 0 }).collection('/a')
    const error = await failureOf(list.where({ id: { $in: ids } }).page(1))
    expect(error.message).toMatch(/the URL is too long \(\d+ characters\)/)
  })

  test("comes with the answer's headers, which stay out of logs", async () => {
    const server = await serve({ status: 403, headers: { 'x-request-id': 'r-77' } })
    const error = await failureOf(httpAdapter(server).request('/a'))
    expect(error.headers?.get('x-request-id')).toBe('r-77')
    expect(inspect(error)).not.toContain('r-77')
  })
})

test('a weak ETag is sent where the request says that the server takes one', async () => {
  const server = await serve({})
  const adapter = httpAdapter({ ...server, conditionalWrites: true })
  await adapter.patch('/a', {}, { etag: 'W/"58"', weakEtag: true })
  expect(server.requests[0]?.headers['if-match']).toBe('W/"58"')
})

describe('a body', () => {
  const read = async (reply: Reply) => (await httpAdapter(await serve(reply)).request('/a')).body

  test('in UTF-8 under another label reads as UTF-8', async () => {
    const headers = { 'content-type': 'application/json; charset=ISO-8859-1' }
    expect(await read({ headers, body: '"Zoë"' })).toBe('Zoë')
    expect(await read({ headers, body: Buffer.from('"Zoë"', 'latin1') })).toBe('Zoë')
  })

  test.each([
    ['{"a":1,\n}', 'unexpected "}" at line 2, column 1'],
    ['[1, NaN]', 'unexpected "NaN" at line 1, column 5'],
    ['{"a":[', 'unexpected end at line 1, column 7'],
  ])('of %j is called malformed, with the place', async (body, fault) => {
    expect((await failureOf(read({ body }))).message).toContain(`malformed JSON: ${fault}`)
  })

  test('has a fault exactly when it does not parse', () => {
    const unit = fc.constantFrom(...'{}[],:" 1-\\'.split(''), '"a"', 'null', '"a":')
    const property = fc.property(fc.string({ unit, maxLength: 7 }), (text) => {
      const parse = () => JSON.parse(text)
      if (findJsonFault(text)) expect(parse).toThrow()
      else parse()
    })
    fc.assert(property, { seed: 1, numRuns: 3000 })
  })

  test('reads with no TextDecoder', async () => {
    const fetch = async () => response
    const response = new Response('{"name":"Zoë"}')
    vi.stubGlobal('TextDecoder', undefined)
    const adapter = httpAdapter({ baseUrl: 'https://shop.test', fetch })
    expect((await adapter.request('/a')).body).toEqual({ name: 'Zoë' })
  })

  test('reads from a fetch that has no streams, within maxBodyBytes', async () => {
    const response = { status: 200, headers: new Headers(), text: async () => '[1, 2]' }
    const options = { baseUrl: 'https://shop.test', fetch: async () => response as Response }
    expect((await httpAdapter(options).request('/a')).body).toEqual([1, 2])
    const error = await failureOf(httpAdapter({ ...options, maxBodyBytes: 5 }).request('/a'))
    expect(error.code).toBe('limit')
  })
})

describe('a redirected write', () => {
  test("that continues as a GET keeps its headers, less the body's and conditions", async () => {
    const server = await serve(to('/invoices/88', 303), {})
    const headers = { Accept: 'application/vnd.api+json', 'Content-Type': 'text/x', 'x-own': '1' }
    await httpAdapter({ ...server, conditionalWrites: true }).post(
      '/a',
      {},
      { headers, etag: '"1"' },
    )
    const sent = server.requests[1]?.headers
    expect(sent).toMatchObject({ accept: headers.Accept, 'x-own': '1' })
    expect([sent?.['content-type'], sent?.['if-match']]).toEqual([undefined, undefined])
  })

  async function create(platform: string, ...replies: Reply[]) {
    const server = await serve(...replies)
    if (platform === 'a browser') vi.stubGlobal('location', { href: server.origin })
    return clientOf(server).collection('/products').create({ title: 'New' })
  }

  test.each<[string, number, string, unknown]>([
    ['a browser', 301, '/api/products/', { count: 0, results: [] }],
    ['a browser', 301, '/api/products/', { href: '/products', total_entries: 0 }],
    ['a browser', 301, '/v2/goods', [{ id: 1, title: 'New' }]],
    ['a browser', 302, '/api/me', { id: 4, name: 'Ann' }],
    ['Node', 302, '/api/products/', []],
    ['Node', 303, '/login?next=1', { message: 'Sign in' }],
  ])('fails in %s if a %i to %s gives %j', async (platform, status, target, body) => {
    const error = await failureOf(create(platform, to(target, status), { body }))
    expect(error.code).toBe('bad_response')
    expect(error.message).toContain('was redirected to')
  })

  test.each<[string, number, string, Reply]>([
    ['a browser', 307, '/api/products/', { body: { id: 9 } }],
    ['a browser', 308, '/v2/goods', { status: 201, body: { id: 9 } }],
    ['a browser', 303, '/api/products/9', { body: { id: 9, title: 'NEW' } }],
    ['Node', 302, '/api/products/9', { body: { id: 9 } }],
  ])('succeeds in %s if a %i to %s gives %j', async (platform, status, target, reply) => {
    expect(await create(platform, to(target, status), reply)).toMatchObject({ href: '/products/9' })
  })
})

describe('writes in flight', () => {
  const updates = (api: ReturnType<typeof clientOf>, count: number) =>
    Array.from({ length: count }, (_, id) => api.resource(`/notes/${id}`).update({ done: true }))

  async function held() {
    const { opened, open } = gate()
    const server = await serve(async ({ method }) => {
      if (method !== 'GET') await opened
      return { body: {} }
    })
    return { ...server, open }
  }

  test.each([
    [undefined, 4],
    [7, 7],
  ])('with writeConcurrency %s are %i, and reads pass them', async (writeConcurrency, most) => {
    const server = await held()
    const api = clientOf({ ...server, writeConcurrency })
    const writes = updates(api, 12)
    await until(() => expect(server.requests).toHaveLength(most))
    await api.resource('/me').load()
    expect(server.requests).toHaveLength(most + 1)
    server.open()
    await Promise.all(writes)
    expect(server.requests).toHaveLength(13)
  })

  test('time out one and all on a server that hangs', async () => {
    const api = clientOf({ ...(await serve(neverAnswer)), timeout: 30 })
    const errors = await Promise.all(updates(api, 9).map(failureOf))
    expect(errors.map(({ code }) => code)).toEqual(Array(9).fill('timeout'))
  })

  test('are all that leave once the client is reset', async () => {
    const server = await held()
    const api = clientOf(server)
    const outcomes = Promise.allSettled(updates(api, 12))
    await until(() => expect(server.requests).toHaveLength(4))
    api.reset()
    server.open()
    expect((await outcomes).slice(4)).toMatchObject(Array(8).fill({ reason: { code: 'conflict' } }))
    expect(server.requests).toHaveLength(4)
  })

  test('are not replayed under the credentials that follow a reset', async () => {
    const server = await serve({ status: 401 }, {})
    const api = clientOf({ ...server, onUnauthorized: () => api.reset() })
    expect((await failureOf(api.resource('/notes/1').remove())).code).toBe('conflict')
    expect(server.requests).toHaveLength(1)
  })

  test('give their place to the next when one that waits is aborted', async () => {
    const server = await held()
    const adapter = httpAdapter({ ...server, writeConcurrency: 1 })
    const controller = new AbortController()
    const first = adapter.post('/a')
    const second = adapter.post('/b', {}, { signal: controller.signal })
    const third = adapter.post('/c')
    controller.abort('left')
    await expect(second).rejects.toBe('left')
    server.open()
    await Promise.all([first, third])
    expect(server.log()).toEqual(['POST /api/a', 'POST /api/c'])
  })

  test('leave room for onUnauthorized, and the rest wait for it', async () => {
    const server = await serve(({ url, headers }) => ({
      status: url.endsWith('token') || headers.token === 'new' ? 204 : 401,
    }))
    let token = 'old'
    const api = createClient({
      adapter: httpAdapter({
        ...server,
        headers: () => ({ token }),
        async onUnauthorized(): Promise<void> {
          await api.adapter.post('/token')
          token = 'new'
        },
      }),
    })
    await Promise.all(updates(api, 20))
    expect(server.requests).toHaveLength(4 + 1 + 20)
  })
})

test('a supervisor hears of each 429 and 503, and holds the retry back', async () => {
  const server = await serve({ status: 429 }, { status: 500 }, { status: 503 }, { body: [] })
  const api = clientOf({ ...server, retry: { delay: 1, limit: 3 } })
  const heard: string[] = []
  const supervisor = {
    onPushback: ({ status }: { status: number }) => void heard.push(`${status}`),
    async beforeRetry() {
      await new Promise((resolve) => setTimeout(resolve, 20))
      heard.push(`after ${server.requests.length}`)
    },
  }
  await supervised(undefined, supervisor, (signal) => api.collection('/a').page(1, { signal }))
  expect(heard).toEqual(['429', 'after 1', '503', 'after 3'])
})
