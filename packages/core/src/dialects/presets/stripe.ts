import type { Dialect, HttpResponse } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { holdsFile, isFile } from '../../query/files.ts'
import { at } from '../locate.ts'
import { bracketSafe, plain } from '../query.ts'
import type { RowStyle } from '../rows/options.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/

/** Stripe's v1 lists. Its key is secret, so this is for servers. */
export function stripe(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(stripeStyle(), options))
}

export function stripeStyle(): Style & RowStyle {
  return {
    paging: ['cursor'],
    cursorParam: 'starting_after',
    sizeParam: 'limit',
    maxPerPage: 100,
    entries: 'data',
    hasMore: 'has_more',
    nextCursor: lastId,
    resource: ({ body }) => (isDeleted(body) ? null : undefined),
    where: {
      $eq: test(''),
      $lt: test('[lt]'),
      $lte: test('[lte]'),
      $gt: test('[gt]'),
      $gte: test('[gte]'),
    },
    include: (names, _, listed) => ({
      'expand[]': names.map((name) => (listed ? `data.${name}` : name)),
    }),
    updateMethod: 'POST',
    writeBody: toForm,
    actionBody: toForm,
  }
}

function lastId({ body }: HttpResponse): unknown {
  // A search pages by a token of its own, which `starting_after` does not take.
  if (at(body, 'object') === 'search_result') return undefined
  const rows = at(body, 'data')
  return Array.isArray(rows) ? at(rows.at(-1), 'id') : undefined
}

/** Stripe answers for a deleted customer with a stub, and not with a 404. */
function isDeleted(body: unknown): boolean {
  return at(body, 'deleted') === true && at(body, 'object') !== undefined
}

function toForm(attributes: Row): URLSearchParams | FormData {
  const pairs = formPairs(attributes)
  if (!holdsFile(attributes)) return new URLSearchParams(pairs as [string, string][])
  const form = new FormData()
  for (const [name, value] of pairs) form.append(name, value)
  return form
}

/** A filter is spelled as a form is. A `Date` has become text by now. */
function test(suffix: string) {
  return (field: string, value: unknown) => {
    const name = bracketSafe(field).replace(/\.([^.]*)/g, '[$1]') + suffix
    const sent = INSTANT.test(`${plain(field, value)}`) ? new Date(`${value}`) : value
    return Object.fromEntries(formPairs(sent, name))
  }
}

/** Stripe takes forms, not JSON. An empty value unsets a field. */
function formPairs(value: unknown, name = ''): [string, string | Blob][] {
  if (value === undefined) return []
  if (isFile(value)) return [[name, value]]
  if (value instanceof Date) return [[name, `${Math.floor(value.getTime() / 1000)}`]]
  if (value === null || typeof value !== 'object') return [[name, `${value ?? ''}`]]
  if (Array.isArray(value) && !value.length) return [[name, '']]
  return Object.entries(value).flatMap(([key, item]) =>
    formPairs(item, name ? `${name}[${key}]` : key),
  )
}
