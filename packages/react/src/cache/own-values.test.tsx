import { createClient, httpAdapter, type Row } from '@api-bee/core'
import { jsonApi } from '@api-bee/core/dialects'
import {
  useCollection,
  useCreate,
  useInfiniteCollection,
  useRemove,
  useResource,
  useSuspenseResource,
  useUpdate,
} from '@api-bee/react'
import { QueryClient } from '@tanstack/react-query'
import { render, waitFor } from '@testing-library/react'
import { Suspense } from 'react'
import { describe, expect, it } from 'vitest'
import { App, Boundary, mount, step, titles } from '../../test/mount.tsx'
import { fieldIn, scripted } from '../../test/scripted.ts'
import { gatedServer } from '../../test/servers.ts'

describe('a view keeps its own values', () => {
  it('of a nested row, through reads and writes of that row', async () => {
    const food = { id: 3, name: 'Oats', grams: 1000 }
    const recipe = (id: number, grams: number) => ({
      id,
      item: { href: '/foods/3', name: food.name, grams },
    })
    const { api } = scripted({
      get: (href) => (href === '/foods/3' ? food : [recipe(1, 200), recipe(2, 350)]),
      update: (_, patch) => ({ ...Object.assign(food, patch) }),
    })
    const view = mount(api, () => ({
      items: useCollection<{ item: Row }>('/recipes').entries.map(({ item }) => item),
      food: useResource('/foods/3').data,
      update: useUpdate().mutate,
    }))
    await step()
    await step(() => view.now.update({ href: '/foods/3', patch: { name: 'Rye', grams: 900 } }))
    expect(view.history(({ items }) => items.map(({ grams }) => grams)).at(1)).toEqual([200, 350])
    expect(view.history(({ items }) => items.map(({ grams }) => grams))).toHaveLength(2)
    expect([view.now.items[0]?.name, view.now.food?.grams]).toEqual(['Rye', 900])
  })

  it('under params, and does not pass them off as a required field', async () => {
    const { api } = scripted({
      get: (href, { params }) =>
        href === '/trails' ? [{ id: 4, length: params ? 5 : 8 }] : { id: 4, length: 8 },
    })
    const view = mount(api, (href?: string) => ({
      miles: fieldIn('length')(useCollection('/trails', { params: { unit: 'mi' } })),
      row: useResource(href, { require: ['length'] }).data?.length,
    }))
    await step()
    await view.show('/trails/4')
    expect(view.history(({ row }) => row)).toEqual([undefined, 8])
    expect(view.history(({ miles }) => miles)).toEqual(['', '5'])
  })

  it('of an excerpt, which costs one more read for all rows', async () => {
    const excerpts = [1, 2].map((id) => ({ id, text: 'Dear…' }))
    const { api, reads } = scripted({
      get: (href) => (href === '/posts' ? excerpts : { text: 'Dear all, hello' }),
    })
    const view = mount(api, (href?: string) => ({
      list: fieldIn('text')(useCollection('/posts')),
      text: useResource(href).data?.text,
    }))
    await step()
    await view.show('/posts/1')
    await view.show('/posts/2')
    expect(view.now).toEqual({ list: 'Dear… Dear…', text: 'Dear all, hello' })
    expect(reads).toEqual(['/posts', '/posts/1', '/posts', '/posts/2'])
  })

  it('of rows of two kinds that share an id, and a feed shows a repeat once', async () => {
    const song = { type: 'song', id: 1, title: 'Song' }
    const { api } = scripted({ get: () => [{ type: 'album', id: 1, title: 'Album' }, song, song] })
    const view = mount(api, () => titles(useInfiniteCollection('/find')))
    await step()
    expect(view.now).toBe('Album Song')
  })

  it('that are not JSON, before and after a write', async () => {
    const row = { id: 1, starts: new Date('2026-03-03') }
    const starts = new Date('2026-03-09')
    const { api } = scripted({ get: () => [row], update: (_, patch) => ({ ...row, ...patch }) })
    const view = mount(api, () => ({ list: useCollection('/events'), update: useUpdate().mutate }))
    await step()
    const from = view.commits.length
    await step(() => view.now.update({ href: '/events/1', patch: { starts } }))
    for (const { list } of view.commits.slice(from)) {
      expect(list.entries[0]?.starts).toBeInstanceOf(Date)
    }
    expect(view.now.list.entries[0]?.starts).toEqual(starts)
  })
})

describe('a write reaches', () => {
  const hrefs = ['/cities/oslo', '/cities/31', '/cities/31?with=mayor']
  it.each(hrefs)('every name of its row from %s', async (href) => {
    const city = { id: 31, slug: 'oslo', size: 1 }
    const { api } = scripted({
      get: (at) => (at === '/cities' ? [city] : city),
      update: (_, patch) => ({ ...Object.assign(city, patch) }),
    })
    const view = mount(api, () => [
      useCollection('/cities').entries[0]?.size,
      useResource(hrefs[0]).data?.size,
      useResource(hrefs[2]).data?.size,
    ])
    await step()
    await step(() => api.resource(href).update({ size: 2 }))
    expect(view.now).toEqual([2, 2, 2])
  })

  it('a row that it moves, and so does the write behind it', async () => {
    const seat = { id: 'A1', price: 1 }
    const written: string[] = []
    const { api } = scripted({
      get: () => [seat],
      update: (href, patch) => written.push(href) && { ...Object.assign(seat, patch) },
    })
    const view = mount(api, () => ({ list: useCollection('/seats'), update: useUpdate().mutate }))
    await step()
    await step(() => {
      view.now.update({ href: '/seats/A1', patch: { id: 'B4' } })
      view.now.update({ href: '/seats/A1', patch: { price: 2 } })
    })
    expect(written).toEqual(['/seats/A1', '/seats/B4'])
    expect(view.now.list.entries).toEqual([{ href: '/seats/B4', id: 'B4', price: 2 }])
  })

  it('lists whose filter is their path, and included rows', async () => {
    const card = { href: '/cards/1', title: 'A', column: 3, queue_id: 20 }
    const { api } = scripted({
      get(href) {
        if (href === '/cards') return [{ ...card, queue: { id: card.queue_id } }]
        return href === `/columns/${card.column}/cards` ? [card] : []
      },
      update: (_, patch) => ({ ...Object.assign(card, patch) }),
    })
    const view = mount(api, () => [
      titles(useCollection('/columns/3/cards')),
      titles(useCollection('/columns/4/cards')),
      useCollection('/cards').entries[0]?.queue,
    ])
    await step()
    await step(() => api.resource(card.href).update({ column: 4, queue_id: 21 }))
    expect(view.now).toEqual(['', 'A', { id: 21 }])
  })

  it('a filtered list that lacks the row, through invalidate', async () => {
    const { api, store } = gatedServer()
    const view = mount(api, () => titles(useCollection('/products', { where: { color: 'gold' } })))
    await step()
    store.update('/products/1', { color: 'gold' })
    await step(() => api.invalidate('/products/1'))
    expect(view.now).toBe('P1')
  })
})

describe('the answer to an update', () => {
  it("is not taken for the row if it is a job's", async () => {
    const { api } = scripted({
      get: () => [{ id: 15, state: 'on', name: 'A' }],
      update: () => ({ id: 'op-3', state: 'accepted' }),
    })
    const view = mount(api, () => ({
      list: useCollection('/machines'),
      update: useUpdate().mutate,
    }))
    await step()
    await step(() => view.now.update({ href: '/machines/15', patch: { name: 'B' } }))
    expect(view.now.list.entries[0]).toMatchObject({ id: 15, state: 'on', name: 'B' })
  })

  it('reaches a row that is shown from an entry alone', async () => {
    const saved = new Date('2026-03-09')
    const entry = { href: '/notes/1', saved: new Date('2026-03-03') }
    const { api } = scripted({ get: () => null, update: () => ({ id: 1, title: 'B', saved }) })
    const view = mount(api, () => useResource(entry, { require: ['saved'] }).data?.saved)
    await step(() => api.resource(entry).update({ title: 'B' } as never))
    expect(view.now).toEqual(saved)
  })

  it("does not give a new JSON:API relation the old one's fields", async () => {
    let teamId = '8'
    async function fetch(_: unknown, init?: RequestInit) {
      const isWrite = init?.method === 'PATCH'
      if (isWrite) teamId = '9'
      const team = { type: 'teams', id: teamId }
      const relationships = { team: { data: team, links: { related: '/players/3/team' } } }
      const player = { type: 'players', id: '3', relationships }
      const included = [{ ...team, attributes: { name: teamId === '8' ? 'Reds' : 'Blues' } }]
      return Response.json(isWrite ? { data: player } : { data: [player], included })
    }
    const adapter = httpAdapter({ baseUrl: 'http://127.0.0.1', dialect: jsonApi(), fetch })
    const view = mount(createClient({ adapter }), () => ({
      team: useCollection<{ team: Row }>('/players', { include: ['team'] }).entries[0]?.team,
      update: useUpdate().mutate,
    }))
    await waitFor(() => expect(view.now.team?.name).toBe('Reds'))
    const patch = { team: { type: 'teams', id: '9' } }
    await step(() => view.now.update({ href: '/players/3', patch }))
    await waitFor(() => expect(view.now.team).toMatchObject({ id: '9', name: 'Blues' }))
    expect(view.history(({ team }) => `${team?.id} ${team?.name}`)).not.toContain('9 Reds')
  })
})

it('an edit of a pending row holds when a read brings that row first', async () => {
  const server = gatedServer({ notes: [] })
  const view = mount(server.api, () => ({
    list: useCollection('/notes'),
    create: useCreate('/notes').mutate,
    update: useUpdate().mutate,
  }))
  await step()
  server.hold(({ method }) => method === 'create')
  await step(() => view.now.create({ title: 'Old' }))
  server.waiting[0]?.apply()
  const href = view.now.list.entries[0]?.href as string
  await step(() => view.now.update({ href, patch: { title: 'New' } }))
  await step(view.now.list.refetch)
  await step(server.release)
  expect(view.history(({ list }) => titles(list))).toEqual(['', 'Old', 'New'])
})

it('a list that lags undoes no write, and is believed in the end', async () => {
  const indexed = [1, 2].map((id) => ({ id, title: `N${id}` }))
  const { api } = scripted({
    get: () => indexed,
    create: (_, fields) => ({ id: 3, ...fields }),
    update: (_, patch) => ({ id: 2, ...patch }),
    remove: () => undefined,
  })
  const view = mount(api, () => ({
    list: titles(useCollection('/notes')),
    create: useCreate('/notes').mutate,
    update: useUpdate().mutate,
    remove: useRemove().mutate,
  }))
  await step()
  await step(() => {
    view.now.remove('/notes/1')
    view.now.create({ title: 'New' })
    view.now.update({ href: '/notes/2', patch: { title: 'Edited' } })
  })
  await waitFor(() => expect(view.now.list).toBe('N1 N2'), { timeout: 15_000 })
  expect(view.history(({ list }) => list)).toEqual(['', 'N1 N2', 'New Edited', 'N1 N2'])
}, 20_000)

const Product = () => String(useSuspenseResource('/products/1').data.title)

it('a removed row stays under Suspense until its screen is left', async () => {
  const { api } = gatedServer()
  const queryClient = new QueryClient()
  const { unmount } = render(
    <App api={api} queryClient={queryClient}>
      <Boundary>
        <Suspense>
          <Product />
        </Suspense>
      </Boundary>
    </App>,
  )
  await waitFor(() => expect(document.body.textContent).toBe('P1'))
  await step(() => api.resource('/products/1').remove())
  expect(document.body.textContent).toBe('P1')
  unmount()
  expect(queryClient.getQueryCache().getAll()[0]?.state.data).toBeUndefined()
})
