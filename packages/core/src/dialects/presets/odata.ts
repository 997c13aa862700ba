import type { Adapter, Capabilities, ReadRequest } from '../../adapter/types.ts'
import { isApiBeeError } from '../../errors/errors.ts'
import type { Dialect, HttpRequest, HttpResponse, Transport } from '../../http/types.ts'
import { parseUrl } from '../../http/urls.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import {
  expandExpression,
  filterExpression,
  keyLiteral,
  property,
  searchExpression,
} from '../filters/odata.ts'
import { at, linkTarget, locate } from '../locate.ts'
import { createPathMap, pathOf } from '../paths.ts'
import { direction, withKey } from '../query.ts'
import type { RowContext, RowOptions, RowStyle } from '../rows/options.ts'
import { fromStyle } from '../style/connect.ts'
import { checkChoice, type DialectOptions, type Style, withOptions } from '../style/options.ts'

const USUAL_KEYS = ['id', 'Id', 'ID']

/** Options of `odata`. */
export interface ODataOptions extends DialectOptions {
  /** `'link'` for a service that has no `$skip` and pages by `@odata.nextLink` alone. */
  paging?: 'offset' | 'link' | undefined
  /** The keys are `Edm.String`. This quotes numbers and GUIDs in paths, and GUIDs in filters. */
  stringKeys?: boolean | undefined
}

/** The name of each entity set's key, or `null` if its rows have none that we know. */
type Keys = Map<string, string | null>

/** OData 4 in JSON. */
export function odata({ paging, stringKeys, ...options }: ODataOptions = {}): Dialect {
  checkChoice('paging', paging, 'offset', 'link')
  const styleWith = (keys?: Keys) =>
    withOptions(odataStyle(paging === 'link', stringKeys, options.idField, keys), options)
  // Only link paging has no size parameter.
  const sizeIsPreferred = styleWith().sizeParam === undefined

  return {
    connect(transport, wire) {
      const keys: Keys = createPathMap()
      const style = styleWith(keys)
      const connect = (through: Transport) => fromStyle(style).connect(through, wire) as Adapter
      const adapter = connect(transport)
      const preferring = sizeIsPreferred ? withPreferredSize(transport) : () => transport
      const get: Adapter['get'] = (href, read) => connect(preferring(read.perPage)).get(href, read)
      function capabilities(href: string): Capabilities {
        const stated = adapter.capabilities?.(href)
        return { ...stated, idField: keys.get(pathOf(href)) ?? stated?.idField }
      }
      return { ...adapter, capabilities, get: withKeysSelected(get, keys) }
    },
  }
}

export function odataStyle(
  byLink: boolean,
  stringKeys = false,
  idField: RowOptions['idField'] = USUAL_KEYS,
  keys: Keys = createPathMap(),
): Style & RowStyle {
  // `$top` bounds the whole result, so under it a missing link does not mean the end.
  const paging: Style = byLink
    ? { paging: ['cursor'], nextLink }
    : { paging: ['offset'], offsetParam: '$skip', sizeParam: '$top', params: { $count: true } }
  const keyAt = (href: string) => (typeof idField === 'string' ? idField : keys.get(pathOf(href)))

  function noteKey(row: Row, { href, listed, query }: RowContext): void {
    if (!listed || query?.fields) return
    const key = [idField].flat().find((name) => at(row, name) !== undefined)
    keys.set(pathOf(href), key ?? null)
  }

  return {
    ...paging,
    entries: 'value',
    total: ['@odata.count', '@count'],
    hasMore: (answer) => (nextLink(answer) ? true : undefined),
    idField,
    rowHref: (collection, id) =>
      `${pathOf(collection)}(${encodeURIComponent(keyLiteral(`${id}`, stringKeys))})`,
    row(row, context) {
      noteKey(row, context)
      return withStatedHref(row, context)
    },
    weakEtag: true,
    etagOf: (row) => textIn(row, '@odata.etag', '@etag'),
    where: (where) => ({ $filter: filterExpression(where, stringKeys) }),
    // biome-ignore format: a list reads better in rows
    operators: [
      '$eq', '$ne', '$lt', '$lte', '$gt', '$gte', '$in', '$nin',
      '$exists', '$startsWith', '$and', '$or', '$not',
    ],
    search: (text) => ({ $search: searchExpression(text) }),
    orderBy(sortKeys) {
      const terms = sortKeys.map(direction).map(([field, order]) => `${property(field)} ${order}`)
      return { $orderby: terms.join() }
    },
    fields(names, href) {
      const selected = withKey(names, keyAt(href) ?? undefined).map(property)
      return selected.length ? { $select: selected.join() } : {}
    },
    include: (names) => ({ $expand: expandExpression(names) }),
  }
}

/**
 * Some services leave both the key and `@odata.id` out of a projection, and all refuse a name that
 * they lack. So if rows come with no href, one whole row shows the key's name.
 */
function withKeysSelected(get: Adapter['get'], keys: Keys): Adapter['get'] {
  return async (href, read) => {
    const isKeyKnown = keys.has(pathOf(href))
    const page = await get(href, read)
    if (isKeyKnown || !read.query?.fields || !lacksHrefs(page)) return page
    await get(href, oneWholeRow(read))
    return keys.get(pathOf(href)) ? get(href, read) : page
  }
}

function lacksHrefs(page: unknown): boolean {
  const rows = Array.isArray(page) ? page : at(page, 'entries')
  return Array.isArray(rows) && rows.some((row) => isRow(row) && !row.href)
}

function oneWholeRow({ query: { where } = {}, params, signal }: ReadRequest): ReadRequest {
  return { cursor: null, perPage: 1, query: where && { where }, params, signal }
}

/** Gives the transport that asks for a page size by `Prefer`, which each next link needs again. */
function withPreferredSize(transport: Transport): (size: number | undefined) => Transport {
  let isBlocked = false

  async function request(size: number, href: string, sent: HttpRequest = {}) {
    const prefer = [sent.headers?.prefer, `odata.maxpagesize=${size}`].filter(Boolean).join(', ')
    try {
      return await transport.request(href, { ...sent, headers: { ...sent.headers, prefer } })
    } catch (error) {
      // Across origins the header needs a preflight, whose refusal looks like a network failure.
      if (!isApiBeeError(error, 'network') || !globalThis.location) throw error
      const answer = await transport.request(href, sent)
      isBlocked = true
      return answer
    }
  }

  return (size) => {
    if (!size || isBlocked) return transport
    return { ...transport, request: (href, sent) => request(size, href, sent) }
  }
}

function withStatedHref(row: Row, { link }: RowContext): Row {
  const own = textIn(row, '@odata.editLink', '@odata.id', '@id')
  // An id may be a URN, which leads nowhere.
  if (!own || /^(?!http)\w+:/.test(own)) return row
  // A relative one starts at the service's root.
  return { ...row, href: link(/^(https?:|\/)/.test(own) ? own : `/${own}`) }
}

/** A relative link starts at the context URL, which is at the service's root. */
function nextLink(answer: HttpResponse): string | undefined {
  const link = linkTarget(locate(answer, ['@odata.nextLink', '@nextLink']))
  if (!link || /^[/?]/.test(link)) return link
  const context = linkTarget(locate(answer, ['@odata.context', '@context'])) ?? ''
  return parseUrl(link, parseUrl(context, answer.url))?.href ?? link
}

function textIn(row: Row, ...names: string[]): string | undefined {
  return names.map((name) => row[name]).find((value) => typeof value === 'string')
}
