import { readFileSync } from 'node:fs'
import {
  type Client,
  createClient,
  httpAdapter,
  type Paging,
  type ReadRequest,
  resumeWalker,
} from '@api-bee/core'
import { auto } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { idsOf } from '../../test/adapters.ts'

// Each was saved by the first release after two pages of ten, on the server that its test sets up.
const saved = JSON.parse(
  readFileSync(new URL('../../test/walkers-v1.json', import.meta.url), 'utf8'),
)

const upTo = (last: number, first = 1) =>
  Array.from({ length: last - first + 1 }, (_, n) => first + n)
const rowsOf = (ids: number[], more = {}) => ids.map((id) => ({ id, ...more }))

function serve(rows: object[], paging: Paging, counts = true): Client {
  function get(_: string, { page = 1, offset, cursor, perPage = 10 }: ReadRequest) {
    const start = cursor ? Number(cursor) : (offset ?? (page - 1) * perPage)
    const next = start + perPage < rows.length ? `${start + perPage}` : null
    return {
      entries: rows.slice(start, start + perPage),
      per_page: perPage,
      ...(cursor !== undefined && { next }),
      ...(counts && { total_entries: rows.length }),
    }
  }
  return createClient({ adapter: { get, capabilities: () => ({ paging: [paging] }) } })
}

/** The rest of a walk, which is saved again and resumed after each page if `isInterrupted`. */
async function rest(api: Client, name: string, isInterrupted: boolean) {
  const rows = []
  for (let walker = resumeWalker(api, saved[name]); !walker.done; ) {
    rows.push(...(await walker.next()))
    if (isInterrupted) walker = resumeWalker(api, JSON.stringify(walker))
  }
  return rows
}

describe.each([false, true])('a walker of the first release (saved again: %s)', (isInterrupted) => {
  const idsAfter = async (api: Client, name: string) => idsOf(await rest(api, name, isInterrupted))
  const given = (name: string) => Number(saved[name].tail.at(-1))

  test.each(['page', 'offset', 'cursor', 'link'] as const)('goes on by %s', async (paging) => {
    const api = serve(rowsOf(upTo(45)), paging)
    expect(await idsAfter(api, paging)).toEqual(upTo(45, given(paging) + 1))
  })

  test.each(['page', 'offset'] as const)('goes on by %s in the middle of drift', async (paging) => {
    const name = `${paging} in mid-drift`
    expect(saved[name].state.moved).toBe(true)
    for (const first of [4, 9]) {
      const api = serve(rowsOf(upTo(45, first)), paging)
      expect(await idsAfter(api, name)).toEqual(upTo(45, given(name) + 1))
    }
  })

  test('notices a delete during the break with no total to show it', async () => {
    expect(await idsAfter(serve(rowsOf(upTo(45, 4)), 'page', false), 'no total')).toEqual(
      upTo(45, 21),
    )
  })

  test('gives the rows of another kind that share the ids it has passed', async () => {
    const files = rowsOf(upTo(20), { type: 'file' })
    const api = serve([...rowsOf(upTo(20), { type: 'folder' }), ...files], 'page')
    expect(await rest(api, 'kinds', isInterrupted)).toMatchObject(files)
  })

  test('knows its rows although they now go by their own URLs', async () => {
    async function fetch(href: string) {
      const url = new URL(href)
      const [page, size] = [
        url.searchParams.get('page') ?? 1,
        url.searchParams.get('per_page') ?? 10,
      ].map(Number) as [number, number]
      const issues = upTo(45).map((number) => ({
        id: number + 100,
        number,
        url: `https://api.example/issues/${number}`,
      }))
      url.searchParams.set('page', `${page + 1}`)
      const headers = page * size < 45 ? { link: `<${url}>; rel="next"` } : {}
      return Response.json(issues.slice((page - 1) * size, page * size), { headers })
    }
    const api = createClient({
      adapter: httpAdapter({ baseUrl: 'https://api.example', dialect: auto(), fetch }),
    })
    const rows = await rest(api, 'hrefs made from ids', isInterrupted)
    expect(saved['hrefs made from ids'].tail.at(-1)).toBe('120')
    expect(rows.map((row) => row.href)).toEqual(upTo(45, 21).map((number) => `/issues/${number}`))
  })
})
