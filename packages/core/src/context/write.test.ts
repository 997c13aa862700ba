import {
  type ClientEvent,
  createClient,
  httpAdapter,
  type Row,
  removeMany,
  withMeta,
} from '@api-bee/core'
import { describe, expect, it, vi } from 'vitest'
import { clientOn, failureOf, gate, settle } from '../../test/adapters.ts'
import { serve } from '../../test/http-server.ts'

/** Updates a row on a server that gives `answer`, and `stored` to any read. */
async function update(source: string | Row, patch: Row, answer: unknown, stored: unknown = null) {
  const { api, reads } = clientOn({ get: () => stored, update: () => answer })
  const events: ClientEvent[] = []
  api.subscribe((event) => events.push(event))
  const handle = api.resource(source as string)
  await handle.update(patch)
  const [event] = events as Extract<ClientEvent, { row: unknown }>[]
  return { event, row: event?.row, href: handle.href, reads: reads.length }
}

describe("an update's answer", () => {
  it.each<[string, Row]>([
    ['/cities/31', { id: 31, size: 9 }],
    ['/cities/oslo', { id: 31, slug: 'oslo' }],
    ['/issues/7', { id: 27, number: 7 }],
    ['/posts/7-hello', { id: 7 }],
    ['/Books(7)', { id: 7 }],
    ['/me', { id: 5, note: 'new' }],
    ['/things/a1', { id: 5, href: '/things/a1' }],
  ])('at %s is the row if it is %j', async (href, answer) => {
    const result = await update(href, { note: 'new' }, answer)
    expect(result).toMatchObject({ href, reads: 0 })
    expect(result.row).toEqual({ ...answer, href })
  })

  it.each<[string | Row, Row]>([
    ['/machines/15', { id: 'op-3', state: 'accepted' }],
    ['/machines/15', { id: 88, machine_id: 15 }],
    ['/machines/15', { id: 88, href: '/jobs/88' }],
    ['/machines/15', { id: 'op-3', power: 'queued' }],
    [
      { href: '/machines/15', id: 15 },
      { href: '/machines/15', id: 'op-3', power: 'on' },
    ],
  ])('for %j is not the row if it is the job %j', async (source, job) => {
    const { row } = await update(source, { power: 'on' }, job, { id: 15, power: 'off' })
    expect(row).toEqual({ href: '/machines/15', power: 'on' })
  })

  it('is checked by a read where it could be either', async () => {
    const stored = { id: 5, email: 'a@x' }
    expect((await update('/me', { email: 'A@x' }, stored, stored)).row).toMatchObject(stored)
  })

  it('is never the row with a 202, and nothing is read back', async () => {
    const server = await serve({ status: 202, body: { id: 15, power: 'off', state: 'queued' } })
    const api = createClient({ adapter: httpAdapter(server) })
    const row = await api.resource('/machines/15').update({ power: 'on' })
    expect(row).toEqual({ href: '/machines/15', power: 'on' })
    expect(server.requests).toHaveLength(1)
  })

  it('leaves a Date that was sent a Date', async () => {
    const starts = new Date(0)
    const { event } = await update('/talks/1', { starts, unset: undefined }, undefined)
    expect(event?.fields.starts).toBe(starts)
    expect(event?.row).toStrictEqual({ href: '/talks/1', starts })
  })

  it.each([
    { ok: false },
    { success: false, reason: 'x' },
    { data: null, errors: [{ message: 'No' }] },
  ])('that says %j is a failure', async (body) => {
    const error = await failureOf(() => update('/notes/1', { title: 'x' }, body))
    expect(error).toMatchObject({ code: 'validation', body })
  })

  it.each([
    { id: 1, success: false },
    { errors: [] },
    { error: null },
    { saved: 3, errors: ['x'] },
  ])('that says %j is no failure', async (body) => {
    expect((await update('/notes/1', { title: 'x' }, body)).event?.type).toBe('update')
  })
})

it('does not take the job that answers a create for the new row', async () => {
  const job = { status: 202, headers: { location: '/jobs/3' }, body: { id: 3, state: 'queued' } }
  const server = await serve(job, { status: 202, body: { id: 4, name: 'db' } })
  const machines = createClient({ adapter: httpAdapter(server) }).collection('/machines')
  expect(await machines.create({ name: 'db' })).toEqual({ name: 'db' })
  expect(await machines.create({ name: 'db' })).toMatchObject({ href: '/machines/4' })
})

describe('an update that changes where the row is', () => {
  it.each<[string | Row, Row, unknown, string]>([
    ['/seats/A1', { id: 'B4' }, { id: 'B4' }, '/seats/B4'],
    ['/seats/A1/', { id: 'B4' }, undefined, '/seats/B4/'],
    [{ href: '/seats/A1', id: 'A1' }, { id: 'B 4' }, undefined, '/seats/B%204'],
    ['/cities/oslo', { slug: 'bergen' }, { id: 31, slug: 'bergen' }, '/cities/bergen'],
    ['/branches/dev', { name: 'next' }, { name: 'next' }, '/branches/next'],
    ['/branches/dev', { name: 'next' }, { href: '/branches/next' }, '/branches/next'],
    ['/posts/old', { title: 'New' }, { href: '/posts/new-2' }, '/posts/new-2'],
    ['/dirs/1/files/3', { dir: 2 }, { id: 3, href: '/dirs/2/files/3' }, '/dirs/2/files/3'],
  ])('moves %j with %j, answered by %j, to %s', async (source, patch, answer, href) => {
    const result = await update(source, patch, answer)
    expect([result.href, result.row?.href]).toEqual([href, href])
    expect(result.event?.href).toBe(typeof source === 'string' ? source : source.href)
  })

  it.each<[string, Row, Row | undefined]>([
    ['/account/profile', { id: 5, name: 'Ann' }, { id: 5, name: 'Ann' }],
    ['/users/me', { id: 5 }, { id: 5, href: '/users/5' }],
    ['/user', { login: 'ann' }, { login: 'ann', href: '/users/ann' }],
    ['/cities/oslo', { size: 1 }, { id: 31, slug: 'oslo', href: '/cities/31' }],
    ['/cities/31', { slug: 'bergen' }, undefined],
    ['/cities/x1', { id: 'x2' }, undefined],
  ])('leaves a handle at %s after %j, answered by %j', async (href, patch, answer) => {
    expect((await update(href, patch, answer, answer ?? { id: 'x1' })).href).toBe(href)
  })

  it('takes waiting writes and the ETag along, and frees the old href', async () => {
    const { calls, wait } = gate()
    const { api } = clientOn({ get: vi.fn(), update: wait })
    const other = api.resource('/branches/dev')
    void api.resource('/branches/dev').update({ name: 'next' })
    void other.update({ note: 'second' })
    await settle()
    calls[0]?.resolve(withMeta({ href: '/branches/next' }, { etag: '"2"' }))
    await settle()
    void api.resource('/branches/next').update({ note: 'third' })
    void api.resource('/branches/dev').update({ note: 'a new branch' })
    await settle()
    expect(calls.slice(1).map(({ args }) => args)).toMatchObject([
      ['/branches/next', { note: 'second' }, { etag: '"2"' }],
      ['/branches/dev', { note: 'a new branch' }, {}],
    ])
    expect(other.href).toBe('/branches/next')
  })
})

it("sends a listed row's own ETag, but not one that a write has replaced", async () => {
  const sent: unknown[] = []
  const { api } = clientOn({
    get: () => [{ id: 1, version: '"a"' }],
    etagOf: (row) => row.version as string,
    update: (_href, _patch, { etag }) => withMeta(undefined, { etag: `"${sent.push(etag)}"` }),
  })
  for (const price of [1, 2]) {
    await api.collection('/books').toArray()
    await api.resource('/books/1').update({ price })
  }
  expect(sent).toEqual(['"a"', '"1"'])
})

it('leaves an instance of a class that was sent as it is', async () => {
  const rate = new (class Decimal {
    digits = [1, 5]
  })()
  expect((await update('/loans/1', { rate }, undefined)).row?.rate).toBe(rate)
})

it('neither reads nor writes the row of another kind that has the same id', async () => {
  const send = vi.fn()
  const found = [
    { type: 'album', id: 1 },
    { type: 'song', id: 1 },
  ]
  const { api, reads } = clientOn({ get: () => found, update: send, remove: send, action: send })
  const songs = (await api.collection('/find').toArray()).slice(1)
  const song = api.resource(songs[0] as { href: string })
  const uses = [song.load, song.remove, () => song.update({ a: 1 }), () => song.action('play')]
  for (const use of uses) expect((await failureOf(use)).code).toBe('unsupported')
  expect((await removeMany(api, songs)).failed).toHaveLength(1)
  expect([reads.length, send.mock.calls.length]).toEqual([1, 0])
})
