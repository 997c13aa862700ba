import {
  type Client,
  createClient,
  type Dialect,
  type HttpAdapterOptions,
  httpAdapter,
} from '@api-bee/core'
import { expect, test } from 'vitest'
import { productQuery, products } from '../conformance/products.ts'
import type { Subject } from '../conformance/subject.ts'
import type { Running } from '../servers/listen.ts'

export { useServer as serverForTests } from '../dialects/subjects.ts'

/** A new client of a running server, and the requests that it has sent. */
export function clientOf(
  { url, headers }: Omit<Running, 'stop'>,
  dialect: Dialect,
  options?: Partial<HttpAdapterOptions>,
): { api: Client; sent: string[] } {
  const sent: string[] = []
  const record = (target: string, init: RequestInit) => {
    sent.push(`${init.method} ${target}`)
    return fetch(target, init)
  }
  const adapter = httpAdapter({ baseUrl: url, headers, dialect, fetch: record, ...options })
  return { api: createClient({ adapter }), sent }
}

/** What is true of most of the servers. */
export const SHOP: Omit<Subject, 'connect'> = {
  href: '/products',
  emptyHref: '/nothing',
  titles: products().map(({ title }) => title),
  perPage: 5,
  cap: null,
  hasTotal: true,
  query: productQuery(),
  lazy: { field: 'description', value: 'All about number 1' },
}

/** Declares the tests of a row's life. They leave the collection as they found it. */
export function writeConformance(connect: () => Client, href: string, more: object = {}): void {
  async function start() {
    const api = connect()
    const rows = api.collection(href)
    return { api, rows, count: await rows.count() }
  }

  test('creates, updates and removes a row', async () => {
    const { api, rows, count } = await start()
    const row = await rows.create({ ...more, title: 'Zoë & "co"', price: 1 })
    expect(row).toMatchObject({ title: 'Zoë & "co"', price: 1 })
    expect(await rows.count()).toBe(count + 1)

    await api.resource(row).update({ price: 2 })
    expect(await api.resource(row).reload()).toMatchObject({ ...row, ...changed(row), price: 2 })

    await api.resource(row).remove()
    expect(await rows.count()).toBe(count)
    await expect(api.resource(row).reload()).rejects.toMatchObject({ code: 'not_found' })
  })

  test('gives null for a row that does not exist', async () => {
    expect(await (await start()).rows.getOne(99_999)).toBeNull()
  })

  test('reports a refused create, and makes no row', async () => {
    const { rows, count } = await start()
    const refused = rows.create({ ...more, title: '', price: -1 })
    await expect(refused).rejects.toMatchObject({ code: 'validation' })
    expect(await rows.count()).toBe(count)
  })
}

function changed(row: object): object {
  return 'updatedAt' in row ? { updatedAt: expect.any(String) } : {}
}
