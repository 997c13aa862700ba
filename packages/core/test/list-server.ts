import type { Received, Reply } from './http-server.ts'

type Row = Record<string, unknown>

/** How a list is asked for, and how it answers. */
export interface ListApi {
  /** `param` takes a page number, a number of rows to skip, a token or the last row's id. */
  by: 'page' | 'offset' | 'token' | 'row'
  param: string
  /** The first page's number, or the first row's offset. */
  first?: number
  sizeParam?: string
  /** The default is 10. */
  defaultSize?: number
  /** A larger size is refused. */
  maxSize?: number
  /** Any other parameter is refused. */
  isStrict?: boolean
  /** The default is 43. */
  length?: number
  row?(n: number): Row
  /** The default is the bare rows. */
  body?(window: Window): unknown
  headers?(window: Window): Record<string, string>
}

/** The rows of one answer, and what a server might say about them. */
export interface Window {
  rows: Row[]
  start: number
  size: number
  total: number
  /** Counts from 1. */
  page: number
  more: boolean
  /** The value of `param` for the next page, if there is one. */
  next: string | undefined
  query: URLSearchParams
}

/** A handler for `serve`. Each row has its place in the list as `n`, and an id that is another. */
export function listServer(api: ListApi): (request: Received) => Reply {
  const { by, param, first = by === 'page' ? 1 : 0, sizeParam = '', defaultSize = 10 } = api
  const { row = (n) => ({ id: 100 + 3 * n }), body = ({ rows }) => rows } = api

  return ({ url, headers }) => {
    const all = range(1, api.length ?? 43).map((n): Row => ({ ...row(n), n }))
    const query = new URL(url, 'http://localhost').searchParams
    const size = Number(query.get(sizeParam)) || defaultSize
    const isKnown = (name: string) => name === param || name === sizeParam
    if (api.isStrict && ![...query.keys()].every(isKnown)) return { status: 400 }
    if (size > (api.maxSize ?? size)) return { status: 400 }

    const given = query.get(param) ?? headers[param]
    const count = Math.max(0, Number(given ?? first) - first) || 0
    const start = {
      page: count * size,
      offset: count,
      token: Number(/^t(\d+)=$/.exec(`${given}`)?.[1] ?? 0),
      row: all.findIndex(({ id }) => `${id}` === given) + 1,
    }[by]
    const rows = all.slice(start, start + size)
    const end = start + size
    const page = Math.floor(start / size) + 1
    const position = {
      page: page + first,
      offset: end + first,
      token: `t${end}=`,
      row: rows.at(-1)?.id,
    }
    const more = end < all.length
    const next = more ? `${position[by]}` : undefined
    const window = { rows, start, size, total: all.length, page, more, next, query }
    return { body: body(window), headers: api.headers?.(window) ?? {} }
  }
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index)
}

export function placesOf(rows: readonly Row[]): unknown[] {
  return rows.map(({ n }) => n)
}
