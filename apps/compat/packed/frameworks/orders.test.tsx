import { createClient, memoryAdapter } from '@api-bee/core'
import { ApiBeeProvider } from '@api-bee/react'
import { expect, test } from '@jest/globals'
import { fireEvent, render, screen } from '@testing-library/react'
import { Orders } from './orders'

test('turns the page', async () => {
  const orders = Array.from({ length: 25 }, (_, i) => ({
    id: i + 1,
    customer: `Customer ${i + 1}`,
  }))
  const api = createClient({ adapter: memoryAdapter({ orders }) })
  render(
    <ApiBeeProvider client={api}>
      <Orders />
    </ApiBeeProvider>,
  )

  await screen.findByText('Customer 1')
  fireEvent.click(screen.getByText('Next'))
  await screen.findByText('Customer 11')
  expect(location.search).toBe('?page=2')
})
