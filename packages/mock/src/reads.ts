import { ApiBeeError, type Entry, pageCount } from '@api-bee/core'
import { etagOf, json, notFound } from './responses.ts'
import type { MockServer } from './server.ts'
import { summarise } from './summary.ts'
import type { MockRequest } from './types.ts'

const OTHER_SIZES = ['limit', '_limit', '_per_page', 'perPage', 'page_size', 'pageSize']
const OTHER_PAGING = { wire: ['cursor'], link: ['cursor', 'offset'], cursor: ['page', 'offset'] }
/** These values ask for the first page, which every style can give. */
const FIRST_PAGE: Record<string, string> = { cursor: '', page: '1', offset: '0' }

/** An envelope as the store gives it. */
export interface List {
  href: string
  entries: Entry[]
  total_entries: number
  per_page: number
  page?: number
  next?: string | null
  meta?: object | undefined
}

export function isList(value: unknown): value is List {
  const list = value as List | null
  return Array.isArray(list?.entries) && typeof list.total_entries === 'number'
}

export function answerRead(
  server: MockServer,
  request: MockRequest,
  afterList: () => void,
): Response {
  const { store, settings } = server
  const { path } = request
  const params = new URLSearchParams(request.params)
  for (const name of settings.ignoreParams ?? []) params.delete(name)

  const target = store.get(path, { perPage: 1 })
  if (target === null) return notFound(path)
  if (!isList(target)) return json(store.get(`${path}?${params}`), { etag: etagOf(target) })

  const { style = 'wire', total = style !== 'cursor' } = settings
  refuseOtherPaging(style, params)
  if (target.total_entries > 0) refuseOtherSizes(server, path, params)
  const list = readList(server, path, params)
  list.href = target.href
  if (!params.has('fields')) list.entries = summarise(server, list, path, params)
  const collectionHref = path.replace(/(?<=.)\/$/, '')
  if (settings.meta) list.meta = settings.meta(allRows(server, path, params), collectionHref)
  afterList()

  if (style === 'link') {
    const headers: Record<string, string> = { link: links(request.url, list, total) }
    if (total) headers['x-total-count'] = String(list.total_entries)
    return json(list.entries, headers)
  }
  return json({
    ...list,
    total_entries: total ? list.total_entries : undefined,
    next: list.next && encodeCursor(list.next),
  })
}

function readList({ store, settings }: MockServer, path: string, params: URLSearchParams): List {
  const { style, maxPerPage = Number.POSITIVE_INFINITY } = settings
  const cursor = style === 'cursor' ? decodeCursor(params.get('cursor')) : undefined
  const read = (perPage?: number) => store.get(`${path}?${params}`, { cursor, perPage }) as List
  const asked = params.has('per_page') ? Number(params.get('per_page')) : settings.perPage
  if (asked !== undefined && asked > maxPerPage) return read(maxPerPage)
  const list = read(params.has('per_page') ? undefined : asked)
  return list.per_page > maxPerPage ? read(maxPerPage) : list
}

/** Every row that matches, in full. */
function allRows({ store }: MockServer, path: string, params: URLSearchParams): Entry[] {
  const selection = new URLSearchParams(params)
  for (const name of ['cursor', 'fields', 'include']) selection.delete(name)
  const request = { page: 1, perPage: Number.MAX_SAFE_INTEGER }
  return (store.get(`${path}?${selection}`, request) as List).entries
}

// Ignoring these would answer every page with the first, and hide a client's wrong dialect.
function refuseOtherPaging(style: 'wire' | 'link' | 'cursor', params: URLSearchParams): void {
  const name = OTHER_PAGING[style].find(
    (name) => params.has(name) && params.get(name) !== FIRST_PAGE[name],
  )
  if (name) {
    throw new ApiBeeError('invalid_argument', `In the ${style} style the mock takes no ${name}.`)
  }
}

// Taken for filters, these would match nothing, and the list would be empty without a word.
function refuseOtherSizes({ store }: MockServer, path: string, params: URLSearchParams): void {
  const isField = (name: string) =>
    (store.get(`${path}?${name}[exists]=true`, { perPage: 1 }) as List).total_entries > 0
  const name = OTHER_SIZES.find((name) => params.has(name) && !isField(name))
  if (name) {
    const text = `No row has a field named ${name}. If it is the page size, the mock takes per_page.`
    throw new ApiBeeError('invalid_argument', text)
  }
}

function links(requestUrl: string, list: List, total: boolean): string {
  const { page = 1, per_page, total_entries } = list
  const last = pageCount(total_entries, per_page)
  const pages: Record<string, number> = { first: 1 }
  if (page > 1) pages.prev = page - 1
  if (page < last) pages.next = page + 1
  if (total) pages.last = last
  const url = new URL(requestUrl)
  url.searchParams.set('per_page', String(per_page))
  return Object.entries(pages)
    .map(([rel, number]) => {
      url.searchParams.set('page', String(number))
      return `<${url}>; rel="${rel}"`
    })
    .join(', ')
}

// Opaque and safe in a URL, as real cursors are.
function encodeCursor(cursor: string): string {
  const base64 = btoa(encodeURIComponent(cursor))
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function decodeCursor(text: string | null): string | null {
  try {
    return text ? decodeURIComponent(atob(text.replaceAll('-', '+').replaceAll('_', '/'))) : null
  } catch (cause) {
    throw new ApiBeeError('invalid_argument', 'The cursor is not from this server.', { cause })
  }
}
