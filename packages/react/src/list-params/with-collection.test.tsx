import { createClient, memoryAdapter } from '@api-bee/core'
import { waitFor } from '@testing-library/react'
import { expect, it } from 'vitest'
import { mount, step, titles } from '../../test/mount.tsx'
import { useCollection, useListParams } from '../index.ts'

const lamps = Array.from({ length: 20 }, (_, id) => {
  const color = id % 2 ? 'red' : 'blue'
  return { id, color, title: `${color}${id}` }
})

async function visit(search: string) {
  history.pushState(null, '', `/${search}`)
  const api = createClient({ adapter: memoryAdapter({ lamps, others: lamps }) })
  const view = mount(
    api,
    (href: string) => {
      const list = useListParams({ filters: { color: 'string' }, perPage: 2, debounce: 0 })
      return { list, lamps: useCollection(href, list.options) }
    },
    { props: '/lamps', strict: true },
  )
  await step()
  return view
}

it("lets the collection's own setters change the URL, each in one step", async () => {
  const view = await visit('?color=red')
  const entries = history.length
  await step(() => view.now.lamps.setPage(3))
  expect([titles(view.now.lamps), location.search]).toEqual(['red9 red11', '?color=red&page=3'])
  await step(() => view.now.lamps.setPerPage(1))
  expect([titles(view.now.lamps), location.search]).toEqual(['red1', '?color=red&per_page=1'])
  expect(history.length).toBe(entries + 2)
})

it('keeps the page of a link to the same page of another filter', async () => {
  const view = await visit('?color=red&page=3')
  history.pushState(null, '', '/?color=blue&page=3')
  await step(() => dispatchEvent(new PopStateEvent('popstate')))
  expect([titles(view.now.lamps), location.search]).toEqual(['blue8 blue10', '?color=blue&page=3'])
})

it('goes to page 1 of another source', async () => {
  const view = await visit('?color=red&page=3')
  await view.show('/others')
  expect([titles(view.now.lamps), location.search]).toEqual(['red1 red3', '?color=red'])
})

it('searches from page 1 once typing pauses', async () => {
  const view = await visit('?page=3')
  await step(() => view.now.list.setSearch('red13'))
  await waitFor(() => expect(titles(view.now.lamps)).toBe('red13'))
  expect(location.search).toBe('?search=red13')
})
