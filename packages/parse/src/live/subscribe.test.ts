import { type ClientEvent, createClient, type Row } from '@api-bee/core'
import { type ParseAdapterOptions, parseAdapter, subscribe } from '@api-bee/parse'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

// What a real server sends is tested in apps/compat. These are about time and odd messages.
beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

function clientOf(options?: Partial<ParseAdapterOptions>) {
  const adapter = parseAdapter({ serverUrl: 'https://127.0.0.1/parse', appId: 'app', ...options })
  return createClient({ adapter })
}

async function follow(options?: Partial<ParseAdapterOptions>) {
  const sockets: FakeSocket[] = []
  class FakeSocket extends EventTarget {
    sent: Row[] = []
    isClosed = false
    url: string
    constructor(url: string) {
      super()
      this.url = url
      sockets.push(this)
    }
    send(text: string) {
      this.sent.push(JSON.parse(text))
    }
    close() {
      this.isClosed = true
      this.dispatchEvent(new Event('close'))
    }
    say(message: unknown) {
      this.dispatchEvent(new MessageEvent('message', { data: JSON.stringify(message) }))
    }
    accept() {
      this.dispatchEvent(new Event('open'))
      this.say({ op: 'connected' })
      this.say({ op: 'subscribed' })
    }
  }
  vi.stubGlobal('WebSocket', FakeSocket)
  const api = clientOf(options)
  const heard: ClientEvent[] = []
  api.subscribe((event) => heard.push(event))
  const onError = vi.fn()
  const jazz = api.collection('/classes/Song').where({ genre: 'jazz', note: null })
  const stop = subscribe(jazz, { onError })
  await vi.advanceTimersByTimeAsync(0)
  return { api, stop, sockets, heard, onError, latest: () => sockets.at(-1) as FakeSocket }
}

test("uses the platform's socket, and the token of the moment on each connection", async () => {
  let tokens = 0
  const { latest } = await follow({ sessionToken: () => `t${++tokens}`, masterKey: 'm' })
  latest().close()
  await vi.advanceTimersByTimeAsync(500)
  latest().accept()
  const query = { className: 'Song', where: { genre: 'jazz' } }
  expect(latest().url).toBe('wss://127.0.0.1/parse/')
  expect(latest().sent).toEqual([
    { op: 'connect', applicationId: 'app', sessionToken: 't2' },
    { op: 'subscribe', requestId: 1, sessionToken: 't2', query },
  ])
})

test('waits longer after each loss, up to 30 s, until a connection has held', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(1)
  const { latest } = await follow()
  async function waitAfter(heldFor: number) {
    latest().accept()
    await vi.advanceTimersByTimeAsync(heldFor)
    latest().close()
    const lostAt = Date.now()
    await vi.advanceTimersToNextTimerAsync()
    return Date.now() - lostAt
  }
  const waits: number[] = []
  for (const heldFor of [0, 0, 0, 0, 0, 0, 0, 0, 10_000]) waits.push(await waitAfter(heldFor))
  expect(waits).toEqual([500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000, 500])
})

test('tries again if the server never answers, or the token cannot be had', async () => {
  const sessionToken = vi.fn().mockRejectedValueOnce('offline').mockResolvedValue('t')
  const { sockets, onError } = await follow({ sessionToken })
  await vi.advanceTimersByTimeAsync(32_000)
  expect(sockets.map(({ isClosed }) => isClosed)).toEqual([true, false])
  expect(onError.mock.calls).toEqual([['offline']])
})

test('leaves no timer and hears nothing more once it is reset', async () => {
  const { api, latest, heard } = await follow()
  latest().close()
  api.reset()
  latest().say({ op: 'create', object: { objectId: 'a', genre: 'jazz' } })
  expect(vi.getTimerCount()).toBe(0)
  expect(heard).toEqual([{ type: 'reset' }])
})

test('opens no socket if it is stopped while it waits for the token', async () => {
  const sessionToken = () => new Promise<string>((resolve) => setTimeout(resolve, 10, 't'))
  const { stop, sockets } = await follow({ sessionToken })
  stop()
  await vi.runAllTimersAsync()
  expect(sockets).toEqual([])
})

const SONG = { objectId: 'a', genre: 'jazz', plays: 1 }
const href = '/classes/Song/a'
const REFRESH = { type: 'invalidate', href: '/classes/Song' }

test.each<[string, unknown, object[], number]>([
  [
    'a change gives its own fields alone',
    { op: 'update', original: SONG, object: { ...SONG, plays: 2 } },
    [{ type: 'update', href, row: { href, plays: 2 }, fields: { plays: 2 } }],
    0,
  ],
  [
    'a change with no original has the row read again',
    { op: 'update', object: SONG },
    [{ type: 'invalidate', href }, REFRESH],
    0,
  ],
  [
    'a row outside the filter is passed over',
    { op: 'create', object: { ...SONG, note: '' } },
    [],
    0,
  ],
  ['a row with no id is reported', { op: 'create', object: {} }, [REFRESH], 1],
  ['a message that is no object is reported', 'hello', [REFRESH], 1],
  ["a trigger's error is reported", { op: 'error', code: 141, reconnect: false }, [REFRESH], 1],
])('%s', async (_, message, events, errors) => {
  const { latest, heard, onError } = await follow()
  latest().accept()
  latest().say(message)
  expect(heard).toEqual([REFRESH, ...events])
  expect(onError).toHaveBeenCalledTimes(errors)
  expect(latest().isClosed).toBe(false)
})

test('a row is read again if two of its changes began from the same version', async () => {
  const { latest, heard } = await follow()
  latest().accept()
  const at = (plays: number) => ({ ...SONG, plays, updatedAt: `version ${plays}` })
  latest().say({ op: 'update', original: at(1), object: at(2) })
  latest().say({ op: 'update', original: at(2), object: at(4) })
  latest().say({ op: 'update', original: at(2), object: at(3) })
  expect(heard.slice(1).map(({ type }) => type)).toEqual([
    'update',
    'update',
    'update',
    'invalidate',
  ])
})

test('says what it lacks', () => {
  vi.stubGlobal('WebSocket', undefined)
  const api = clientOf()
  expect(() => subscribe(api.collection('/classes/Song'))).toThrow('needs a WebSocket')
  expect(() => subscribe(api.collection('/classes/List/a/songs'))).toThrow('follows a class')
})
