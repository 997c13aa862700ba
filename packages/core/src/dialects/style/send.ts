import type { ReadRequest } from '../../adapter/types.ts'
import { failAt, isApiBeeError } from '../../errors/errors.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import type { Style } from './options.ts'
import { linkOf, pageRequest, sizeSent } from './request.ts'

/** An answer, and the change to the style that it took to get one. */
export interface Sent {
  answer: HttpResponse
  concession?: Style | undefined
}

/** Asks for a page. If that is refused, it asks again without each thing that was only a guess. */
export async function sendRead(
  transport: Transport,
  style: Style,
  href: string,
  read: ReadRequest,
): Promise<Sent> {
  let refusal: unknown
  for (const concession of [undefined, ...concessionsFor(style, href, read)]) {
    try {
      const answer = await transport.request(
        ...pageRequest({ ...style, ...concession }, href, read),
      )
      return { answer, concession }
    } catch (error) {
      if (!isApiBeeError(error, 'http')) throw error
      const { status, body } = error
      if (style.isPastEnd?.(error)) failAt(href, 'not_found', 'has no such page.', { status, body })
      if (status !== 400 && status !== 422) throw error
      refusal = error
    }
  }
  throw refusal
}

function concessionsFor(style: Style, href: string, read: ReadRequest): Style[] {
  const size = sizeSent(style, read)
  // A single row is what `first()` and `count()` ask for, and some servers have a smallest size.
  const isOurIdea = style.guessesSize || size === 1
  const withoutSize = size && isOurIdea ? [{ refusedSize: size }] : []
  // A link whose token holds the query may refuse to have it repeated.
  const asGiven = linkOf(style, read) ? [{ keepParams: false }] : []
  const paramsUnder = (change: Style) => {
    const [, { params = {}, body }] = pageRequest({ ...style, ...change }, href, read)
    return JSON.stringify([params, body])
  }
  return [...withoutSize, ...asGiven].filter((change) => paramsUnder(change) !== paramsUnder({}))
}
