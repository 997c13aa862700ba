import type { Adapter, WriteRequest } from '../../adapter/types.ts'
import { failAt, isApiBeeError } from '../../errors/errors.ts'
import type { HttpRequest, HttpResponse, Transport } from '../../http/types.ts'
import { actionHref } from '../../http/urls.ts'
import { childHref, hrefOf } from '../../identity/identity.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { badId } from '../paths.ts'
import type { RowStyle, Server, WriteContext } from './options.ts'
import { type Context, contextOf, findResource, readWritten } from './read.ts'
import { checkRowsHaveUrls, checkTaken } from './refusals.ts'
import { actionRequest, writeRequest } from './write-request.ts'

/** `getOne` and the writes, under the style that applies to each href. */
export function rowMethods(
  transport: Transport,
  styleAt: (href: string) => RowStyle,
  get: Adapter['get'],
): Partial<Adapter> {
  return {
    getOne(href, id, request) {
      const rowHref = styleAt(href).rowHref ?? childHref
      return get(rowHref(href, id) ?? badId(id), request)
    },
    create: (href, row, request) => write(transport, styleAt(href), 'create', href, row, request),
    update: (href, row, request) => write(transport, styleAt(href), 'update', href, row, request),
    async remove(href, request) {
      const style = styleAt(href)
      const { headers, weakEtag } = style
      checkRowsHaveUrls(style, href)
      const sent = { ...request, method: 'DELETE', headers, weakEtag }
      checkTaken(href, await transport.request(href, sent))
    },
    action: (href, name, body, request) => act(transport, styleAt(href), href, name, body, request),
    etagOf: (row) => styleAt(hrefOf(row) ?? '').etagOf?.(row),
  }
}

/** Asks for one row, and turns the API's own way of saying that there is none into `not_found`. */
export async function requestRow(
  transport: Transport,
  style: RowStyle,
  href: string,
  request: HttpRequest,
): Promise<HttpResponse> {
  checkRowsHaveUrls(style, href)
  try {
    return await transport.request(href, request)
  } catch (error) {
    if (!isApiBeeError(error, 'http') || !style.isNotFound?.(error)) throw error
    const { status, body } = error
    return failAt(href, 'not_found', 'was not found.', { status, body, cause: error })
  }
}

async function write(
  transport: Transport,
  style: RowStyle,
  kind: WriteContext['kind'],
  href: string,
  fields: Row,
  { etag, signal }: WriteRequest = {},
): Promise<unknown> {
  if (kind === 'update') checkRowsHaveUrls(style, href)
  let currentEtag: string | undefined

  async function get(target: string): Promise<Context> {
    const answer = await requestRow(transport, style, target, { headers: style.headers, signal })
    return contextOf(transport, { answer, href: target, listed: false })
  }

  async function current(): Promise<Row> {
    const context = await get(href)
    currentEtag ??= context.answer.headers.get('etag') ?? undefined
    return storedFields(style, context)
  }

  const server: Server = { get, url: transport.url }
  const request = await writeRequest(style, fields, { kind, href, current }, server)
  const condition = { etag: etag ?? currentEtag, weakEtag: style.weakEtag }
  const answer = await transport.request(href, { ...request, ...condition, signal })
  checkTaken(href, answer)
  return readWritten(style, contextOf(transport, { answer, href, listed: kind === 'create' }))
}

async function act(
  transport: Transport,
  style: RowStyle,
  href: string,
  name: string,
  body: unknown,
  { etag, signal }: WriteRequest = {},
): Promise<unknown> {
  checkRowsHaveUrls(style, href)
  const target = style.actionHref?.(href, name) ?? actionHref(href, name)
  // Elsewhere than in OData, the row's ETag is no condition at an action's URL.
  const condition = style.weakEtag ? { etag, weakEtag: true } : {}
  const request = { ...actionRequest(style, href, body), ...condition, signal }
  const answer = await transport.request(target, request)
  checkTaken(href, answer)
  return readWritten(style, contextOf(transport, { answer, href, listed: false }))
}

/** A row's fields, with an `href` only if the server sent one. */
function storedFields(style: RowStyle, context: Context): Row {
  const sent = findResource(style, context)
  if (!isRow(sent)) failAt(context.href, 'bad_response', 'returned no row to update.')
  const { href: _, ...fields } = style.row?.(sent, context) ?? sent
  return 'href' in sent ? { ...fields, href: sent.href } : fields
}
