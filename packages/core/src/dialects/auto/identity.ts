import type { HttpResponse, Transport } from '../../http/types.ts'
import { ownLink, parseUrl } from '../../http/urls.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { at } from '../locate.ts'
import { keyOf, lastSegment, parentOf, pathOf } from '../paths.ts'
import { nounOf, plainName, singularOf } from './words.ts'

/** Fields that by their name are the row's own URL. */
// biome-ignore format: a list reads better in rows
const SELF_FIELDS = [
  'self', 'selfLink', 'self_link', 'self_url', 'selfUri', 'resource_uri', 'resource_url', 'api_url',
  'apiUrl', 'fullUrl', 'meta.location',
  ...['_links', 'links'].flatMap((links) =>
    ['self', 'self.href', 'self.0.href', 'rel=self.href'].map((path) => `${links}.${path}`),
  ),
]
/** Fields that may as well hold a web page or a picture. */
const URL_FIELDS = ['url', 'uri', 'URL', 'Url', 'link', 'location', '@id']
const ID_NAMES = [
  'id',
  'uuid',
  'uid',
  'gid',
  'sid',
  'guid',
  'objectid',
  'pk',
  'identifier',
  'sysid',
  'entityid',
  'recordid',
]
/** Unique as a rule, so they stand in for a missing id. */
const KEY_NAMES = ['doi', 'slug', 'key', 'sku', 'handle']
/** What a row's path ends in, in APIs where that is not its id. */
const PATH_NAMES = ['number', 'iid', 'documentid', 'uuid', 'slug', 'key', 'code', 'id', 'name']
/** Objects in a row that describe the row itself. An `owner` has an id too. */
const OWN_PART = /^(sys|meta|metadata|data|node|resource|source|document|attributes)$/

/** How the rows of a list are told apart and reached. */
export type Naming = { urlField: string; idField?: [] } | { idField: string } | undefined

/** The answer that rows were listed in, and the path that it was read at. */
interface List {
  transport: Transport
  answer: HttpResponse
  path: string
}

/** The field with each row's own URL, or else the one with its id. */
export function findNaming(
  transport: Transport,
  href: string,
  answer: HttpResponse,
  listed: unknown[],
): Naming {
  const rows = listed.filter(isRow)
  const list = { transport, answer, path: keyOf(transport, href) }
  const urlField = findUrlField(list, rows)
  if (urlField) {
    const isBelieved = rows.every((row) => isUrlBelieved(list, row, urlField))
    return isBelieved ? { urlField } : { urlField, idField: [] }
  }
  const [idField] = idFieldsOf(rows, href)
  return idField ? { idField } : undefined
}

/** The fields that may be the rows' id, the likeliest first. */
export function idFieldsOf(rows: Row[], href: string): string[] {
  const [first] = rows
  if (!first) return []
  const noun = singularOf(nounOf(href))
  const named = (holder: Row, names: string[]) =>
    names.flatMap((name) => Object.keys(holder).filter((key) => plainName(key) === name))
  const idNames = ['id', `${noun}id`, ...ID_NAMES.slice(1)]
  const inParts = Object.entries(first).flatMap(([part, value]) => {
    const isOwn = OWN_PART.test(plainName(part)) || plainName(part) === noun
    return isOwn && isRow(value) ? named(value, idNames).map((key) => `${part}.${key}`) : []
  })
  const fields = [...named(first, idNames), ...inParts, ...named(first, KEY_NAMES)]
  // A list may hold a row twice, so the usual `id` need not differ in each.
  const usable = fields.filter((field) => field === 'id' || isDistinct(rows, field))
  return hasPublicKey(rows) ? ['documentId', ...usable] : usable
}

/** The fields by which a list may go on from its last row. */
export function cursorFieldsOf(listed: unknown[], href: string): string[] {
  const rows = listed.filter(isRow)
  const [first = {}] = rows
  const keys = Object.keys(first)
  const cursors = keys.filter((key) => /^(cursor|pagingtoken)$/.test(plainName(key)))
  const ids = idFieldsOf(rows, href).slice(0, 1)
  const standIns = [
    ...keys.filter((key) => /(id|name)$/i.test(key)),
    ...keys.map((key) => `${key}.id`),
  ]
  return [...cursors, ...(ids.length ? ids : standIns)]
    .filter((field) => isDistinct(rows, field))
    .slice(0, 2)
}

/** The fields that a row's path may end in, with their values. */
export function pathKeysOf(row: Row): [field: string, key: string][] {
  const rank = (field: string) => PATH_NAMES.indexOf(plainName(field))
  return Object.keys(row)
    .filter((field) => rank(field) >= 0 && idAt(row, field))
    .sort((a, b) => rank(a) - rank(b))
    .map((field) => [field, `${row[field]}`])
}

export function idAt(row: unknown, field: string): string | undefined {
  const id = at(row, field)
  return typeof id === 'string' || typeof id === 'number' ? `${id}` : undefined
}

function findUrlField(list: List, rows: Row[]): string | undefined {
  if (rows.length === 0) return undefined
  const holdsInEachRow = (test: (list: List, url: string) => boolean) => (field: string) => {
    const urls = rows.map((row) => at(row, field))
    return urls.every((url) => isUrl(url) && test(list, url)) && isDistinct(rows, field)
  }
  const namedSelf = SELF_FIELDS.find(holdsInEachRow(isOfApi))
  return namedSelf ?? [...SELF_FIELDS, ...URL_FIELDS].find(holdsInEachRow(isInList))
}

function isUrl(value: unknown): value is string {
  return typeof value === 'string' && /^(https?:\/)?\//.test(value)
}

function isOfApi(list: List, url: string): boolean {
  const { answer } = list
  const isOnHost = parseUrl(url, answer.url)?.host === new URL(answer.url).host
  return isOnHost && pathOfLink(list, url).startsWith('/')
}

function isInList(list: List, url: string): boolean {
  if (isOfApi(list, url)) return nounOf(parentOf(pathOfLink(list, url))) === nounOf(list.path)
  // Behind a proxy the host may be wrong. A web page would not repeat the API's own prefix.
  const listPath = pathOf(new URL(list.answer.url).pathname)
  const rowPath = pathOf(parseUrl(url, list.answer.url)?.pathname ?? '')
  const hasPrefix = listPath !== list.path
  return hasPrefix && parentOf(rowPath) === listPath
}

/** A dialect believes a URL outside the list only if it ends in the row's id, or there is none. */
function isUrlBelieved(list: List, row: Row, urlField: string): boolean {
  const path = pathOfLink(list, `${at(row, urlField)}`)
  const id = idAt(row, 'id') ?? idAt(row, '_id')
  return parentOf(path) === list.path || id === undefined || id === lastSegment(path)
}

function pathOfLink({ transport, answer }: List, url: string): string {
  return keyOf(transport, ownLink(transport, url, answer.url))
}

function isDistinct(rows: Row[], field: string): boolean {
  const ids = rows.map((row) => idAt(row, field))
  return ids.every(Boolean) && new Set(ids).size === ids.length
}

/** A store that keeps versions numbers each one, and names the document by a generated key. */
function hasPublicKey(rows: Row[]): boolean {
  const hasBoth = (row: Row) =>
    typeof row.id === 'number' && /^[a-z\d]{20,}$/.test(`${row.documentId}`)
  return rows.every(hasBoth) && isDistinct(rows, 'documentId')
}
