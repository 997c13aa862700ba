import type { Adapter } from '../../adapter/types.ts'
import { type ApiBeeError, failAt, isApiBeeError, rejectArgument } from '../../errors/errors.ts'
import type { Dialect, HttpRequest, HttpResponse, Transport } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { column, postgrestFilter, postgrestSearch, postgrestSelect } from '../filters/postgrest.ts'
import { TREE_OPERATORS } from '../filters/tree.ts'
import { at } from '../locate.ts'
import { createPathMap, keyOf, lastSegment, pathOf, queryOf, withoutOwnHref } from '../paths.ts'
import { direction, type QueryStyle, withKey, withTieBreak } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'
import { wantsCollection } from '../style/request.ts'

// Under this type, a write that touches no row or several is undone and answered with 406.
const ONE_ROW = 'application/vnd.pgrst.object+json'
const UNDEFINED_COLUMN = '42703'
// The id is not of the key's type, or is out of its range.
const IMPOSSIBLE_ID = ['22P02', '22003']

/**
 * PostgREST, which Supabase serves at `/rest/v1`. A row's href is `/products/7`, and is asked for
 * as `/products?id=eq.7`. `idField` names another key.
 */
export function postgrest(options: DialectOptions = {}): Dialect {
  const { idField: key = 'id' } = options
  if (typeof key !== 'string') rejectArgument('idField', 'the name of one column', key)
  const keyedStyle = withOptions(postgrestStyle(key), options)
  const keylessStyle = withOptions(postgrestStyle(undefined), options)

  return {
    connect(transport, wire) {
      const connect = (style: Style, through: Transport) =>
        fromStyle(style).connect(through, wire) as Adapter
      const lists = connect(keyedStyle, withCounts(transport))
      const keylessLists = connect(keylessStyle, withCounts(transport))
      const rows = connect(keyedStyle, withRowFilters(transport, key))
      const keyless = createPathMap<true>()

      /** The key is added to an order and to a selection, until a view turns out to lack it. */
      const getList: Adapter['get'] = async (href, read) => {
        if (keyless.has(keyOf(transport, href))) return keylessLists.get(href, read)
        try {
          return await lists.get(href, read)
        } catch (error) {
          if (options.idField || !lacksColumn(error, key)) throw error
          keyless.set(keyOf(transport, href), true)
          return keylessLists.get(href, read)
        }
      }

      const get: Adapter['get'] = (href, read) => {
        if (wantsCollection(read)) return getList(href, read)
        if (read.unknownKind && isTable(href)) return getList(href, { ...read, offset: 0 })
        return rows.get(href, read)
      }

      return {
        ...rows,
        get,
        // PostgREST touches no row for an empty patch, which would read as a missing row.
        update: (href, patch, request) =>
          Object.values(patch).some((value) => value !== undefined)
            ? rows.update?.(href, patch, request)
            : rows.get(href, { signal: request.signal }),
        action: (href) =>
          failAt(href, 'unsupported', 'has no actions. Call a function with post("/rpc/NAME").'),
      }
    },
  }
}

function postgrestStyle(key: string | undefined): Style & QueryStyle {
  return {
    paging: ['offset'],
    offsetParam: 'offset',
    sizeParam: 'limit',
    total: ({ headers }) => /\/(\d+)$/.exec(headers.get('content-range') ?? '')?.[1],
    isPastEnd: ({ status }) => status === 416,
    isNotFound: ({ body }) => IMPOSSIBLE_ID.includes(`${at(body, 'code')}`),
    resource: '',
    where: postgrestFilter,
    operators: TREE_OPERATORS,
    search: (text, { fields = {} }) => postgrestSearch(text, Object.keys(fields)),
    searchTakes: 'fields',
    orderBy(keys) {
      const terms = withTieBreak(keys, key).map(direction)
      return { order: terms.map(([field, order]) => `${column(field)}.${order}`).join() }
    },
    selection({ fields, ...query }) {
      const selected = fields ? { ...query, fields: withKey(fields, key) } : query
      return { select: postgrestSelect(selected) }
    },
    writeBody: (attributes) => withoutOwnHref(attributes, attributes[key ?? 'id']),
  }
}

function withCounts(transport: Transport): Transport {
  return {
    ...transport,
    request: (href, sent) => transport.request(href, preferring('count=exact', sent)),
  }
}

/** Turns each request for a row's href into one for its table, filtered by the key. */
function withRowFilters(transport: Transport, key: string): Transport {
  async function request(href: string, sent: HttpRequest = {}): Promise<HttpResponse> {
    const { method = 'GET' } = sent
    const target = method === 'POST' ? href : filteredHref(href, key)
    if (method === 'GET') return onlyRow(href, await transport.request(target, sent))

    const headers = { ...sent.headers, accept: ONE_ROW }
    try {
      const write = preferring('return=representation', { ...sent, headers })
      const answer = await transport.request(target, write)
      // Its Location names the row by a filter, and a row must have one href.
      return { ...onlyRow(href, answer), headers: withoutLocation(answer.headers) }
    } catch (error) {
      if (!isApiBeeError(error) || !touchedNoRow(error)) throw error
      return failAt(href, 'not_found', 'was not found.', { status: error.status, body: error.body })
    }
  }
  return { ...transport, request }
}

function filteredHref(href: string, key: string): string {
  const query = queryOf(href)
  const name = column(key)
  if (query.get(name)?.startsWith('eq.')) return href
  const table = pathOf(href).replace(/\/[^/]*$/, '')
  if (!table) failAt(href, 'invalid_argument', `is a table. A row is at ${pathOf(href)}/ID.`)
  query.append(name, `eq.${lastSegment(href)}`)
  return `${table}?${`${query}`.replaceAll('+', '%20')}`
}

function onlyRow(href: string, answer: HttpResponse): HttpResponse {
  const { body } = answer
  if (!Array.isArray(body)) return answer
  if (body.length === 0) failAt(href, 'not_found', 'was not found.')
  if (body.length > 1)
    failAt(href, 'bad_response', 'is several rows. Set idField to a unique column.')
  return { ...answer, body: body[0] }
}

/** A preference that the dialect's `headers` state comes first, and so wins. */
function preferring(preference: string, sent: HttpRequest = {}): HttpRequest {
  const headers = new Headers(sent.headers)
  const [name = ''] = preference.split('=')
  if (!headers.get('prefer')?.includes(`${name}=`)) headers.append('prefer', preference)
  return { ...sent, headers: Object.fromEntries(headers) }
}

function withoutLocation(headers: Headers): Headers {
  const rest = new Headers(headers)
  rest.delete('location')
  return rest
}

function touchedNoRow({ status, body }: ApiBeeError): boolean {
  return status === 406 && /\b0 rows/.test(`${at(body, 'details')}`)
}

function lacksColumn(error: unknown, name: string): boolean {
  if (!isApiBeeError(error) || !isRow(error.body)) return false
  const { code, message } = error.body
  return code === UNDEFINED_COLUMN && `${message}`.includes(`.${name} `)
}

/** `/products` or `/rpc/top_sellers`, and not `/products/7`. */
function isTable(href: string): boolean {
  return /^(\/rest\/v1)?(\/rpc)?\/[^/]+$/.test(pathOf(href))
}
