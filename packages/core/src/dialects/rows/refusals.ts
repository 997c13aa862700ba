import { failAt } from '../../errors/errors.ts'
import { summaryOf } from '../../errors/field-errors.ts'
import type { HttpResponse } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { at } from '../locate.ts'
import type { RowStyle } from './options.ts'

const GRAPHQL_QUERY = /^\s*(query\b[^{]*)?\{\s*\w/
const NOT_DATA = /^(errors|data|extensions|meta|message|ok|success)$/

/** Throws for a write that was answered with a success status, errors and no row. */
export function checkTaken(href: string, { body, status }: HttpResponse): void {
  if (!isRow(body) || !Array.isArray(body.errors) || !body.errors.length) return
  const saysTaken = body.ok === true || body.success === true
  const hasFields = Object.keys(body).some((key) => !NOT_DATA.test(key))
  const hasData = Object.values(body.data ?? {}).some((value) => value !== null)
  if (saysTaken || hasFields || hasData) return
  const reason = summaryOf(body) ?? 'see the errors in its body.'
  failAt(href, 'validation', `refused the write: ${reason}`, { status, body })
}

/** Rows that are listed by GraphQL have no URL, so a 404 there would say nothing about them. */
export function checkRowsHaveUrls(style: RowStyle & ListBody, href: string): void {
  if (style.rowHref || style.urlField || !listsByGraphql(style)) return
  const advice = 'Use graphql(), and give it the operations for one row.'
  failAt(href, 'unsupported', `is a row of a GraphQL list, and has no URL. ${advice}`)
}

interface ListBody {
  body?: ((fields: never, read: never) => unknown) | undefined
}

function listsByGraphql({ body }: ListBody): boolean {
  try {
    const query = at(body?.({} as never, {} as never), 'query')
    return typeof query === 'string' && GRAPHQL_QUERY.test(query)
  } catch {
    // It needs parameters that only a real read has.
    return false
  }
}
