import type { Dialect, HttpResponse } from '../../http/types.ts'
import { parseUrl } from '../../http/urls.ts'
import type { Row } from '../../identity/row.ts'
import type { Where } from '../../query/types.ts'
import { pathOf } from '../paths.ts'
import { cannotExpress, direction } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { findLink } from '../style/envelope.ts'
import { checkChoice, type DialectOptions, type Style, withOptions } from '../style/options.ts'

const COMPARISONS = { $eq: 'eq', $ne: 'ne', $lt: 'lt', $lte: 'le', $gt: 'gt', $gte: 'ge' }
const DATE = /^\d{4}-[01]\d-[0-3]\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Options of `odata`. */
export interface ODataOptions extends DialectOptions {
  /** `'link'` for a service that has no `$skip` and pages by `@odata.nextLink` alone. */
  paging?: 'offset' | 'link' | undefined
  /** The keys are `Edm.String`. This quotes numbers and GUIDs in paths, and GUIDs in filters. */
  stringKeys?: boolean | undefined
}

/** OData 4 in JSON. */
export function odata({ paging, stringKeys, ...options }: ODataOptions = {}): Dialect {
  checkChoice('paging', paging, 'offset', 'link')
  return fromStyle(withOptions(odataStyle(paging === 'link', stringKeys), options))
}

export function odataStyle(byLink: boolean, stringKeys = false): Style {
  // `$top` bounds the whole result, so under it a missing link does not mean the end.
  const paging: Style = byLink
    ? { paging: ['cursor'], nextLink }
    : { paging: ['offset'], offsetParam: '$skip', sizeParam: '$top', params: { $count: true } }
  return {
    ...paging,
    entries: 'value',
    total: ['@odata.count', '@count'],
    hasMore: (answer) => !!nextLink(answer) || undefined,
    idField: ['id', 'Id', 'ID'],
    rowHref(collection, id) {
      const isBare = !stringKeys && (/^(0|-?[1-9]\d*)$/.test(`${id}`) || GUID.test(`${id}`))
      return `${pathOf(collection)}(${encodeURIComponent(isBare ? id : quote(`${id}`))})`
    },
    row(row, { link }) {
      const own = row['@odata.editLink'] ?? row['@odata.id'] ?? row['@id']
      if (typeof own !== 'string' || /^(?!http)\w+:/.test(own)) return row
      // A relative one starts at the service's root.
      return { ...row, href: link(/^(https?:|\/)/.test(own) ? own : `/${own}`) }
    },
    where: (where) => ({ $filter: expression(where, stringKeys) }),
    // biome-ignore format: a list reads better in rows
    operators: [
      '$eq', '$ne', '$lt', '$lte', '$gt', '$gte', '$in', '$nin',
      '$exists', '$startsWith', '$and', '$or', '$not',
    ],
    orderBy: (keys) => ({
      $orderby: keys
        .map(direction)
        .map(([field, order]) => `${property(field)} ${order}`)
        .join(),
    }),
    // A service that leaves the key out of a projection has to send `@odata.id` in its place.
    fields: (names) => ({
      $select:
        names
          .filter((name) => name !== 'href')
          .map(property)
          .join() || undefined,
    }),
    include: (names) => ({ $expand: expand(names) }),
  }
}

/** A relative link starts at the context URL, which is at the service's root. */
function nextLink(answer: HttpResponse): string | undefined {
  const link = findLink(answer, ['@odata.nextLink', '@nextLink'])
  const context = parseUrl(findLink(answer, ['@odata.context', '@context']) ?? '', answer.url)
  return link && /^[^/?]/.test(link) ? (parseUrl(link, context)?.href ?? link) : link
}

function expression(where: Where, stringKeys: boolean): string {
  const inner = (part: Where) => expression(part, stringKeys)
  const parts = Object.entries(where).flatMap(([field, tests = {}]) => {
    if (field === '$not') return `not (${inner(tests as Where)})`
    if (Array.isArray(tests)) return join(tests.map(inner), field === '$or' ? 'or' : 'and')
    return Object.entries(tests).map(([operator, value]) =>
      test(property(field), operator, value, stringKeys),
    )
  })
  return join(parts, 'and')
}

function test(name: string, operator: string, value: unknown, stringKeys: boolean): string {
  if (operator === '$exists') return `${name} ${value ? 'ne' : 'eq'} null`
  if (operator === '$startsWith') return `startswith(${name},${quote(`${value}`)})`
  // The `in` operator came only with 4.01.
  if (operator === '$in' || operator === '$nin') {
    const [each, word] = operator === '$in' ? ['$eq', 'or'] : ['$ne', 'and']
    return join(
      (value as unknown[]).map((item) => test(name, each, item, stringKeys)),
      word,
    )
  }
  const word = (COMPARISONS as Row)[operator] ?? cannotExpress(operator)
  if (value && typeof value === 'object') cannotExpress(`an object for ${name}`)
  // A service must refuse a literal of the wrong type, and only its looks tell the type here.
  const isText = typeof value === 'string' && !DATE.test(value) && (stringKeys || !GUID.test(value))
  return `${name} ${word} ${isText ? quote(value) : value}`
}

function join(parts: string[], word: string): string {
  if (parts.length < 2) return parts[0] ?? `${word === 'and'}`
  return `(${parts.join(` ${word} `)})`
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}

/** A name cannot be quoted, so anything but a name is refused. */
function property(field: string): string {
  const names = field.split('.')
  const isValid =
    field !== 'href' && names.every((name) => /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name))
  return isValid ? names.join('/') : cannotExpress(`the field name ${field}`)
}

/** `a.b` and `a.c` as `a($expand=b,c)`. */
function expand(paths: string[]): string {
  const heads = new Set(paths.map((path) => `${path.split('.')[0]}`))
  const parts = [...heads].map((head) => {
    const inner = paths.filter((path) => path.startsWith(`${head}.`))
    const tails = inner.map((path) => path.slice(head.length + 1))
    return property(head) + (tails.length ? `($expand=${expand(tails)})` : '')
  })
  return parts.join()
}
