import { withMeta } from '../adapter/meta.ts'
import type { Adapter, ReadRequest, WriteRequest } from '../adapter/types.ts'
import { failAt } from '../errors/errors.ts'
import type { HttpResponse, Transport } from '../http/types.ts'
import { ownLink, parseUrl } from '../http/urls.ts'
import { childHref } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'
import type { Query } from '../query/types.ts'
import { at, isRow, type Locator, locate } from './locate.ts'
import { badId, keyOf, lastSegment, pathOf } from './paths.ts'

const WRAPPER_KEY = /^(data|meta|links|included|ok|status|success|message|errors?)$/

/** Where a row was found. */
export interface RowContext {
  answer: HttpResponse
  /** The href that was asked for. */
  href: string
  /** Whether `href` is the row's collection, and not the row itself. */
  listed: boolean
  query?: Query | undefined
  /** Turns a link in the answer into an href, on `baseUrl` if a proxy got its host wrong. */
  link(target: string): string
}

/** What a write is about to send. */
export interface WriteContext {
  kind: 'create' | 'update'
  /** The collection for a create, the row for an update. */
  href: string
  /** Reads the row as the server has it now. */
  current(): Promise<Row>
}

/** How an API shapes its rows and takes writes. */
export interface RowOptions {
  /** Sent with every request, such as `accept`. The adapter's own `headers` win. */
  headers?: Record<string, string> | undefined
  /** Where the row is in an answer about one row. The default is the body, or a row that it only wraps. */
  resource?: Locator | undefined
  /** Turns a row as sent into a flat one. */
  row?: ((row: Row, context: RowContext) => Row) | undefined
  /** The field that may hold a row's own URL. It counts only if it looks like the row's. */
  urlField?: string | undefined
  /** The field that holds a row's id, if it is not `id` or `_id`. Of a list, the first present counts. */
  idField?: string | readonly string[] | undefined
  /** The href of the row with an id. The default is the collection's path, `/` and the id. */
  rowHref?: ((collection: string, id: string | number) => string | undefined) | undefined
  /** The default is `PATCH`. `PUT` replaces a row, so it reads the row first and sends it whole. */
  updateMethod?: 'PATCH' | 'PUT' | 'POST' | undefined
  /** Turns attributes into a write's body. */
  writeBody?: ((attributes: Row, context: WriteContext) => unknown) | undefined
  /** The `Content-Type` of writes, if it is not `application/json`. */
  writeType?: { create?: string; update?: string } | undefined
}

export function contextOf(
  transport: Transport,
  place: Omit<RowContext, 'link'>,
): RowContext & { transport: Transport } {
  const link = (target: string) => transport.resolve(ownLink(transport, target, place.answer.url))
  return { ...place, link, transport }
}

type Context = ReturnType<typeof contextOf>

/** A row made flat, with an href if the API's way of naming rows gives one. */
export function readRow(options: RowOptions, sent: unknown, context: Context): unknown {
  if (!isRow(sent)) return sent
  const row = options.row?.(sent, context) ?? sent
  if (typeof row.href === 'string') return row
  const id = [options.idField ?? ['id', '_id']]
    .flat()
    .map((field) => at(row, field))
    .find((value) => typeof value === 'string' || typeof value === 'number')
  const url = options.urlField && at(row, options.urlField)
  if (typeof url === 'string' && isOwnUrl(url, id, context)) {
    return { ...row, href: context.link(url) }
  }
  if (!context.listed) return options.rowHref ? { ...row, href: context.href } : row
  const href = id !== undefined && (options.rowHref ?? childHref)(context.href, id)
  // The client makes the usual href from `id` itself, unless `fieldNames` finds one.
  return href && (options.idField || options.rowHref || id !== row.id) ? { ...row, href } : row
}

// A `url` may as well be a bookmark's or a picture's, and writes must never go there.
function isOwnUrl(url: string, id: unknown, { transport, answer, href, listed, link }: Context) {
  const target = /^(https?:\/)?\//.test(url) ? parseUrl(url, answer.url) : undefined
  if (!target) return false
  const path = pathOf(link(url))
  const asked = keyOf(transport, href)
  const isNear = listed ? path.startsWith(`${asked}/`) : path === asked
  const isNamed = id === undefined || lastSegment(path) === `${id}`
  if (target.host !== parseUrl(answer.url)?.host) return isNear && isNamed
  return isNear || isNamed
}

/** A link from a row. It may lead to another site, so only the row's `own` host is corrected. */
export function relatedHref(target: string, own: string | undefined, context: RowContext): string {
  const originOf = (href = '') => /^\w+:(\/\/[^/]*)?/.exec(href)?.[0]
  const origin = originOf(target)
  const isOwn = !origin || origin === originOf(own) || origin === originOf(context.answer.url)
  return isOwn ? context.link(target) : target
}

/** The row in an answer about one row, with its ETag. */
export function readResource(options: RowOptions, context: Context): unknown {
  const { answer, link } = context
  const location = answer.headers.get('location')
  return withMeta(readRow(options, unwrap(options, context), context), {
    etag: answer.headers.get('etag'),
    location: location && link(location),
  })
}

function unwrap({ resource }: RowOptions, context: RowContext): unknown {
  return locate(context.answer, [resource ?? (() => wrappedRow(context)), ''])
}

/** The row in `{ data }` or `{ product }`. A row with such a field has an id or others beside it. */
function wrappedRow({ answer: { body }, href, listed }: RowContext): unknown {
  if (!isRow(body)) return undefined
  const [name, ...others] = Object.keys(body).filter((key) => !WRAPPER_KEY.test(key))
  const row = body[name ?? 'data']
  if (others.length || !isRow(row)) return undefined
  const id = row.id ?? row._id
  return !name || (id !== undefined && (listed || `${id}` === lastSegment(href))) ? row : undefined
}

/** `getOne` and the writes, under the options that apply to each href. */
export function rowMethods(
  transport: Transport,
  optionsAt: (href: string) => RowOptions,
  get: Adapter['get'],
): Partial<Adapter> {
  async function write(kind: WriteContext['kind'], href: string, row: Row, request?: WriteRequest) {
    const options = optionsAt(href)
    const method = kind === 'create' ? 'POST' : (options.updateMethod ?? 'PATCH')
    let etag = request?.etag
    const signal = request?.signal

    async function current(): Promise<Row> {
      const answer = await transport.request(href, { headers: options.headers, signal })
      const context = contextOf(transport, { answer, href, listed: false })
      const sent = unwrap(options, context)
      if (!isRow(sent)) failAt(href, 'bad_response', 'returned no row to update.')
      etag ??= answer.headers.get('etag') ?? undefined
      const { href: _, ...fields } = options.row?.(sent, context) ?? sent
      return 'href' in sent ? { ...fields, href: sent.href } : fields
    }

    const attributes = method === 'PUT' ? { ...(await current()), ...row } : row
    const body = (await options.writeBody?.(attributes, { kind, href, current })) ?? attributes
    const type = options.writeType?.[kind]
    const headers = { ...options.headers, ...(type && { 'content-type': type }) }
    const answer = await transport.request(href, { method, body, headers, etag, signal })
    return readResource(options, contextOf(transport, { answer, href, listed: kind === 'create' }))
  }

  return {
    getOne: (href, id, request: ReadRequest) =>
      get((optionsAt(href).rowHref ?? childHref)(href, id) ?? badId(id), request),
    create: (href, attributes, request) => write('create', href, attributes, request),
    update: (href, patch, request) => write('update', href, patch, request),
    async remove(href, request) {
      const { headers } = optionsAt(href)
      await transport.request(href, { ...request, method: 'DELETE', headers })
    },
  }
}
