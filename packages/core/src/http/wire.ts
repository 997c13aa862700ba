import { withMeta } from '../adapter/meta.ts'
import type { Adapter, WriteRequest } from '../adapter/types.ts'
import { failAt } from '../errors/errors.ts'
import type { Row } from '../identity/row.ts'
import type { Transport } from './types.ts'
import { ownLink } from './urls.ts'
import { wireParams } from './wire-params.ts'

// A leading slash is not enough, since a base64 cursor may have one.
const LINK = /^https?:|^(\/.*)?\?/
const LINK_TO_PAGE = /rel=("[^"]*)?(next|prev)/i

/** The adapter for servers that speak the wire format. A dialect replaces some of its methods. */
export function wireAdapter(transport: Transport): Adapter {
  const write = (method: string) => async (href: string, body?: Row, request?: WriteRequest) => {
    const answer = await transport.request(href, { ...request, method, body })
    const location = answer.headers.get('location')
    return withMeta(answer.body, {
      etag: answer.headers.get('etag'),
      location: location && ownLink(transport, location, answer.url),
    })
  }

  return {
    async get(href, request) {
      const { cursor, signal } = request
      const { body, status, headers } = await (cursor && LINK.test(cursor)
        ? transport.request(ownLink(transport, cursor, transport.url(href)), { signal })
        : transport.request(href, { params: wireParams(request), signal }))

      if (
        Array.isArray(body) &&
        (LINK_TO_PAGE.test(`${headers.get('link')}`) ||
          +(headers.get('x-total-count') as string) > body.length)
      ) {
        failAt(href, 'bad_response', 'is paged by headers. Does it need a dialect?')
      }
      if (status === 204 && request.page) return []
      if (body === undefined) failAt(href, 'bad_response', 'returned no body.')
      return withMeta(body, { etag: headers.get('etag') })
    },
    create: write('POST'),
    update: write('PATCH'),
    remove: (href, request) => write('DELETE')(href, undefined, request),
    // With `paging` left out, the client asks for pages and turns to cursors if it is given one.
    capabilities: () => ({
      operators: true,
      orderBy: true,
      fields: true,
      include: true,
      retries: true,
    }),
  }
}
