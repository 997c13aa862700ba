// @vitest-environment jsdom
import { createRequire } from 'node:module'
import type { Client, ClientEvent, Collection, Filter, Row } from '@api-bee/core'
import { type SubscribeOptions, subscribe } from '@api-bee/parse'
import { ApiBeeProvider, useCollection, useResource } from '@api-bee/react'
import { cleanup, renderHook, waitFor } from '@testing-library/react'
import type { ReactNode } from 'react'
import { afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import type WebSocket from 'ws'
import { parseForTests, pointer, type User } from './server.ts'

// Under jsdom, an import would give the package's stub for browsers.
const NodeSocket: typeof WebSocket = createRequire(import.meta.url)('ws')

const CLASSES = ['Song', 'Note', 'Missed', 'Ended', 'Filtered', 'Shut', 'Liked']
const parse = parseForTests({
  liveQuery: { classNames: CLASSES },
  startLiveQueryServer: true,
  liveQueryServerOptions: { keyPairs: { clientKey: 'ck' } },
})
const eventually = (check: () => void) => waitFor(check, { timeout: 20_000 })
const clientOf = (as: User | null = null) =>
  parse.client(as, { headers: { 'X-Parse-Client-Key': 'ck' } })

afterEach(cleanup)
beforeAll(async () => {
  for (const name of CLASSES) {
    const types = { title: 'String', genre: 'String', note: 'String', plays: 'Number' }
    const links = { artist: 'Pointer<Artist>', tags: 'Array', at: 'Date' }
    await parse.createClass(
      name,
      { ...types, ...links },
      name === 'Shut' ? { find: {} } : undefined,
    )
  }
})

/** Subscribes, waits until it is live, and keeps what the client's subscribers hear. */
async function follow(collection: Collection, options?: SubscribeOptions) {
  const sockets: WebSocket[] = []
  const network = { isDown: false }
  class Watched extends NodeSocket {
    constructor(url: string) {
      super(url)
      sockets.push(this)
      if (network.isDown) queueMicrotask(() => this.terminate())
    }
  }
  const statuses: string[] = []
  const onStatus = (status: string) => statuses.push(status)
  const stop = subscribe(collection, { WebSocket: Watched, onStatus, ...options })
  onTestFinished(stop)
  await eventually(() => expect(statuses).not.toEqual([]))
  const heard: ClientEvent[] = []
  collection.client.subscribe((event) => heard.push(event))
  return { stop, statuses, sockets, network, heard }
}

function mount<T>(api: Client, useHooks: () => T) {
  const wrapper = ({ children }: { children: ReactNode }) => (
    <ApiBeeProvider client={api}>{children}</ApiBeeProvider>
  )
  return renderHook(useHooks, { wrapper }).result
}

function showList(rows: Collection) {
  const list = mount(rows.client, () => useCollection(rows.orderBy('title')).entries)
  const shows = (titles: string) =>
    eventually(() => expect(list.current.map(({ title }) => title).join('')).toBe(titles))
  return { list, shows }
}

test('a mounted list follows rows that are created, changed, removed, enter and leave', async () => {
  const artist = pointer(`${await parse.insert('Artist', [{ name: 'Ella' }])}`)
  const [b = '', rock = ''] = await parse.insert('Song', [
    { title: 'B', genre: 'jazz', note: 'new', plays: 0, artist },
    { title: 'C', genre: 'rock' },
  ])
  const api = clientOf()
  const jazz = api.collection('/classes/Song').where({ genre: 'jazz' }).include('artist')
  await follow(jazz)
  const { list, shows } = showList(jazz)
  await shows('B')

  const [a = ''] = await parse.insert('Song', [{ title: 'A', genre: 'jazz' }])
  await shows('AB')
  await parse.must('PUT', b, { plays: { __op: 'Increment', amount: 2 }, note: { __op: 'Delete' } })
  await eventually(() => expect(list.current[1]?.plays).toBe(2))
  expect(list.current[1]).toMatchObject({ artist: { name: 'Ella' } })
  expect(list.current[1]?.note ?? null).toBeNull()
  await parse.must('PUT', rock, { genre: 'jazz' })
  await shows('ABC')
  await parse.must('PUT', a, { title: 'D' })
  await shows('BCD')
  await parse.must('PUT', b, { genre: 'rock' })
  await shows('CD')
  await parse.must('DELETE', rock)
  await shows('D')

  // Our own write comes back over the socket too.
  await jazz.create({ title: 'E', genre: 'jazz' })
  await parse.insert('Song', [{ title: 'F', genre: 'jazz' }])
  await shows('DEF')
})

test('a list ends with the right number after concurrent increments', async () => {
  const [href = ''] = await parse.insert('Liked', [{ title: 'A', plays: 0 }])
  const rows = clientOf().collection('/classes/Liked')
  const { heard } = await follow(rows)
  const { list, shows } = showList(rows)
  await shows('A')
  const like = () => parse.must('PUT', href, { plays: { __op: 'Increment', amount: 1 } })
  await Promise.all(Array.from({ length: 20 }, like))
  await eventually(() => expect(heard.filter(({ type }) => type === 'update')).toHaveLength(20))
  await eventually(() => expect(list.current[0]?.plays).toBe(20))
})

test('a row shows only while its ACL lets the user read it', async () => {
  const [ann, bob] = [await parse.signUp('ann'), await parse.signUp('bob')]
  const only = (user: User) => ({ ACL: { [user.id]: { read: true } } })
  const notes = clientOf(ann).collection('/classes/Note')
  const { heard } = await follow(notes)
  const other = await follow(clientOf(bob).collection('/classes/Note'))
  const { shows } = showList(notes)

  const [bobs = ''] = await parse.insert('Note', [{ title: 'B', note: 'secret', ...only(bob) }])
  const [anns = ''] = await parse.insert('Note', [{ title: 'A', ...only(ann) }])
  await shows('A')
  await eventually(() => expect(other.heard).toMatchObject([{ row: { href: bobs } }]))
  expect(heard).toMatchObject([{ type: 'create', row: { href: anns } }])

  await parse.must('PUT', anns, { note: 'secret', ...only(bob) })
  await shows('')
  await parse.must('PUT', bobs, { note: 'shared', ...only(ann) })
  await shows('B')
  await parse.must('PUT', anns, { note: 'back', ...only(ann) })
  await shows('AB')
  expect(JSON.stringify(heard)).not.toContain('secret')
})

test('after a lost connection, lists and opened rows catch up and go on', async () => {
  const [a = '', b = ''] = await parse.insert('Missed', [{ title: 'A' }, { title: 'B' }])
  const rows = clientOf().collection('/classes/Missed')
  const { statuses, sockets, network } = await follow(rows)
  const screen = mount(rows.client, () => ({
    list: useCollection(rows.orderBy('title')).entries.map(({ title }) => title),
    opened: useResource(a).data?.title,
  }))
  await eventually(() => expect(screen.current).toEqual({ list: ['A', 'B'], opened: 'A' }))

  network.isDown = true
  sockets[0]?.terminate()
  await parse.must('PUT', a, { title: 'Z' })
  await parse.must('DELETE', b)
  await eventually(() => expect(sockets.length).toBeGreaterThan(1))
  network.isDown = false
  await eventually(() => expect(screen.current).toEqual({ list: ['Z'], opened: 'Z' }))
  expect(statuses.at(-1)).toBe('live')
  await parse.insert('Missed', [{ title: 'C' }])
  await eventually(() => expect(screen.current.list).toEqual(['C', 'Z']))
})

test.each(['stop', 'reset'])('%s closes the socket', async (way) => {
  const api = clientOf()
  const { stop, statuses, sockets } = await follow(api.collection('/classes/Ended'))
  if (way === 'stop') stop()
  else api.reset()
  await eventually(() => expect(sockets[0]?.readyState).toBe(NodeSocket.CLOSED))
  expect(statuses).toEqual(['live', 'stopped'])
})

test("a filter is heard of for the rows that a read finds, whatever LiveQuery's own rules", async () => {
  const [artist = ''] = await parse.insert('Artist', [{}])
  const filters: Filter[] = [
    { genre: null },
    { genre: { $ne: 'jazz' }, plays: { $gte: 1 } },
    { title: { $contains: 'LAMP' } },
    { tags: 'live', artist: { href: artist } },
    { tags: { $in: ['live', 'demo'] } },
    { at: { $gte: new Date('2024-01-01') } },
    { $or: [{ plays: 0 }, { note: { $exists: true } }] },
  ]
  const at = (iso: string) => ({ __type: 'Date', iso: new Date(iso).toJSON() })
  const rows: Row[] = [
    { title: 'red lamp', plays: 0, at: at('2023-01-01'), tags: ['demo'] },
    { title: 'lamps', genre: 'rock', plays: 2, tags: ['live'], artist: pointer(artist) },
    { genre: 'jazz', plays: 5, note: '', at: at('2024-06-01'), tags: [] },
  ]
  const lists = filters.map((where) => clientOf().collection('/classes/Filtered').where(where))
  const followed = await Promise.all(lists.map((list) => follow(list)))
  await parse.insert('Filtered', rows)
  for (const [index, list] of lists.entries()) {
    const found = (await list.toArray()).map(({ href }) => href).sort()
    const heard = () => followed[index]?.heard.map((event) => 'row' in event && event.row.href)
    expect(found).not.toEqual([])
    await eventually(() => expect(heard()?.sort()).toEqual(found))
  }
})

test.each([
  ['a class that the user may not read', () => clientOf().collection('/classes/Shut'), 119],
  ['a missing client key', () => parse.client().collection('/classes/Song'), 4],
])('%s ends it with an error', async (_, collection, code) => {
  const onError = vi.fn()
  const { statuses } = await follow(collection(), { onError })
  expect(statuses).toEqual(['stopped'])
  expect(onError.mock.calls).toMatchObject([[{ code: 'http', body: { code } }]])
})
