import { withMeta } from '../../adapter/meta.ts'
import type { Transport } from '../../http/types.ts'
import { ownLink, parseUrl } from '../../http/urls.ts'
import { childHref } from '../../identity/identity.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { at, locate } from '../locate.ts'
import { keyOf, lastSegment, parentOf, pathOf } from '../paths.ts'
import type { RowContext, RowOptions } from './options.ts'

const WRAPPER_KEY = /^(data|meta|links|included|ok|status|success|message|errors?)$/
const ABSOLUTE_OR_ROOTED = /^(https?:\/)?\//

type Id = string | number

/** A row's context, with the transport that tells whether a link is the API's own. */
export interface Context extends RowContext {
  transport: Transport
  /** It answers a write, and so may be a job or another row than the one at `href`. */
  isWritten?: boolean
}

export function contextOf(transport: Transport, place: Omit<RowContext, 'link'>): Context {
  const link = (target: string) => transport.resolve(ownLink(transport, target, place.answer.url))
  return { ...place, link, transport }
}

/** A row made flat, with an href if the API's way of naming rows gives one. */
export function readRow(options: RowOptions, sent: unknown, context: Context): unknown {
  if (!isRow(sent)) return sent
  const row = options.row?.(sent, context) ?? sent
  if (typeof row.href === 'string') return row
  const href = findHref(options, row, context)
  return href ? { ...row, href } : row
}

/** The row in an answer about one row, with its ETag. */
export function readResource(options: RowOptions, context: Context): unknown {
  const { answer, link } = context
  const location = answer.headers.get('location')
  return withMeta(readRow(options, findResource(options, context), context), {
    etag: answer.headers.get('etag'),
    location: location && link(location),
  })
}

/** The row in the answer to a write or an action. */
export function readWritten(options: RowOptions, context: Context): unknown {
  return readResource(options, { ...context, isWritten: true })
}

/** The row in an answer about one row, as it was sent. */
export function findResource({ resource }: RowOptions, context: RowContext): unknown {
  return locate(context.answer, [resource ?? (() => wrappedRow(context)), ''])
}

/** A link from a row. It may lead to another site, so only the row's `own` host is corrected. */
export function relatedHref(target: string, own: string | undefined, context: RowContext): string {
  const ownOrigins = [undefined, originOf(own), originOf(context.answer.url)]
  return ownOrigins.includes(originOf(target)) ? context.link(target) : target
}

/** Nothing, where the client would give the row the same href itself. */
function findHref(options: RowOptions, row: Row, context: Context): string | undefined {
  const { idField, urlField, rowHref } = options
  const id = idOf(row, idField)
  const url = urlField && at(row, urlField)
  if (typeof url === 'string' && isOwnUrl(url, id, context)) return context.link(url)
  if (!context.listed) return isAtAskedHref(options, id, context) ? context.href : undefined
  if (id === undefined) return undefined
  if (rowHref) return rowHref(context.href, id)
  // A plain `id` is left to the client, whose `fieldNames` may find a better href.
  if (!idField && id === row.id) return undefined
  return childHref(context.href, id)
}

function isAtAskedHref({ rowHref }: RowOptions, id: Id | undefined, context: Context): boolean {
  if (!rowHref) return false
  if (!context.isWritten) return true
  if (id === undefined) return false
  const path = pathOf(context.href)
  return path === pathOf(rowHref(parentOf(path), id) ?? '')
}

function idOf(row: Row, idField: RowOptions['idField'] = ['id', '_id']): Id | undefined {
  const values = [idField].flat().map((field) => at(row, field))
  return values.find((value): value is Id => typeof value === 'string' || typeof value === 'number')
}

// A `url` may as well be a bookmark's or a picture's, and writes must never go there.
function isOwnUrl(url: string, id: Id | undefined, context: Context): boolean {
  const { transport, answer, href, listed, link } = context
  const target = ABSOLUTE_OR_ROOTED.test(url) ? parseUrl(url, answer.url) : undefined
  if (!target) return false
  const path = pathOf(link(url))
  const asked = keyOf(transport, href)
  const isNear = listed ? path.startsWith(`${asked}/`) : path === asked
  const endsInId = id === undefined || lastSegment(path) === `${id}`
  if (target.host !== parseUrl(answer.url)?.host) return isNear && endsInId
  return isNear || endsInId
}

/** The row in `{ data }` or `{ product }`. A row with such a field has an id or others beside it. */
function wrappedRow({ answer: { body }, href, listed }: RowContext): Row | undefined {
  if (!isRow(body)) return undefined
  const [name, ...others] = Object.keys(body).filter((key) => !WRAPPER_KEY.test(key))
  const row = body[name ?? 'data']
  if (others.length || !isRow(row)) return undefined
  if (!name) return row
  const id = idOf(row)
  if (id === undefined) return undefined
  return listed || `${id}` === lastSegment(href) ? row : undefined
}

function originOf(href = ''): string | undefined {
  return /^\w+:(\/\/[^/]*)?/.exec(href)?.[0]
}
