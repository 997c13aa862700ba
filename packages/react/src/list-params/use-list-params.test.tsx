import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { type ListParamsConfig, readListParams, useListParams } from '../index.ts'

interface Order {
  name: string
  status: string
  total: number
  created: string
}

const config: ListParamsConfig<Order> = {
  filters: { name: 'string', status: ['open', 'paid'], total: 'number', created: 'date' },
  sorts: ['total', 'created'],
  orderBy: '-created',
  perPage: 25,
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const wait = (milliseconds: number) => act(() => void vi.advanceTimersByTime(milliseconds))

function visit(search: string, prefix?: string) {
  history.pushState(null, '', `/${search}`)
  return renderHook(() => useListParams({ ...config, prefix }), { wrapper: StrictMode })
}

/** What Back does, without the wait. */
function arriveAt(search: string) {
  history.replaceState(null, '', `/${search}`)
  fireEvent.popState(window)
}

function Controls() {
  const list = useListParams(config)
  return (
    <>
      <input {...list.filterProps('total', '$gte')} />
      <select {...list.filterProps('status')}>
        <option value="" />
        <option>paid</option>
      </select>
      <button type="button" onClick={() => list.setWhere({ total: undefined })} />
    </>
  )
}

const Search = () => useListParams({ serverSearch: { search: 'red' } }).search

describe('changes', () => {
  it('merges filters, goes to page 1, and leaves other parameters as they are', () => {
    const { result } = visit('?x=a%20b&status=open&page=3&owner=7&flag#top')
    act(() => result.current.setWhere({ total: { $gte: 10 } }))
    expect(location.search + location.hash).toBe(
      '?x=a%20b&status=open&total[gte]=10&owner=7&flag#top',
    )
    expect(result.current.where).toEqual({ status: 'open', total: { $gte: 10 } })
  })

  it.each([undefined, '', { $in: [] }, { $gte: Number.NaN }, {}])('clears with %j', (blank) => {
    const { result } = visit('?total[gte]=1&total[lte]=9&status=open')
    act(() => result.current.setWhere({ total: blank as undefined }))
    expect(location.search).toBe('?status=open')
  })

  it('keeps a Date as ISO text, and null as a test for a missing field', () => {
    const { result } = visit('')
    act(() => result.current.setWhere({ created: { $lt: new Date(0) }, name: null }))
    expect(result.current.where).toEqual({
      created: { $lt: '1970-01-01T00:00:00.000Z' },
      name: { $exists: false },
    })
  })

  it('gives back any text and number that it was given', () => {
    const { result } = visit('')
    const text = fc.oneof(fc.string({ unit: 'grapheme', minLength: 1 }), fc.json())
    const total = fc.double({ min: 1e-9, max: 1e15, noNaN: true })
    const where = fc.record({
      name: fc.record({ $ne: text, $in: fc.uniqueArray(text, { minLength: 1, maxLength: 2 }) }),
      total,
    })
    const holds = fc.property(where, (given) => {
      act(() => result.current.setWhere(given))
      expect(result.current.where).toEqual(given)
      expect(readListParams(location.href, config).where).toEqual(given)
    })
    fc.assert(holds, { seed: 1, numRuns: 60 })
  })

  it('gives a table its order, and takes the next one from it', () => {
    const { result } = visit('')
    expect(result.current.tableOptions.state.sorting).toEqual([{ id: 'created', desc: true }])
    act(() => result.current.tableOptions.onSortingChange([{ id: 'total', desc: true }]))
    expect(location.search).toBe('?sort=-total')
  })

  it('sets the order and size, and leaves their defaults out', () => {
    const { result } = visit('?page=3')
    act(() => result.current.setOrderBy(['-total', 'created']))
    expect(location.search).toBe('?sort=-total,created')
    act(() =>
      result.current.tableOptions.onSortingChange(([first]) => [
        { id: `${first?.id}`, desc: false },
      ]),
    )
    expect(result.current).toMatchObject({
      orderBy: 'total',
      tableOptions: { state: { sorting: [{ id: 'total', desc: false }] } },
    })
    act(() => result.current.setPage(2))
    act(() => result.current.setPerPage(5000))
    expect(location.search).toBe('?sort=total&per_page=100')
    act(() => result.current.setOrderBy(undefined))
    act(() => result.current.setPerPage(25))
    expect(location.search).toBe('')
  })

  it('keeps the page and the history when nothing changes', () => {
    const { result } = visit('?page=3&status=open')
    const entries = history.length
    act(() => result.current.setWhere({ status: 'open', total: undefined }))
    act(() => result.current.setOrderBy('-created'))
    expect([location.search, history.length]).toEqual(['?page=3&status=open', entries])
  })

  it('refuses what the URL would not give back', () => {
    const { setWhere, setOrderBy } = visit('?page=2').result.current
    expect(() => setWhere({ href: '/a' })).toThrow(`"href" is not among the list's filters.`)
    expect(() => setWhere({ $or: [{ total: 1 }] })).toThrow('"$or" is not among')
    expect(() => setWhere({ total: { $contains: '1' } })).toThrow('does not take $contains')
    expect(() => setWhere({ status: 'lost' })).toThrow('$eq cannot be "lost"')
    expect(() => setOrderBy('name')).toThrow(`"name" is not among the list's sorts.`)
    expect(location.search).toBe('?page=2')
  })

  it('keeps lists with prefixes apart', () => {
    const [first, second] = [visit('', 'a.').result, visit('?b.page=4', 'b.').result]
    act(() => {
      first.current.setWhere({ status: 'open' })
      second.current.setPage(5)
    })
    expect(location.search).toBe('?b.page=5&a.status=open')
    expect([first.current.page, second.current.where]).toEqual([1, {}])
  })

  it('links to a page', () => {
    expect(visit('?tab=a&status=open').result.current.getHref(2)).toBe('?tab=a&status=open&page=2')
    expect(visit('?page=2').result.current.getHref(1)).toBe('?')
  })

  it('returns the same objects until their values change', () => {
    const { result, rerender } = visit('?status=open')
    const before = result.current
    rerender()
    act(() => result.current.setSearch('a'))
    expect(result.current.options).toBe(before.options)
    arriveAt('?status=open&page=2')
    for (const name of ['where', 'tableOptions', 'setWhere'] as const) {
      expect(result.current[name]).toBe(before[name])
    }
  })
})

describe('typing', () => {
  it('shows the text at once, and replaces the URL after a pause', () => {
    const { result } = visit('?page=3')
    const entries = history.length
    for (const text of ['r', 're', 'red ']) {
      act(() => result.current.setSearch(text))
      wait(299)
      expect(result.current).toMatchObject({
        search: text,
        options: { search: undefined, page: 3 },
      })
    }
    wait(1)
    expect(result.current).toMatchObject({ search: 'red ', options: { search: 'red', page: 1 } })
    expect([location.search, history.length]).toEqual(['?search=red+', entries])
  })

  it('drops what was being typed on Back', () => {
    const { result } = visit('?search=new')
    act(() => result.current.setSearch('newer'))
    arriveAt('?search=old')
    wait(300)
    act(() => result.current.setPage(2))
    expect([result.current.search, location.search]).toEqual(['old', '?search=old&page=2'])
  })

  it('leaves the URL alone once it has unmounted', () => {
    const { result, unmount } = visit('')
    act(() => result.current.setSearch('red'))
    unmount()
    wait(300)
    expect(location.search).toBe('')
  })

  it('goes along with another change, in one step', () => {
    const { result } = visit('?search=red&status=open')
    act(() => {
      result.current.setSearch('')
      result.current.setWhere({ status: undefined })
    })
    expect([result.current.search, location.search]).toEqual(['', ''])
  })

  it('ties controls to filters', () => {
    history.pushState(null, '', '/?total[gte]=2&total[lte]=9')
    render(<Controls />)
    const input = screen.getByRole<HTMLInputElement>('textbox')
    expect(input.value).toBe('2')
    for (const [value, search] of [
      ['-', '?total[lte]=9'],
      ['-1.0', '?total[gte]=-1&total[lte]=9'],
    ]) {
      fireEvent.change(input, { target: { value } })
      wait(300)
      expect([input.value, location.search]).toEqual([value, search])
    }
    fireEvent.change(screen.getByRole('combobox'), { target: { value: 'paid' } })
    fireEvent.click(screen.getByRole('button'))
    expect([input.value, location.search]).toEqual(['', '?status=paid'])
  })
})

describe('with a router that takes its time', () => {
  function onRouter(first: string) {
    const asked: string[] = []
    const navigate = (search: string) => asked.push(search)
    const { result, rerender } = renderHook(
      (search: string) => useListParams({ ...config, router: { search, navigate } }),
      { initialProps: first },
    )
    return { result, asked, show: rerender }
  }

  it('loses none of several changes', () => {
    const { result, asked } = onRouter('?page=2')
    act(() => {
      result.current.setWhere({ status: 'open' })
      result.current.setOrderBy('total')
    })
    expect(asked.at(-1)).toBe('?status=open&sort=total')
  })

  it('loses no keystroke to an earlier change that arrives', () => {
    const { result, asked, show } = onRouter('')
    act(() => result.current.setWhere({ status: 'open' }))
    act(() => result.current.setSearch('re'))
    wait(300)
    act(() => result.current.setSearch('red'))
    for (const search of asked) {
      show(search)
      expect(result.current.search).toBe('red')
    }
    wait(300)
    expect(asked).toEqual(['?status=open', '?status=open&search=re', '?status=open&search=red'])
    show('?status=open&search=red')
    show('?status=open')
    expect(result.current.search).toBe('')
  })
})

it('hydrates from serverSearch without a mismatch', () => {
  history.pushState(null, '', '/?search=red')
  const container = document.createElement('div')
  container.innerHTML = renderToString(<Search />)
  expect(container.textContent).toBe('red')
  const onRecoverableError = vi.fn()
  render(<Search />, { container, hydrate: true, onRecoverableError })
  expect(onRecoverableError).not.toHaveBeenCalled()
})
