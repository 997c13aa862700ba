/** @jest-environment ./node-fetch-environment.cjs */
import { createClient, httpAdapter } from '@api-bee/core'
import { expect, test } from '@jest/globals'

const baseUrl = process.env.API_URL as string

test('reads a streamed answer with no TextDecoder', async () => {
  expect(typeof TextDecoder).toBe('undefined')
  expect((await fetch(`${baseUrl}/orders`)).body?.getReader).toBeDefined()

  const api = createClient({ adapter: httpAdapter({ baseUrl }) })
  expect((await api.collection('/orders').first())?.customer).toBe('Zoë 1')
})
