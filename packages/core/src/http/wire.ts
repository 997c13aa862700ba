import { withMeta } from '../adapter/meta.ts'
import type { Adapter, ReadRequest, WriteRequest } from '../adapter/types.ts'
import { failAt } from '../errors/errors.ts'
import { isRow } from '../query/json.ts'
import { multipartOf } from './multipart.ts'
import type { HttpResponse, Transport } from './types.ts'
import { actionHref, ownLink } from './urls.ts'
import { wireParams } from './wire-params.ts'

// A leading slash is not enough, since a base64 cursor may have one.
const LINK = /^https?:|^(\/.*)?\?/
const LINK_TO_PAGE = /rel=("[^"]*)?(next|prev)/i

/** The adapter for servers that speak the wire format. A dialect replaces some of its methods. */
export function wireAdapter(transport: Transport): Adapter {
  function ask(href: string, request: ReadRequest): Promise<HttpResponse> {
    const { cursor, signal } = request
    if (cursor && LINK.test(cursor)) {
      return transport.request(ownLink(transport, cursor, transport.url(href)), { signal })
    }
    return transport.request(href, { params: wireParams(request), signal })
  }

  async function write(method: string, href: string, given: unknown, request?: WriteRequest) {
    const form = isRow(given) ? multipartOf(given, 'wire') : undefined
    const answer = await transport.request(href, { ...request, method, body: form ?? given })
    const location = answer.headers.get('location')
    return withMeta(answer.body, {
      etag: answer.headers.get('etag'),
      location: location && ownLink(transport, location, answer.url),
    })
  }

  return {
    async get(href, request) {
      const answer = await ask(href, request)
      const { body, status, headers } = answer
      if (isPagedByHeaders(answer)) {
        failAt(href, 'bad_response', 'is paged by headers. Does it need a dialect?', { headers })
      }
      if (status === 204 && request.page) return []
      if (body === undefined) failAt(href, 'bad_response', 'returned no body.', { headers })
      return withMeta(body, { etag: headers.get('etag') })
    },
    create: (href, attributes, request) => write('POST', href, attributes, request),
    update: (href, patch, request) => write('PATCH', href, patch, request),
    remove: (href, request) => write('DELETE', href, undefined, request),
    // The row's ETag is not that of the action's URL, so it is no condition there.
    action: (href, name, body, request) =>
      write('POST', actionHref(href, name), body, { signal: request?.signal }),
    // With `paging` left out, the client asks for pages and turns to cursors if it is given one.
    capabilities: () => ({
      operators: true,
      orderBy: true,
      fields: true,
      include: true,
      search: 'weights',
      retries: true,
    }),
  }
}

function isPagedByHeaders({ body, headers }: HttpResponse): boolean {
  if (!Array.isArray(body)) return false
  if (LINK_TO_PAGE.test(headers.get('link') ?? '')) return true
  return Number(headers.get('x-total-count')) > body.length
}
