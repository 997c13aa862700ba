import type { HttpResponse } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { jsonIn, linkTarget, toCount } from '../locate.ts'
import { isLinkList } from '../style/empty.ts'
import { isPair } from './find-rows.ts'
import { plainName } from './words.ts'

const MOST_LEVELS = 5
/** Objects whose counts and tokens are about something other than the rows. */
const ASIDE =
  /^(included|includes|linked|references|facet.*|aggregations|shards|clusters|context|ratelimits?|quota|usage|timings?|stats|prev.*|sort)$/
const HEADER_ASIDE = /rate-?limit|quota|cache|^content-(?!range)|^link$|request|^access-control/
/** What comes before the telling words of a header, as in `X-Pagination-` or `X-WP-Total`. */
const HEADER_PREFIX = /^(x-)?(pagination-|paging-|\w+-(?=total|next|continuation|has-|after$))?/

/** A place that can be written down as data. */
export type Place = string | { header: string; path?: string }

/** A value in an answer that is no part of a row. */
export interface Field {
  place: Place
  /** As the server spells it. */
  key: string
  /** The key as `plainName` gives it. */
  name: string
  /** The keys of the objects that it lies in, from the outermost. */
  holders: string[]
  value: unknown
}

/** Everything that an answer says around its rows, in its body and its headers, shallowest first. */
export function fieldsOf({ body, headers }: HttpResponse): Field[] {
  const inBody = isRow(body) || isPair(body) ? fieldsIn(body, [], (path) => path) : []
  const inHeaders = [...headers].flatMap(([header, text]) => headerFields(header, text))
  return [...inBody.sort((a, b) => a.holders.length - b.holders.length), ...inHeaders]
}

function fieldsIn(holder: object, holders: string[], placeOf: (path: string) => Place): Field[] {
  if (holders.length === MOST_LEVELS) return []
  return Object.entries(holder).flatMap(([key, value]): Field[] => {
    const name = plainName(key)
    const steps = [...holders, key]
    const field = { place: placeOf(steps.join('.')), key, name, holders, value }
    if (Array.isArray(value)) return listFields(field, value, placeOf)
    if (!isRow(value) || isCountObject(value)) return [field]
    return ASIDE.test(name) ? [] : fieldsIn(value, steps, placeOf)
  })
}

/** A list says something of paging only if it holds links. */
function listFields(field: Field, items: unknown[], placeOf: (path: string) => Place): Field[] {
  if (isLinkList(items)) return linkFields(items, [...field.holders, field.key], placeOf)
  return field.name === 'next' ? [{ ...field, value: linkTarget(items) }] : []
}

/** Each link of a list, named for its relation. */
function linkFields(links: unknown[], holders: string[], placeOf: (path: string) => Place) {
  return links.filter(isRow).map((link): Field => {
    const relationKey = 'rel' in link ? 'rel' : 'relation'
    const targetKey = ['href', 'url', 'uri', 'link'].find((key) => key in link) ?? 'href'
    const key = `${link[relationKey]}`
    const place = placeOf([...holders, `${relationKey}=${key}`, targetKey].join('.'))
    return { place, key, name: plainName(key), holders, value: link[targetKey] }
  })
}

function headerFields(header: string, text: string): Field[] {
  if (HEADER_ASIDE.test(header)) return []
  const json = /pag/.test(header) ? jsonIn(text) : undefined
  if (isRow(json)) return fieldsIn(json, [], (path) => ({ header, path }))
  const key = header.replace(HEADER_PREFIX, '')
  return [{ place: { header }, key, name: plainName(key), holders: [], value: text }]
}

/** A search engine's `{ value, relation }`. */
function isCountObject(value: Record<string, unknown>): boolean {
  return 'relation' in value && toCount(value.value) !== undefined
}
