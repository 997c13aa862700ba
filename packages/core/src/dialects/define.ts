import type { Capabilities, Envelope, ReadRequest } from '../adapter/types.ts'
import type { Dialect, HttpRequest, HttpResponse } from '../http/types.ts'
import { wireParams } from '../http/wire-params.ts'
import { isRow } from '../query/json.ts'
import { requestRow, rowMethods } from './rows/methods.ts'
import type { RowOptions } from './rows/options.ts'
import { type Context, contextOf, readResource, readRow } from './rows/read.ts'
import { noEnvelope } from './style/envelope.ts'
import { wantsCollection } from './style/request.ts'

/** An API's paging as two functions. Either one, left out, is the wire format's. */
export interface DialectDefinition extends RowOptions {
  /** What `request` can express. The default is page numbers and no queries. */
  capabilities?: Capabilities | undefined
  /** The request for a page. With `paging: ['link']`, next links are followed without it. */
  request?: ((read: ReadRequest, href: string) => HttpRequest & { href?: string }) | undefined
  /** The page in an answer, in the wire format. */
  response?: ((answer: HttpResponse, read: ReadRequest) => Envelope<unknown>) | undefined
}

/**
 * A dialect for an API that no style describes.
 *
 * @example
 * defineDialect({
 *   request: ({ page }, href) => ({ href: `${href}/page/${page}` }),
 *   response: ({ body }) => ({ entries: (body as { things: unknown[] }).things }),
 * })
 */
export function defineDialect(definition: DialectDefinition): Dialect {
  return {
    connect(transport, wire) {
      async function get(href: string, read: ReadRequest): Promise<unknown> {
        const { href: target = href, ...sent } = requestFor(definition, href, read)
        const headers = { ...definition.headers, ...sent.headers }
        const request = { safe: true, ...sent, headers, signal: read.signal }
        const answer = wantsCollection(read)
          ? await transport.request(target, request)
          : await requestRow(transport, definition, target, request)
        const context = contextOf(transport, { answer, href, listed: false, query: read.query })
        return readAnswer(definition, read, context)
      }

      function capabilities(href: string): Capabilities {
        const inherited = definition.request ? { retries: true } : wire.capabilities?.(href)
        return { ...inherited, ...definition.capabilities }
      }

      return { get, ...rowMethods(transport, () => definition, get), capabilities }
    },
  }
}

function requestFor(
  definition: DialectDefinition,
  href: string,
  read: ReadRequest,
): HttpRequest & { href?: string } {
  if (followsLinks(definition) && read.cursor) return { href: read.cursor }
  if (!definition.request) return { params: wireParams(read) }
  return wantsCollection(read) ? definition.request(read, href) : { params: read.params }
}

function readAnswer(definition: DialectDefinition, read: ReadRequest, context: Context): unknown {
  if (!wantsCollection(read) && !read.unknownKind) return readResource(definition, context)
  const { answer, href } = context
  const page = definition.response ? definition.response(answer, read) : (answer.body ?? [])
  const entries = isRow(page) ? page.entries : page
  if (!Array.isArray(entries)) {
    if (read.unknownKind) return readResource(definition, context)
    return definition.response ? noEnvelope(href, answer) : page
  }

  const listed = { ...context, listed: true }
  const rows = entries.map((row) => readRow(definition, row, listed))
  if (!isRow(page)) return rows
  const { next } = page
  const isLink = followsLinks(definition) && typeof next === 'string' && next !== ''
  // A `response` that spreads the body has its rows twice, and the second would be meta.
  const others = Object.entries(page).filter(([, value]) => value !== entries)
  return { ...Object.fromEntries(others), entries: rows, next: isLink ? context.link(next) : next }
}

function followsLinks({ capabilities }: DialectDefinition): boolean {
  return capabilities?.paging?.includes('link') ?? false
}
