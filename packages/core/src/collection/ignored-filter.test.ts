import { afterEach, beforeEach, expect, type MockInstance, test, vi } from 'vitest'
import { clientOn, products, shop } from '../../test/adapters.ts'

let warn: MockInstance
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
  warn.mockRestore()
})

function deafList(rows: object[] = products(3)) {
  const { api } = clientOn({ get: () => rows, capabilities: () => ({ operators: true }) })
  return api.collection('/products?key=secret')
}

test('rows that contradict their filter are given, with one warning', async () => {
  const list = deafList()
  expect(await list.where({ price: { $gt: 20 } }).toArray()).toHaveLength(3)
  await list.where({ price: 10 }).page()
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/\/products returned .* on price\./)]])
})

test("WordPress's wrapped title counts as the field", async () => {
  await deafList([{ id: 1, title: { rendered: 'Other' } }])
    .where({ title: 'Product 7' })
    .first()
  expect(warn).toHaveBeenCalledOnce()
})

test('rows that match, or lack the field, give none', async () => {
  await shop().list.where({ color: 'red' }).toArray()
  await deafList().where({ status: 'open' }).toArray()
  expect(warn).not.toHaveBeenCalled()
})

test('production gives none', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  await deafList().where({ price: 10 }).toArray()
  expect(warn).not.toHaveBeenCalled()
})

test('a runtime with no process reads as usual', async () => {
  const list = deafList()
  vi.stubGlobal('process', undefined)
  const filtered = list.where({ price: 10 })
  vi.unstubAllGlobals()
  expect(await filtered.toArray()).toHaveLength(3)
  expect(warn).not.toHaveBeenCalled()
})
