import type { HttpResponse } from '../http/types.ts'
import type { Row } from '../identity/row.ts'
import { isRow } from '../query/json.ts'

/**
 * Where a value is in an answer: a key or dotted path in the body (`''` is the body itself), a
 * header, a `path` in a header that holds JSON, a function, or a list of these, of which the first
 * that is there counts. In a path, `rel=next` picks the item of a list whose `rel` is `next`.
 */
export type Locator =
  | string
  | { header: string; path?: string }
  | ((answer: HttpResponse) => unknown)
  | readonly Locator[]

/** The first value found that `fits`. */
export function locate(
  answer: HttpResponse,
  where: Locator | undefined,
  fits: (value: unknown) => boolean = (value) => value !== undefined,
): unknown {
  if (where === undefined) return undefined
  if (isList(where)) {
    return where.map((each) => locate(answer, each, fits)).find((found) => found !== undefined)
  }
  const value = valueAt(answer, where)
  return fits(value) ? value : undefined
}

/** A count, sent as a number, as text, as a range (`0-24/253`) or as a search engine's `{ value }`. */
export function locateCount(answer: HttpResponse, where: Locator | undefined): number | undefined {
  return toCount(locate(answer, where, (value) => toCount(value) !== undefined))
}

export function toCount(value: unknown): number | undefined {
  // With `relation: 'gte'` the engine stopped counting, so the total is not known.
  if (isRow(value)) return value.relation === 'gte' ? undefined : toCount(value.value)
  if (typeof value !== 'number' && typeof value !== 'string') return undefined
  const digits = /^(?:(?:\w+[ =])?(?:\d+--?\d+|\*)\/)?(\d+)$/.exec(`${value}`)?.[1]
  return digits === undefined ? undefined : Number(digits)
}

/** A yes or no, sent as a boolean or, as in a header, as text. */
export function locateFlag(answer: HttpResponse, where: Locator | undefined): boolean | undefined {
  return toFlag(locate(answer, where, (value) => toFlag(value) !== undefined))
}

export function toFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value
  if (typeof value !== 'string' || !/^(true|false)$/i.test(value)) return undefined
  return value.toLowerCase() === 'true'
}

/** Reads a dotted path. A key that has dots of its own, such as `@odata.count`, comes first. */
export function at(value: unknown, path: string): unknown {
  if (!path) return value
  if (!value || typeof value !== 'object') return undefined
  if (Object.hasOwn(value, path)) return (value as Row)[path]
  const dot = path.indexOf('.')
  if (dot > 0) return at(at(value, path.slice(0, dot)), path.slice(dot + 1))
  return Array.isArray(value) ? pick(value, path) : undefined
}

/** The target of a link that is text or an object with an `href`, or of the first in a list. */
export function linkTarget(links: unknown): string | undefined {
  const [link] = [links].flat()
  const href = isRow(link) ? link.href : link
  if (typeof href !== 'string' || !href) return undefined
  return isRow(link) && link.templated ? href.replace(/\{[^}]*\}/g, '') : href
}

/** The one array among an object's values, if it has exactly one. */
export function onlyArray(value: unknown): unknown[] | undefined {
  const arrays = isRow(value) ? Object.values(value).filter(Array.isArray) : []
  return arrays.length === 1 ? arrays[0] : undefined
}

/** The value of a header that holds JSON, or `undefined` for any other. */
export function jsonIn(header: string): unknown {
  try {
    return JSON.parse(header)
  } catch {
    return undefined
  }
}

function isList(where: Locator): where is readonly Locator[] {
  return Array.isArray(where)
}

function valueAt(answer: HttpResponse, where: Exclude<Locator, readonly Locator[]>): unknown {
  if (typeof where === 'string') return at(answer.body, where)
  if (typeof where === 'function') return where(answer)
  return inHeader(answer.headers.get(where.header), where.path)
}

function inHeader(header: string | null, path: string | undefined): unknown {
  if (header === null) return undefined
  return path ? at(jsonIn(header), path) : header
}

function pick(items: unknown[], test: string): unknown {
  const [key = '', wanted] = test.split('=')
  if (wanted === undefined) return undefined
  return items.find((item) => isRow(item) && item[key] === wanted)
}
