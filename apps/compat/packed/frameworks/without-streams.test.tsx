import { ApiBeeProvider } from '@api-bee/react'
import { expect, test } from '@jest/globals'
import { render, screen } from '@testing-library/react'
import { fetch } from 'whatwg-fetch'
import { Orders } from './orders'
import { createApi } from './without-streams'

const baseUrl = process.env.API_URL as string

test('its answers have no body stream', async () => {
  expect((await fetch(`${baseUrl}/orders`)).body).toBeUndefined()
})

test('shows a list', async () => {
  render(
    <ApiBeeProvider client={createApi(baseUrl)}>
      <Orders />
    </ApiBeeProvider>,
  )
  expect(await screen.findByText('Zoë 1', {}, { timeout: 30_000 })).toBeDefined()
})

test('walks every page', async () => {
  expect(await createApi(baseUrl).collection('/orders').toArray()).toHaveLength(95)
})

test("reports the server's reason for a failure", async () => {
  await expect(createApi(baseUrl).resource('/nothing').load()).rejects.toMatchObject({
    code: 'not_found',
    body: { detail: 'No such path.' },
  })
})
