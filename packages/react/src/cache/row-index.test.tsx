import { useCollection, useResource } from '@api-bee/react'
import { QueryClient } from '@tanstack/react-query'
import { expect, it } from 'vitest'
import { mount, step } from '../../test/mount.tsx'
import { gatedServer } from '../../test/servers.ts'
import { storeOf } from './store-of.ts'

it('is empty once React Query has collected the queries', async () => {
  const { api } = gatedServer()
  const queryClient = new QueryClient({ defaultOptions: { queries: { gcTime: 0 } } })
  const view = mount(api, () => [useCollection('/products'), useResource('/products/1')], {
    queryClient,
  })
  await step()
  await step(() => api.resource('/products/1').update({ title: 'New' }))
  await step(() => api.resource('/products/2').remove())
  const { index, views } = storeOf(queryClient, api.name)
  expect(index.copiesOf(['/products/1'])).toHaveLength(2)

  view.unmount()
  await expect.poll(() => queryClient.getQueryCache().getAll()).toEqual([])
  expect([index.size, views.all().length, views.listsOf('products').size]).toEqual([0, 0, 0])
})
