import { type Client, memoryAdapter } from '@api-bee/core'
import {
  useCollection,
  useCreate,
  useRemove,
  useRemoveMany,
  useUpdate,
  useUpdateMany,
} from '@api-bee/react'
import {
  type DehydratedState,
  dehydrate,
  hydrate,
  onlineManager,
  QueryClient,
} from '@tanstack/react-query'
import { waitFor } from '@testing-library/react'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import claims from '../../test/claims-v1.json' with { type: 'json' }
import { mount, step, titles } from '../../test/mount.tsx'
import { gatedServer, products } from '../../test/servers.ts'
import fixture from '../../test/writes-v1.json' with { type: 'json' }

const PENDING = 'Newer Two P3'
const SENT = [
  'update /products/2',
  'remove /products/4',
  'create /products',
  'update /products/5',
  'remove /products/1',
  'update /products/3',
]

afterEach(() => {
  onlineManager.setOnline(true)
  window.localStorage.clear()
})

function shop(name = 'default') {
  const data = { products: products(4) }
  const capabilities = { ...memoryAdapter(data).capabilities('/products'), offline: false }
  return gatedServer(data, { capabilities, name })
}

const goOnline = () => step(() => onlineManager.setOnline(true), 20)
const save = (client: QueryClient): DehydratedState => JSON.parse(JSON.stringify(dehydrate(client)))
const errorsOf = (client: QueryClient) =>
  client
    .getMutationCache()
    .getAll()
    .flatMap(({ state }) => state.error?.message ?? [])
const sent = ({ calls }: ReturnType<typeof shop>) =>
  calls.filter(({ method }) => method !== 'get').map(({ method, href }) => `${method} ${href}`)

function useScreen() {
  return {
    list: useCollection('/products', { perPage: 10 }),
    create: useCreate('/products').mutate,
    update: useUpdate().mutate,
    remove: useRemove().mutate,
    updateMany: useUpdateMany().mutate,
    removeMany: useRemoveMany(),
  }
}

function open(api: Client, stored?: DehydratedState) {
  const queryClient = new QueryClient()
  if (stored) hydrate(queryClient, stored)
  return mount(api, useScreen, { queryClient, strict: true })
}

async function openOffline(api: Client) {
  const tab = open(api)
  await step()
  onlineManager.setOnline(false)
  return tab
}

async function writeOffline(api: Client) {
  const tab = await openOffline(api)
  await step(() => {
    tab.now.update({ href: '/products/2', patch: { title: 'Two' } })
    tab.now.remove('/products/4')
    tab.now.create({ title: 'New' })
  })
  await step(() => {
    tab.now.update({ href: tab.now.list.entries[0]?.href as string, patch: { title: 'Newer' } })
    tab.now.removeMany.mutate(['/products/1'])
    tab.now.updateMany({ rows: api.collection('/products').where({ id: 3 }), patch: { price: 1 } })
  })
  return tab
}

async function storedWrites(): Promise<DehydratedState> {
  const tab = await writeOffline(shop().api)
  tab.unmount()
  return save(tab.queryClient)
}

it.each(['before', 'after', 'twice', 'resumed too early'])(
  'restored writes show, then arrive once and in order (hydrate: %s)',
  async (when) => {
    const stored = await storedWrites()
    const server = shop()
    const tab = open(server.api, when === 'after' ? undefined : await prepared(stored, when))
    if (when === 'after' || when === 'twice') await step(() => hydrate(tab.queryClient, stored))
    await step()
    expect([titles(tab.now.list), tab.now.list.totalEntries]).toEqual([PENDING, 3])
    await goOnline()
    expect(sent(server)).toEqual(SENT)
    expect(titles(tab.now.list)).toBe('Two P3 Newer')
    expect([save(tab.queryClient).mutations, errorsOf(tab.queryClient)]).toEqual([[], []])
  },
)

async function prepared(stored: DehydratedState, when: string): Promise<DehydratedState> {
  if (when !== 'resumed too early') return stored
  const early = new QueryClient()
  hydrate(early, stored)
  onlineManager.setOnline(true)
  await early.resumePausedMutations()
  onlineManager.setOnline(false)
  expect(errorsOf(early)).toHaveLength(6)
  return dehydrate(early, { shouldDehydrateMutation: () => true })
}

it('sends the writes of stored format 1', async () => {
  const server = shop()
  open(server.api, structuredClone(fixture) as never)
  await step(undefined, 20)
  expect(sent(server)).toEqual(SENT)
  expect(titles(server.store.get('/products', {}) as never)).toBe('Two P3 Newer')
})

it('sends no write that has a claim of stored format 1, and reports what became of it', async () => {
  // Claims expire, so the clock stands on the day after these were made.
  vi.setSystemTime('2026-12-25T12:00:00Z')
  onTestFinished(() => void vi.useRealTimers())
  window.localStorage.setItem('api-bee-claims-1', JSON.stringify(claims))
  const server = shop()
  server.store.create('/products', { id: 9, title: 'New' })

  const tab = open(server.api, structuredClone(fixture) as never)
  await step(undefined, 20)

  // The one write with no claim goes to the href that its row's create was given.
  expect(sent(server)).toEqual(['update /products/9'])
  expect(errorsOf(tab.queryClient)).toEqual([
    'The write failed in another tab.',
    'The write was not sent: it was dropped by a reset or an abort.',
    'The page was closed while this write was being sent. It may have been made.',
  ])
})

it('a reload in the middle of sending loses nothing and repeats nothing', async () => {
  const server = shop()
  const first = open(server.api, await storedWrites())
  server.hold(({ href }) => href === '/products/5')
  await goOnline()
  const stored = save(first.queryClient)
  first.unmount()
  expect(stored.mutations).toHaveLength(2)
  open(server.api, stored)
  await step(undefined, 20)
  expect(sent(server)).toEqual(SENT)
})

it('a write to a pending row is stored with the real href once there is one', async () => {
  const server = shop()
  const tab = await openOffline(server.api)
  await step(() => tab.now.create({ title: 'New' }))
  const href = tab.now.list.entries[0]?.href as string
  await step(() => [tab.now.remove('/products/1'), tab.now.remove(href)])
  server.hold(({ method }) => method === 'remove')
  await goOnline()
  expect(save(tab.queryClient).mutations).toMatchObject([
    { state: { apiBee: { write: { href: '/products/5' } } } },
  ])
})

it('of the tab that made the writes and two that restored them, one sends each', async () => {
  const [one, two, three] = [shop(), shop(), shop()]
  const maker = await writeOffline(one.api)
  const others = [two, three].map(({ api }) => open(api, save(maker.queryClient)))
  await goOnline()
  for (const { queryClient } of [maker, ...others]) {
    await waitFor(() => expect(queryClient.isMutating()).toBe(0), { timeout: 10_000 })
    expect(errorsOf(queryClient)).toEqual([])
  }
  expect([one, two, three].flatMap(sent)).toEqual(SENT)
})

it.each(['live', 'restored', 'restored late'])(
  'a reset drops %s writes, in every tab',
  async (how) => {
    const server = shop()
    const live = await writeOffline(server.api)
    const stored = save(live.queryClient)
    if (how !== 'live') live.unmount()
    const tab = how === 'live' ? live : open(server.api, how === 'restored' ? stored : undefined)
    void tab.queryClient
      .getMutationCache()
      .build(tab.queryClient, { mutationKey: ['app'], mutationFn: async () => 1 })
      .execute(1)
    await step()
    await step(server.api.reset)
    if (how === 'restored late') hydrate(tab.queryClient, stored)
    else open(server.api, stored)
    expect(save(tab.queryClient).mutations.map(({ mutationKey }) => mutationKey)).toEqual([['app']])
    await goOnline()
    expect(sent(server)).toEqual([])
  },
)

it('an aborted bulk write is neither shown, stored nor sent', async () => {
  const server = shop()
  const tab = await openOffline(server.api)
  await step(() => tab.now.removeMany.mutate(['/products/1']))
  await step(tab.now.removeMany.abort)
  expect([titles(tab.now.list), tab.now.removeMany.isPending]).toEqual(['P1 P2 P3 P4', false])
  expect(save(tab.queryClient).mutations).toEqual([])
  await goOnline()
  expect(sent(server)).toEqual([])
})

it('a write that has lost its file fails, and one that has kept it is sent', async () => {
  const first = await openOffline(shop().api)
  const photo = new File(['bytes'], 'lamp.png')
  await step(() => first.now.create({ title: 'Lamp', photos: [photo] }))
  first.unmount()
  const server = shop()
  const lossy = open(server.api, save(first.queryClient))
  await goOnline()
  expect([errorsOf(lossy.queryClient), sent(server)]).toEqual([
    [expect.stringMatching(/lost its file/)],
    [],
  ])
  open(server.api, dehydrate(first.queryClient))
  await step()
  expect(server.calls.find(({ body }) => body)?.body).toEqual({ title: 'Lamp', photos: [photo] })
})

it('leaves another client its writes, and sends none of an unknown version', async () => {
  const stored = await storedWrites()
  const other = shop('other')
  const server = shop()
  open(other.api, stored)
  const tab = open(
    server.api,
    JSON.parse(JSON.stringify(stored).replaceAll('"version":1', '"version":2')),
  )
  await goOnline()
  expect([sent(other), sent(server)]).toEqual([[], []])
  expect(errorsOf(tab.queryClient)[0]).toMatch(/has version 2/)
})

it('a reset from before the provider mounted drops restored writes too', async () => {
  const stored = await storedWrites()
  const server = shop()
  server.api.reset()
  const tab = open(server.api, stored)
  await goOnline()
  expect([sent(server), save(tab.queryClient).mutations]).toEqual([[], []])
})

it('writes that were cleared from the mutation cache hold up no later one', async () => {
  const server = shop()
  const tab = await writeOffline(server.api)
  await step(() => tab.queryClient.getMutationCache().clear())
  await step(() => tab.now.remove('/products/2'))
  expect(titles(tab.now.list)).toBe('P1 P3 P4')
  await goOnline()
  expect(sent(server)).toEqual(['remove /products/2'])
})
