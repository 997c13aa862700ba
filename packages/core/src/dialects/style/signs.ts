// What an answer says of further rows under names that its dialect was not told of.
import type { HttpResponse } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { headerLink } from '../link-header.ts'
import { linkTarget, locate, toCount } from '../locate.ts'

/** A first page with fewer rows than this is unlikely to be cut off at a server's own size. */
export const SMALLEST_USUAL_PAGE = 10

// Keys are matched without their punctuation, so that one pattern covers every naming style.
const HOLDER = /meta|pag|links|view|info|cursor/i
const WAY_ON = /next(page)?(cursor|token|link|ur[il]|offset|key|marker)?$|^hasmore|^continu/i
const WAY_ON_HEADER = /next-(page|range|cursor|token|marker)|continuation/
const TOKEN =
  /^(?!prev|before|start).*(cursor|pagetoken|marker|bookmark|after|scrollid)$|^(token|offset|lastid|last\w*key)$/i
const ROW_COUNT = /^(total(count|items|elements|docs|results|records|rows|entries)?|count)$/i
const PAGE_COUNT = /^((total|last|num|nb)pages?|pages)$/i

const HOLDERS = ['', 'meta.', 'pagination.', 'meta.pagination.', 'paging.', 'links.', '_links.']
const FLAGS = ['has_next', 'hasNext', 'has_next_page', 'hasNextPage', 'more']
// biome-ignore format: a list reads better in rows
const POINTERS = [
  'next', 'next_page', 'nextPage', 'next_url', 'nextUrl', 'next_page_url', 'next_offset', 'nextOffset',
]

/**
 * For a first page that has no next link or cursor: whether it says in other words that rows follow
 * its `rowCount`, that it pages and this is the end, or nothing.
 */
export function signOfMore({ body, headers }: HttpResponse, rowCount: number): boolean | undefined {
  const signs = pagingFields(body).map(([key, value]) => signIn(key, value, rowCount))
  const isInHeader = [...headers].some(([name, value]) => WAY_ON_HEADER.test(name) && value !== '')
  if (isInHeader || signs.includes(true)) return true
  return signs.includes(false) ? false : undefined
}

/** Whether an answer says that rows follow by more than a count. */
export function pointsOn(answer: HttpResponse): boolean {
  return signOfMore(answer, Infinity) === true
}

/** For a page by number or offset: whether rows follow, by a flag or pointer under a usual name. */
export function hintOfMore(answer: HttpResponse): boolean | undefined {
  const flag = locate(answer, inHolders(FLAGS), (value) => typeof value === 'boolean')
  if (typeof flag === 'boolean') return flag
  const pointer = locate(answer, [inHolders(POINTERS), headerLink('next')])
  if (pointer === undefined) return undefined
  return typeof pointer === 'object' ? linkTarget(pointer) !== undefined : Boolean(pointer)
}

/** Whether an envelope holds what by its name is a place in the list. */
export function hasUnreadToken(envelope: unknown): boolean {
  const isToken = (value: unknown) => typeof value === 'string' && !['', '0'].includes(value)
  return pagingFields(envelope).some(([key, value]) => TOKEN.test(key) && isToken(value))
}

/** Whether a list is as long as servers like to make their pages. */
export function isRoundLength(length: number): boolean {
  return length >= SMALLEST_USUAL_PAGE && length % 5 === 0
}

function signIn(key: string, value: unknown, rowCount: number): boolean | undefined {
  if (WAY_ON.test(key)) return isRow(value) ? Object.values(value).some(Boolean) : !!value
  const count = toCount(value) ?? 0
  if (ROW_COUNT.test(key) && count > rowCount) return true
  if (PAGE_COUNT.test(key) && count > 1) return true
  return undefined
}

/** An envelope's own fields, and those of its objects about paging. */
function pagingFields(envelope: unknown): [key: string, value: unknown][] {
  if (!isRow(envelope)) return []
  return Object.entries(envelope).flatMap(([name, value]) => {
    const key = name.replace(/[\W_]/g, '')
    const isHolder = isRow(value) && HOLDER.test(key) && !WAY_ON.test(key)
    return isHolder ? pagingFields(value) : [[key, value]]
  })
}

function inHolders(names: string[]): string[] {
  return HOLDERS.flatMap((holder) => names.map((name) => holder + name))
}
